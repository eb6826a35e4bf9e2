import type {Context} from '../../../context/types.js'
import type {Word} from '../../../line/types.js'
import type {Parameter, Signature} from '../facts.js'
import {blankText} from '../reading.js'
import {splitAtCommas} from '../syntax/rewrite.js'

/** A script's parameters as its `param` block has them, for when no live shell has read it. */
export function recallScript({isLiteral, value}: Word, {files}: Context): Signature | undefined {
  const line = isLiteral && /[\\/].*\.ps1$/i.test(value) ? files.read(value.replaceAll('\\', '/')) : undefined
  const code = blankText(line ?? '')
  const header = /^\ufeff?\s*(?:\[[^\n]*?\)\]\s*)*param\s*\(/i.exec(code)?.[0]
  const end = header && findCloser(code, header.length)
  if (!line || !end) return undefined
  let position = 0
  const parameters = splitAtCommas({end, start: header.length}, {code, line}).flatMap((text): Parameter[] => {
    const [, name] = /(?:^|\])\s*\$(\w+)/.exec(blankText(text)) ?? []
    const isSwitch = /\[switch\]/i.test(text)
    if (!name) return []
    const [aliases, values] = [listIn('Alias', text), listIn('ValidateSet', text)]
    const type = isSwitch ? 'SwitchParameter' : 'Object'
    return [{aliases, isEnum: false, name, position: isSwitch ? -1 : position++, type, values}]
  })
  const takesAny = /[$@]args\b|dynamicparam|ValueFromRemainingArguments/i.test(line)
  const isAdvanced = /\[(?:CmdletBinding|Parameter)\b/i.test(code.slice(0, end))
  return {kind: takesAny ? 'open' : isAdvanced ? 'advanced' : 'simple', name: value, parameters}
}

function listIn(attribute: string, text: string): string[] {
  const [, items = ''] = new RegExp(`\\[${attribute}\\(([^)]*)\\)`, 'i').exec(text) ?? []
  return [...items.matchAll(/(['"])(.*?)\1/g)].map(({2: item = ''}) => item)
}

function findCloser(code: string, from: number): number | undefined {
  for (let at = from, depth = 1; at < code.length; at++) {
    depth += code[at] === '(' ? 1 : code[at] === ')' ? -1 : 0
    if (depth === 0) return at
  }
  return undefined
}
