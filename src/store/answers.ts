import fs from 'node:fs'
import {MOST} from '../scoring/weights.js'
import {attempt} from '../support/errors.js'
import {lazy} from '../support/lazy.js'
import type {Machine, Warn} from '../support/machine.js'
import {dataFile, type DataFormat, readData, updateData} from './data-file.js'

/** One answer to the question. A fix that is no matter of spelling has the program as its typo and an empty fix. */
export interface Answer {
  fix: string
  isAccepted: boolean
  isCommand: boolean
  rule: string
  shell: string
  time: number
  typo: string
}

/** An answer as stored, which keeps the file small and quick to read. */
type Row = [
  time: number,
  shell: string,
  rule: string,
  typo: string,
  fix: string,
  isAccepted: boolean,
  isCommand: boolean,
]

export type Votes = Record<'accepted' | 'refused', number>

export const NO_VOTES: Votes = {accepted: 0, refused: 0}

const FORMAT: DataFormat<{answers: Row[]}> = {
  empty: () => ({answers: []}),
  isValid: ({answers}) =>
    Array.isArray(answers) &&
    answers.every((row) => typeof row?.[0] === 'number' && typeof row[3] === 'string' && typeof row[4] === 'string'),
  name: 'history.json',
  version: 1,
}

/** Oldest first. */
export function readAnswers(machine: Machine, warn: Warn): Answer[] {
  return readData(FORMAT, machine, warn).answers.map(([time, shell, rule, typo, fix, isAccepted, isCommand]) => ({
    fix,
    isAccepted,
    isCommand,
    rule,
    shell,
    time,
    typo,
  }))
}

/** Counts answers in the file's text: parsing 10,000 of them would take as long as the rest of a correction. */
export function createVoteCounter(machine: Machine, warn: Warn): (typo: string, fix: string, rule: string) => Votes {
  const text = lazy(() => {
    const stored = fs.existsSync(dataFile(FORMAT, machine))
      ? attempt(() => fs.readFileSync(dataFile(FORMAT, machine)))
      : Buffer.alloc(0)
    const isOurs =
      stored &&
      (stored.length === 0 ||
        (stored.indexOf(`{"version":${FORMAT.version},"answers":[`) === 0 && stored.subarray(-3).toString() === ']}\n'))
    return isOurs ? stored : Buffer.from(JSON.stringify(readData(FORMAT, machine, warn).answers))
  })
  return (typo, fix, rule) => {
    const count = (isAccepted: boolean): number => {
      const part = Buffer.from(JSON.stringify([...(fix ? [] : [rule]), typo, fix, isAccepted]).slice(1, -1))
      let found = 0
      for (let at = text().indexOf(part); at >= 0; at = text().indexOf(part, at + 1)) found++
      return found
    }
    return text().length === 0 ? NO_VOTES : {accepted: count(true), refused: count(false)}
  }
}

export function recordAnswers(added: Answer[], machine: Machine, warn: Warn): Promise<void> {
  return updateData(FORMAT, machine, warn, (data) => {
    const kept = added.filter(
      ({fix, typo}) => typo.length <= MOST.storedWordLength && fix.length <= MOST.storedWordLength,
    )
    data.answers = [...data.answers, ...kept.map(toRow)].slice(-MOST.storedAnswers)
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

function toRow({fix, isAccepted, isCommand, rule, shell, time, typo}: Answer): Row {
  return [time, shell, rule, typo, fix, isAccepted, isCommand]
}
