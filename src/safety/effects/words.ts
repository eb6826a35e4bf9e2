import {MOST} from '../../scoring/weights.js'
import {isListed} from '../table.js'
import type {Act, Call, Effect} from '../types.js'
import {listOperands} from './arguments.js'
import {overwrites} from './files.js'

const OUTPUT_FLAG =
  /^(?:-o|-sOutputFile|--?(?:out|output|outfile|(?:out|output|result|log|save)-(?:file|to|path)|save-as))$/
const REWRITES = /^--(?:write|fix|in-?place)$/

/** What a program that no table knows may do, by its name, its first arguments and its options. */
export function judgeByWords(call: Call): Act {
  const {args, context, program} = call
  const operands = listOperands(call).slice(0, MOST.tellingOperands)
  const isFile = (word: string): boolean =>
    context.files.kind(word) !== undefined || isListed('endings', /(?<=\.)\w+$/.exec(word)?.[0] ?? '')
  // Of the files that it is given only the first can be a script, as in `node reset-db.js`.
  const named = operands.filter((word, index) => !/[\s(]|:\/\//.test(word) && (index === 0 || !isFile(word)))
  const options = args.filter((arg) => /^--?[A-Za-z]{2}/.test(arg) && !arg.startsWith('--no-'))
  const telling = [program, ...named, ...options.map((option) => option.replace(/=.*/s, ''))].flatMap((word) =>
    judgeName(word).flatMap((effect) => {
      if (!word.startsWith('-') || effect.kind === 'loses') return {effect, word}
      // An option seldom reaches out by itself, and `--release` only builds.
      return word === '--release' ? [] : {effect: risky(word), word}
    }),
  )
  const outputs = args.flatMap((arg, index) => {
    const [name = '', joined] = arg.split(/=(.*)/s)
    return OUTPUT_FLAG.test(name) ? (joined ?? args[index + 1] ?? []) : []
  })
  return {
    call,
    effects: [...telling.map(({effect}) => effect), ...overwrites(outputs, call)],
    nature: args.some((arg) => REWRITES.test(arg)) ? 'alters' : 'unknown',
    verbs: telling.map(({word}) => word).filter((word) => !context.files.kind(word)),
  }
}

/** What a name such as `db:reset` or `deploy-prod.sh` says that it does. */
export function judgeName(name: string): Effect[] {
  const parts = splitName(name.replace(/.*[/\\]/, ''))
  if (parts.some((part) => isListed('loses', part))) return [{kind: 'loses', stake: `"${name}" may lose data`}]
  if (parts.some((part) => isListed('risks', part))) return [risky(name)]
  if (parts.includes('install')) return [{ecosystem: 'other', kind: 'installs', stake: `"${name}" installs something`}]
  const reaches = parts.some((part) => isListed('reaches', part))
  return reaches ? [{kind: 'reaches', stake: `"${name}" may change another system`}] : []
}

function risky(word: string): Effect {
  return {kind: 'risks', stake: `"${word}" may override a safeguard`, targets: []}
}

export function splitName(name: string): string[] {
  return name
    .split(/[^A-Za-z]+|(?<=[a-z])(?=[A-Z])/)
    .filter(Boolean)
    .map((part) => part.toLowerCase())
}

/** A few names for the question, as in `a, b and 3 more`. */
export function listNames(names: string[]): string {
  const shown = names.slice(0, MOST.namesAtStake).join(', ')
  return names.length > MOST.namesAtStake ? `${shown} and ${names.length - MOST.namesAtStake} more` : shown
}
