// Compiles specs/effects.yaml, so that the hook finds a program's lines without reading the others.
import fs from 'node:fs'
import {parse} from 'yaml'
import {words} from '../dist/support/text.js'

const CLAUSE =
  /^(?:reads|answers|interacts|changes|alters|appends|unknown|words|(?:loses|reaches|hides|risks|installs|writes|check) \S.*)$/

export function buildEffects() {
  const {same, tools, wrappers, words: telling, ...lists} = parse(fs.readFileSync('specs/effects.yaml', 'utf8'))
  for (const [key, value] of Object.entries(tools)) {
    const wrong = value.split('; ').find((clause) => !CLAUSE.test(clause))
    if (wrong !== undefined) throw new Error(`specs/effects.yaml: ${key}: "${wrong}" is no effect`)
  }
  const padded = Object.entries({...lists, ...telling}).map(([name, text]) => [name, ` ${words(text).join(' ')} `])
  const table = {lists: Object.fromEntries(padded), same, tools: index(tools), wrappers: index(wrappers)}
  fs.writeFileSync('dist/effects.json', JSON.stringify(table))
}

/** One line of text for each entry, with its programs between commas. */
function index(entries) {
  const rows = Object.entries(entries).map(([key, value]) => {
    const [programs, ...pattern] = words(key)
    return `,${programs},\t${pattern.join(' ')}\t${JSON.stringify(value)}`
  })
  return `\n${rows.join('\n')}\n`
}
