import fs from 'node:fs'
import {HandBack} from '../hook/host.js'
import type {Device} from '../hook/question/screen.js'
import {attempt} from '../support/errors.js'
import {sleep} from '../support/sleep.js'
import type {Caller} from './caller.js'
import {openToWrite} from './folder.js'

const BEAT_MS = 100
/** A shell gives up after 0.4 s without a word from us. After a silence near that, it may have. */
const LATE_MS = 300
/** How long a shell may take to note the terminal's modes. */
const READY_MS = 1000
const POLL_MICROSECONDS = 200

/** One shell's call, from its ring to our last word. The shell waits for as long as it hears from us. */
export class Exchange {
  readonly began = performance.now()
  /** Settles after the last word. */
  readonly ended: Promise<unknown>
  caller?: Caller
  private readonly beats = setInterval(() => this.tell('wait'), BEAT_MS)
  private readonly lost = new AbortController()
  private readonly pipe: number | undefined
  private isRaw = false
  private lastWord = 'cold'
  private onEnd = (): void => {}
  private toldAt = this.began

  constructor(
    readonly slot: string,
    /** All that are open, this one included. */
    readonly open: Set<Exchange>,
  ) {
    this.pipe = openToWrite(slot)
    this.ended = new Promise<void>((resolve) => (this.onEnd = resolve))
    open.add(this)
  }

  /** The request's text; nothing if the shell has given up. It holds the environment, so the file is emptied. */
  readRequest(): string | undefined {
    const text = attempt(() => fs.readFileSync(`${this.slot}.request`, 'utf8'))
    attempt(() => fs.truncateSync(`${this.slot}.request`))
    return this.pipe === undefined ? undefined : text
  }

  /** The caller's terminal, to be touched only while the caller waits for us. */
  device({terminal}: Caller): Device {
    return {
      beforeRawMode: () => this.takeTerminal(),
      input: terminal,
      // A shell that has only just heard from us cannot have given up.
      isOurs: () => !this.lost.signal.aborted && (performance.now() - this.toldAt < BEAT_MS / 2 || this.tell('wait')),
      lost: this.lost.signal,
      output: terminal,
    }
  }

  reply(text: string, pid: number): void {
    this.isRaw = false
    // As `$(...)` gives it on the cold path.
    fs.writeFileSync(`${this.slot}.reply`, text.replace(/\n+$/, ''))
    this.lastWord = `done ${pid}`
  }

  /** Without a reply the shell takes the cold path; after `gone` it also starts our successor. */
  end(isServed: boolean): void {
    this.tell(isServed ? this.lastWord : 'gone')
    clearInterval(this.beats)
    if (this.pipe !== undefined) fs.closeSync(this.pipe)
    this.open.delete(this)
    this.onEnd()
  }

  /** The shell notes the terminal's modes while we look for fixes, to restore them if we die. */
  private takeTerminal(): void {
    const deadline = performance.now() + READY_MS
    while (!fs.existsSync(`${this.slot}.ready`)) {
      if (performance.now() > deadline || this.lost.signal.aborted) throw new HandBack()
      sleep(POLL_MICROSECONDS / 1000)
      for (const each of this.open) if (performance.now() - each.toldAt > BEAT_MS) each.tell('wait')
    }
    if (!this.tell('asking')) throw new HandBack()
    this.isRaw = true
  }

  /** Gives false, now and ever after, once the shell has stopped listening or its job has lost the terminal. */
  private tell(word: string): boolean {
    const {lost, pipe} = this
    if (lost.signal.aborted || pipe === undefined) return false
    if (this.caller?.isInForeground() !== false && attempt(() => fs.writeSync(pipe, `${word}\n`))) {
      this.toldAt = performance.now()
      return true
    }
    // The cold path may be asking by now, and newer Nodes reset a terminal's modes when they close it or exit.
    if (this.isRaw && performance.now() - this.toldAt > LATE_MS) process.kill(process.pid, 'SIGKILL')
    lost.abort()
    return false
  }
}
