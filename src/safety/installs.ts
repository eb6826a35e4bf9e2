import type {Context, Ecosystem} from '../context/types.js'
import {findSimilar} from '../scoring/similar.js'
import {SAME_THING} from '../scoring/weights.js'
import type {FixCommand} from './types.js'

const ECOSYSTEMS: Ecosystem[] = ['cargo', 'npm', 'python', 'system']
const MODULE_ENDING = /\.(?:py|[cm]?[jt]sx?|json)$/gm

/** A mistyped name is what a hostile package would be called, so a name that a fix takes from an error is checked. */
export function findMistakenPackage({acts, typed}: FixCommand): string | undefined {
  if (typed) return undefined
  for (const {call, effects} of acts) {
    for (const {ecosystem, targets = []} of effects) {
      const known = ECOSYSTEMS.find((each) => each === ecosystem)
      const meant = known && targets.map((name) => findMeant(name, known, call.context)).find(Boolean)
      if (meant) return `what it installs is probably ${meant}`
    }
  }
  return undefined
}

function findMeant(typed: string, ecosystem: Ecosystem, context: Context): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replaceAll('_', '-')
  const name = plain(typed)
  const isNear = (names: string): string | undefined =>
    findSimilar(name, names, name.length < SAME_THING.longWord ? SAME_THING.slip : SAME_THING.longSlip)[0]?.name
  const packages = context.packageNames(ecosystem)
  if (packages.declared.includes(name)) return undefined
  // A system package is looked up by the program that it holds, so its own name cannot be a slip.
  if (ecosystem === 'system') return context.files.kind(typed) === 'file' ? `the file ${typed}` : undefined
  const local = plain(['.', 'src', 'lib'].map(context.files.list).join('\n')).replaceAll(MODULE_ENDING, '')
  if (`\n${local}\n`.includes(`\n${name}\n`)) return `the project's own ${typed}`
  if (packages.popular.includes(name)) return undefined
  // The language's own modules count as installed, and Python 2 had some under numbered names.
  const own = [name, name.replace(/\d+$/, '')].find((each) => packages.installed.includes(each))
  if (own) return `${own}, which is there already`
  return isNear([local, ...packages.declared, ...packages.installed, ...packages.popular].join('\n'))
}
