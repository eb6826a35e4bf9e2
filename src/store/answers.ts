import type {Machine, Warn} from '../support/machine.js'
import {type DataFormat, readData, updateData} from './data-file.js'

const MOST_ANSWERS = 10_000
const LONGEST_WORD = 100

/**
 * One answer to the question, as a row to keep the file small and quick to read.
 * A fix that is no matter of spelling has the program as its typo and an empty fix.
 */
export type Answer = [
  time: number,
  shell: string,
  rule: string,
  typo: string,
  fix: string,
  isAccepted: boolean,
  isCommand: boolean,
]

const FORMAT: DataFormat<{answers: Answer[]}> = {
  empty: () => ({answers: []}),
  isValid: ({answers}) =>
    Array.isArray(answers) &&
    answers.every((row) => typeof row?.[0] === 'number' && typeof row[3] === 'string' && typeof row[4] === 'string'),
  name: 'history.json',
  version: 1,
}

/** Oldest first. */
export function readAnswers(machine: Machine, warn: Warn): Answer[] {
  return readData(FORMAT, machine, warn).answers
}

export function recordAnswers(added: Answer[], machine: Machine, warn: Warn): Promise<void> {
  return updateData(FORMAT, machine, warn, (data) => {
    const kept = added.filter(([, , , typo, fix]) => typo.length <= LONGEST_WORD && fix.length <= LONGEST_WORD)
    data.answers = [...data.answers, ...kept].slice(-MOST_ANSWERS)
  })
}

/** Forgets the answers about one typo, or all without one. Returns how many went. */
export async function forgetAnswers(typo: string | undefined, machine: Machine, warn: Warn): Promise<number> {
  let count = 0
  await updateData(FORMAT, machine, warn, (data) => {
    const kept = data.answers.filter((row) => typo !== undefined && row[3] !== typo)
    count = data.answers.length - kept.length
    data.answers = kept
  })
  return count
}
