import {lazy} from '../support/lazy.js'
import {packagePath} from '../support/package.js'
import {readBuilt} from '../support/read.js'
import {withoutVersion} from '../support/text.js'

type ListName =
  'endings' | 'generated' | 'looks' | 'loses' | 'overrides' | 'project' | 'reaches' | 'risks' | 'selects' | 'series'

interface Table {
  lists: Partial<Record<ListName, string>>
  same: string[]
  tools: string
  wrappers: string
}

/** A line of specs/effects.yaml: the words that must follow the program, and what is said of them. */
export interface TableLine<Value> {
  pattern: string[]
  value: Value
}

const table = lazy((): Table => {
  const built = readBuilt<Table>(packagePath('dist', 'effects.json'))
  // Without the table every fix would look harmless.
  if (!built) throw new Error('dist/effects.json is missing; install corrector again')
  return built
})

/** The lines about a program, in their order. `remove-*` is about every program that starts so. */
export function findEntries<Value>(section: 'tools' | 'wrappers', program: string): TableLine<Value>[] {
  const text = table()[section]
  const names = [program, withoutVersion(program), program.replace(/(?<=-).*|(?<=^mkfs).*/, '*')]
  const starts = new Set<number>()
  for (const name of new Set(/^[^\s,]+$/.test(program) ? names : [])) {
    for (let at = text.indexOf(`,${name},`); at >= 0; at = text.indexOf(`,${name},`, at + 1)) {
      const start = text.lastIndexOf('\n', at) + 1
      if (text.indexOf('\t', start) > at) starts.add(start)
    }
  }
  return [...starts]
    .sort((a, b) => a - b)
    .map((start) => {
      const [, pattern = '', value = ''] = text.slice(start, text.indexOf('\n', start)).split('\t')
      return {pattern: pattern.split(' ').filter(Boolean), value: JSON.parse(value) as Value}
    })
}

export function isListed(list: ListName, word: string): boolean {
  return word !== '' && Boolean(table().lists[list]?.includes(` ${word} `))
}

/** Whether two words are known as names for one thing. */
export function areSame(a: string, b: string): boolean {
  return table().same.some((pair) => pair === `${a} ${b}` || pair === `${b} ${a}`)
}
