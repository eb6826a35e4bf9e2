import fs from 'node:fs'
import path from 'node:path'
import {quoteText} from '../../line/quote.js'
import type {Edit} from '../../line/types.js'
import {attempt} from '../../support/errors.js'
import {readTextOrNone} from '../../support/read.js'
import type {Outcome} from '../protocol.js'

/** What came of one call from the not-found hook, for later calls in the same line. */
export interface Ruling {
  action: Outcome['action']
  edit?: Edit
  /** The user chose Always. */
  isLasting: boolean
  /** The same for all calls from one line. */
  lineId: string
  /** A fix that was accepted and loses nothing, for the later rounds of a loop. */
  standing?: {fix: string; text: string}
  word: string
}

/**
 * Adds code to the file that the shell reads and removes at its next prompt: the not-found hook runs in a copy of
 * the shell, and has no other way to reach it. Returns whether that worked.
 */
export function handOver(file: string | undefined, code: string[]): boolean {
  if (!file) return false
  const isWritten = attempt(() => {
    fs.mkdirSync(path.dirname(file), {mode: 0o700, recursive: true})
    fs.appendFileSync(file, `${code.join('\n')}\n`, {mode: 0o600})
    return true
  })
  return isWritten ?? false
}

export function assign(name: string, value: string): string {
  return `__corrector_${name}=${quoteText(value, 'bash')}`
}

/** A comment to the shell. */
export function encodeRuling(ruling: Ruling): string {
  return `#ruling ${JSON.stringify(ruling)}`
}

export function readRulings(file: string | undefined): Ruling[] {
  const rows = (file && readTextOrNone(file)?.match(/(?<=^#ruling )\{.*/gm)) || []
  return rows.flatMap((row) => attempt(() => JSON.parse(row) as Ruling) ?? [])
}
