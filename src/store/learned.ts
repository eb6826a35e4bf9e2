import {MOST} from '../scoring/weights.js'
import {UserError} from '../support/errors.js'
import type {Machine, Warn} from '../support/machine.js'
import {type DataFormat, readData, updateData} from './data-file.js'

export interface Lesson {
  fix: string
  /** Chosen with Always: it runs without a question. */
  isAutomatic?: boolean
  typo: string
}

export interface Learned {
  lessons: Lesson[]
  /** Words that are never asked about. */
  silenced: string[]
}

const FORMAT: DataFormat<Learned> = {
  empty: () => ({lessons: [], silenced: []}),
  isValid: ({lessons, silenced}) =>
    Array.isArray(lessons) &&
    Array.isArray(silenced) &&
    lessons.every((lesson) => typeof lesson?.typo === 'string' && typeof lesson.fix === 'string') &&
    silenced.every((word) => typeof word === 'string'),
  name: 'learned.json',
  version: 1,
}

export function readLearned(machine: Machine, warn: Warn): Learned {
  return readData(FORMAT, machine, warn)
}

export function teach(lesson: Lesson, machine: Machine, warn: Warn): Promise<void> {
  return updateData(FORMAT, machine, warn, (learned) => {
    makeRoom(learned, lesson.typo)
    learned.lessons.push(lesson)
  })
}

export function silence(word: string, machine: Machine, warn: Warn): Promise<void> {
  return updateData(FORMAT, machine, warn, (learned) => {
    makeRoom(learned, word)
    learned.silenced.push(word)
  })
}

/** Forgets one word, or all without one. Returns how many entries went. */
export async function forgetLessons(typo: string | undefined, machine: Machine, warn: Warn): Promise<number> {
  let count = 0
  await updateData(FORMAT, machine, warn, (learned) => {
    count = size(learned)
    drop(learned, typo)
    count -= size(learned)
  })
  return count
}

/** What the user taught is never dropped to make room for more. */
function makeRoom(learned: Learned, typo: string): void {
  drop(learned, typo)
  if (size(learned) >= MOST.storedLessons) {
    throw new UserError(`${MOST.storedLessons} words are taught or silenced, which is the limit; use corrector forget`)
  }
}

function drop(learned: Learned, typo: string | undefined): void {
  learned.lessons = learned.lessons.filter((lesson) => typo !== undefined && lesson.typo !== typo)
  learned.silenced = learned.silenced.filter((word) => typo !== undefined && word !== typo)
}

function size({lessons, silenced}: Learned): number {
  return lessons.length + silenced.length
}
