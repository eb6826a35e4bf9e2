import {quoteText} from '../../../line/quote.js'
import {findExact, findMeant} from '../names.js'
import type {Mistake, Reading} from '../reading.js'
import {applyRewrites, BALANCED, END, pattern, type Rewrite, START} from './rewrite.js'

const SH = "that is another shell's syntax"
const LATER_KEYWORDS = ['else', 'elseif', 'catch', 'finally', 'until', 'while', 'default', 'param']
const PATH_TESTS: Record<string, string> = {'-d': ' -PathType Container', '-e': '', '-f': ' -PathType Leaf'}

const REWRITES: Rewrite[] = [
  {
    pattern: pattern`${START}(?:\[\[?|test)\s+(?<test>(?:! )?-[def]\s+[^\s;\]]+)(?:\s+\]\]?)?(?:\s*&&\s*(?<body>[^;&|{}]+))?${END}`,
    reason: SH,
    write({groups: {body, test = ''}, text}, {context}) {
      if (text.startsWith('test') && context.commands.describe('test')) return undefined
      // Test-Path succeeds whatever it finds, so `&&` would not do.
      return body ? `if (${toTest(test)}) { ${body.trim()} }` : toTest(test)
    },
  },
  {
    pattern: pattern`(?<=\bfor\s*\(\s*)(?:(?:int|let|var)\s+\$?)?(?<name>[a-z]\w*)\s*=[^;()]*;[^;()]*;[^;()]*(?=\))`,
    reason: 'a variable has a $',
    write: ({groups: {name}, text}) =>
      text.replace(/^(?:int|let|var)\s+/, '').replaceAll(new RegExp(`(?<![$\\w.-])${name}\\b`, 'g'), '$$$&'),
  },
  {
    pattern: pattern`(?<=\b(?:function\s+[\w-]+|param)\s*\()\s*[a-z]\w*(?:\s*,\s*[a-z]\w*)*\s*(?=\))`,
    reason: 'a parameter has a $',
    write: ({text}) => text.replaceAll(/\w+/g, '$$$&'),
  },
  {
    pattern: pattern`(?<=\b(?:if|elseif)\s*\([^{}]*\))\s*then(?=\s*\{)`,
    reason: 'PowerShell has no then',
    write: () => '',
  },
  {
    pattern: pattern`${START}for\s+(?<name>\w+)\s+in\s+(?<list>[^;]+);\s*do\s+(?<body>.+?);\s*done\b`,
    reason: SH,
    write: ({groups: {body, list = '', name}}) => `foreach ($${name} in ${toList(list.trim())}) { ${body} }`,
  },
  {
    pattern: pattern`${START}if\s+\[\[?\s+(?<test>[^;]+?)\s+\]\]?\s*;\s*then\s+(?<body>.+?);\s*(?:else\s+(?<other>.+?);\s*)?fi\b`,
    reason: SH,
    write: ({groups: {body, other, test = ''}}) =>
      `if (${toTest(test)}) { ${body} }${other ? ` else { ${other} }` : ''}`,
  },
  {
    pattern: pattern`${START}while\s+(?:true|:)\s*;\s*do\s+(?<body>.+?);\s*done\b`,
    reason: SH,
    write: ({groups: {body}}) => `while ($true) { ${body} }`,
  },
  {
    pattern: pattern`(?<=\}\s*)(?:else\s+if|elif|elsif)(?=\s*\()`,
    reason: 'PowerShell has elseif',
    write: () => 'elseif',
  },
  {
    pattern: pattern`(?<=\}\s*catch)\s*\(\s*(?:\w+\s+)?\$?(?<name>\w+)\s*\)\s*\{(?<body>[^{}]*)\}`,
    reason: 'in catch, the error is $_',
    write: ({groups: {body = '', name}}) => ` {${body.replaceAll(new RegExp(`\\$${name}\\b`, 'g'), '$$_')}}`,
  },
  {
    pattern: pattern`(?<=\bfunction\s+[\w-]+\s*\((?:[^()]*,)?\s*)(?<type>string|int|bool|double|switch)\s+\$?(?=[a-z])`,
    reason: 'a type stands in [ ]',
    write: ({groups: {type}}) => `[${type}]$`,
  },
  {
    pattern: pattern`${START}(?<name>[a-z][\w-]*)\s*\(\)\s*(?=\{)`,
    reason: 'a function starts with the word function',
    write: ({groups: {name = ''}}, {context}) =>
      context.commands.describe(name)?.kind === 'keyword' ? undefined : `function ${name} `,
  },
  {
    // With a second statement after it, the line does not tell where the body ends.
    pattern: pattern`(?<=^\s*(?:if|while|foreach)\s*\(${BALANCED}\)\s+)(?!then\b|do\b|and\b|or\b)[a-z'"$](?:(?!\belse\b)[^;{}\n])*$`,
    reason: 'a body stands in { }',
    write: ({text}) => `{ ${text.trim()} }`,
  },
  {
    pattern: pattern`${START}import(?=\s+[a-z][\w.]*${END})`,
    reason: 'that is its name in PowerShell',
    write: (_, {context}) => (context.commands.describe('import') ? undefined : 'Import-Module'),
  },
  {pattern: pattern`(?<=\}\s*)except(?=\s*[{[])`, reason: 'PowerShell has catch', write: () => 'catch'},
  {
    pattern: pattern`${START}(?:for|for\s*each|foreach-object)\s*\(\s*(?:(?:var|let|const)\s+)?\$?(?<name>\w+)\s+(?:in|of|:)\s`,
    reason: 'a loop over a list is foreach ($item in $list)',
    write: ({groups: {name}, text}) => (/^foreach\s*\(\s*\$\w+\s+in/i.test(text) ? undefined : `foreach ($${name} in `),
  },
  {
    pattern: pattern`${START}(?:for|foreach)\s+\$?(?<name>\w+)\s+in\s+(?<list>[^{};]+?)\s*(?=\{)`,
    reason: 'a loop over a list is foreach ($item in $list)',
    write: ({groups: {list, name}}) => `foreach ($${name} in ${list}) `,
  },
  {
    pattern: pattern`(?<=(?:^|[;{}])\s*)(?<keyword>if|elseif|while|switch)\s+(?<test>(?:[$!]|-not\b|Test-)[^{};]*?)\s*(?=\{)`,
    reason: 'a condition stands in ( )',
    write: ({groups: {keyword, test}}) => `${keyword} (${test}) `,
  },
  {
    pattern: pattern`(?<=\b(?:if|while)\s*\(\s*)(?:true|false)(?=\s*\))`,
    reason: 'true and false have a $',
    write: ({text}) => `$${text.toLowerCase()}`,
  },
  {
    pattern: pattern`${START}(?<word>[a-z]+)(?=\s*\(\s*\$[^{}]*\)\s*\{|\s+[\w-]+\s*(?:\([^()]*\)\s*)?\{)`,
    reason: 'there is no such keyword',
    write({end, groups: {word = ''}}, reading) {
      const isDefinition = !/^\s*\(/.test(reading.code.slice(end))
      if (reading.context.commands.describe(word) || /^(?:param|data|begin|process|end)$/i.test(word)) return undefined
      if (isDefinition && /^(?:def|func|fn|fun)$/.test(word)) return 'function'
      return findMeant(word, isDefinition ? ['function'] : ['foreach', 'while', 'switch', 'if', 'for'], reading)[0]
        ?.name
    },
  },
  {
    pattern: pattern`(?<=\bfor\s*\(\s*)\$\w+\s*=[^;,()]+,\s*\$\w+\s*[-<>][^;,()]+,[^;,()]+(?=\))`,
    reason: 'the parts of a for loop have ; between them',
    write: ({text}) => text.replaceAll(',', ';'),
  },
  {
    pattern: pattern`${START}for\s+\$?(?<name>\w+)\s+in\s+(?<list>range\([^()]*\)|\$[\w.]+):\s*(?<body>[^;{}]+)$`,
    reason: 'a loop over a list is foreach ($item in $list)',
    write: ({groups: {body = '', list, name}}) =>
      `foreach ($${name} in ${list}) { ${body.replace(`(${name})`, () => `($${name})`)} }`,
  },
  {
    pattern: pattern`(?<=(?:^|[=({;]|\sin\s)\s*)range\((?:(?<from>\d+),\s*)?(?<to>\d+)\)`,
    reason: 'a range is written with .., and includes its end',
    write: ({groups: {from = '0', to}}, {context}) =>
      context.commands.describe('range') || Number(to) <= Number(from) ? undefined : `${from}..${Number(to) - 1}`,
  },
  {
    pattern: pattern`(?<=\b(?:if|elseif|while)\s*\(\s*)(?:! )?-[def]\s+[^\s()]+(?=\s*\))`,
    reason: SH,
    write: ({text}) => toTest(text),
  },
  {
    pattern: pattern`(?<=\}\s*)[a-z]+(?=\s*[{(])|(?<=\{\s*)para[a-z]+(?=\s*\()`,
    reason: 'there is no such keyword',
    write: ({start, text}, reading) =>
      reading.context.commands.describe(text) ||
      findExact(text, LATER_KEYWORDS) ||
      /\bswitch\b/i.test(reading.code.slice(0, start))
        ? undefined
        : findMeant(text, LATER_KEYWORDS, reading)[0]?.name,
  },
  {
    pattern: pattern`(?<=\bswitch\b.*[{};]\s*)(?:case\s+(?<label>[\w'"\x01]+):?|(?<other>default|\d+):)(?=\s*\{)`,
    reason: 'a branch of switch is a value and a block',
    write: ({groups: {label, other}}) => label ?? other,
  },
  {
    pattern: pattern`${START}(?:raise|throw\s+new)\s+(?:\w*(?:Error|Exception)\((?<inner>['"]\x01*['"])\)|(?<bare>['"]\x01*['"]))`,
    reason: 'an error is raised with throw',
    write: ({groups: {bare, inner}}) => `throw ${inner ?? bare}`,
  },
]

/** Loops, conditions and keywords as other languages write them. */
export function fixStatements(reading: Reading): Mistake[] {
  return applyRewrites(REWRITES, reading)
}

function toList(list: string): string {
  const range = /^\{(\d+)\.\.(\d+)\}$|^\$\(seq (\d+) (\d+)\)$/.exec(list)
  if (range) return `${range[1] ?? range[3]}..${range[2] ?? range[4]}`
  if (/^[\w./-]*\*[\w.*]*$/.test(list)) return `Get-ChildItem ${list}`
  if (/['"$(]/.test(list)) return list
  return list
    .split(/\s+/)
    .map((word) => (/^\d+$/.test(word) ? word : quoteText(word, 'pwsh')))
    .join(', ')
}

function toTest(test: string): string {
  const [, not, flag = '', path] = /^(! )?(-[def]) (.+)$/.exec(test) ?? []
  if (!path) return test.replace(/^-z /, '-not ').replace(/^-n /, '')
  const check = `Test-Path ${path}${PATH_TESTS[flag]}`
  return not ? `-not (${check})` : check
}
