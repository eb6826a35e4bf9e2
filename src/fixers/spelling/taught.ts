import {isRuleOn} from '../../analysis/rule-switch.js'
import {listInvocations} from '../../analysis/suspects.js'
import type {Correction} from '../../analysis/types.js'
import type {Context} from '../../context/types.js'
import {parseLine} from '../../line/parse.js'
import {score} from '../../scoring/score.js'
import {words} from '../../support/text.js'

/** Applies what the user taught to each command that starts with a taught typo. */
export function applyLessons(
  line: string,
  context: Context,
): undefined | {correction: Correction; isAutomatic: boolean} {
  const lessons = context.learned().lessons.filter(({typo}) => line.includes(typo.replace(/ .*/s, '')))
  if (lessons.length === 0 || !isRuleOn('taught', context.settings)) return undefined
  const longestFirst = lessons.toSorted((a, b) => b.typo.length - a.typo.length)
  const found = listInvocations(parseLine(line, context.shell), context).flatMap(({args, head}) => {
    const typed = [head, ...args]
    const lesson = longestFirst.find(({typo}) => words(typo).every((word, index) => typed[index]?.raw === word))
    return lesson ? {end: (typed[words(lesson.typo).length - 1] ?? head).end, lesson, start: head.start} : []
  })
  if (found.length === 0) return undefined
  return {
    correction: {
      changes: found.map(({lesson}) => ({from: lesson.typo, isCommand: true, to: lesson.fix})),
      ...score(),
      edits: found.map(({end, lesson, start}) => ({end, start, text: lesson.fix})),
      reason: 'you taught this',
      rule: 'taught',
    },
    isAutomatic: found.every(({lesson}) => lesson.isAutomatic),
  }
}
