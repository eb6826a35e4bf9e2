import {currentMachine, type Machine} from '../support/machine.js'
import {type Device, OWN_DEVICE} from './question/screen.js'

/** All that the hook code knows of the process it answers for. The resident process makes one for each request. */
export interface Host extends Machine {
  /** Milliseconds since the call began. */
  age: () => number
  device: Device
  /** Is told when a call has come as far as a fix, and so has run the code that most calls need. */
  onOffered?: () => void
  isResident: boolean
  /** A process of the job that asks. */
  pid: number
  /** Comes before work that needs a child of the user's shell. In the resident process it throws `HandBack`. */
  requireOwnProcess: () => void
}

/** The resident process leaves this call to a process that the shell starts. */
export class HandBack extends Error {}

/** The host of a process that the shell started for one call. */
export function ownHost(): Host {
  return {
    ...currentMachine(),
    age: () => process.uptime() * 1000,
    device: OWN_DEVICE,
    isResident: false,
    pid: process.pid,
    requireOwnProcess() {},
  }
}
