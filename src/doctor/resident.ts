import {describeResident} from '../resident/describe.js'
import type {Machine} from '../support/machine.js'
import {type Finding, note, ok} from './finding.js'

/** The resident process, for someone who has used `--resident`. */
export function checkResident(machine: Machine): Finding[] {
  const state = describeResident(machine)
  if (!state) return []
  return [state.mend ? note('resident', state.message, state.mend) : ok('resident', state.message)]
}
