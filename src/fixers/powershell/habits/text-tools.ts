import {quoteText} from '../../../line/quote.js'
import {type Habit, list, unquote, type Use} from './options.js'

type Words = ReturnType<Habit['write']>

const grep: Habit = {options: 'irRnvlcEFHIwoqe:G:A:B:C:', write: search}

/** Unix programs that read lines of text. */
export const TEXT_TOOLS: Record<string, Habit> = {
  awk: {options: 'F:', write: printField},
  cut: {options: 'd:f:', write: (use) => pickField(use, use.operands, use.value('d') ?? '"`t"', use.value('f'))},
  egrep: grep,
  grep,
  head: {options: 'n:', write: (use) => takeLines(use, '-First', '-TotalCount')},
  jq: {options: 'r', write: pickKey},
  sed: {options: 'i', write: substitute},
  tail: {options: 'fFn:', write: (use) => takeLines(use, '-Last', '-Tail')},
  tr: {write: changeCase},
  uniq: {options: 'c', write: ({has, isPiped}) => isPiped && [has('c') ? 'Group-Object -NoElement' : 'Get-Unique']},
  wc: {options: 'lwcm', write: count},
}

function takeLines({has, isPiped, operands, value}: Use, ofPipe: string, ofFile: string): Words {
  // `| head 5` names no file.
  const isCount = isPiped && !has('n') && /^\d+$/.test(operands.join(' '))
  const lines = isCount ? operands.join('') : (value('n') ?? '10')
  const files = isCount ? [] : operands
  if (/^\+[1-9]\d*$/.test(lines) && ofPipe === '-Last' && !has('fF'))
    return [readFiles(files), `Select-Object -Skip ${Number(lines) - 1}`]
  if (!/^\d+$/.test(lines)) return undefined
  if (files.length === 0) return (isPiped || !has('n')) && ['Select-Object', ofPipe, lines]
  return ['Get-Content', list(files), ofFile, lines, has('fF') && '-Wait']
}

function search({has, operands, source, value}: Use): Words {
  const [text, ...files] = has('e') ? [value('e') ?? '', ...operands] : operands
  const [before = '0', after = '0'] = ['B', 'A'].map((side) => value(side) ?? value('C'))
  const isDeep = has('rR')
  if (text === undefined || (has('w') && (has('F') || !/^[\w -]+$/.test(unquote(text)))) || (has('G') && !isDeep))
    return undefined
  const folders = list(files.filter((file) => file !== '.'))
  return [
    isDeep &&
      ['Get-ChildItem -Recurse -File', folders, has('G') && `-Filter ${value('G')}`, '|'].filter(Boolean).join(' '),
    // Select-String would search inside the files of a listing, and not their names.
    /^Get-ChildItem$/i.test(source) && !isDeep && files.length === 0 && 'Out-String -Stream |',
    'Select-String',
    has('v') && '-NotMatch',
    has('F') && '-SimpleMatch',
    has('q') && '-Quiet',
    has('w') ? `'\\b${unquote(text)}\\b'` : text,
    !isDeep && list(files),
    has('ABC') && `-Context ${before}, ${after}`,
    has('l') && '-List | Select-Object -ExpandProperty Path',
    has('o') && !has('l') && '-AllMatches | ForEach-Object { $_.Matches.Value }',
    has('c') && '| Measure-Object',
  ]
}

function count({has, operands, source}: Use): Words {
  const isAll = !has('lwcm')
  // Objects have no lines, so they are counted themselves.
  if (/^Get-(?:ChildItem|Process|Service)$/i.test(source) && has('l') && !has('wcm')) return ['Measure-Object']
  return [
    readFiles(operands),
    'Measure-Object',
    (isAll || has('l')) && '-Line',
    (isAll || has('w')) && '-Word',
    (isAll || has('cm')) && '-Character',
  ]
}

/** Only plain text is replaced, since the two kinds of pattern differ. */
function substitute({has, isPiped, operands: [script = '', ...files]}: Use): Words {
  const [, from, to = '', isEvery] = /^s\/([\w .-]+)\/([\w .-]*)\/(g?)$/.exec(unquote(script)) ?? []
  if (!from || isPiped === files.length > 0) return undefined
  const [pattern, text] = isEvery ? [from, to] : [`^(.*?)${from}`, `\${1}${to}`]
  const change = `-creplace ${quoteText(pattern, 'pwsh')}, ${quoteText(text, 'pwsh')}`
  if (isPiped) return !has('i') && [`ForEach-Object { $_ ${change} }`]
  // Several files would all be written with the lines of all.
  if (has('i') && (files.length > 1 || /[*?[$]/.test(list(files)))) return undefined
  return [`(Get-Content ${list(files)}) ${change}`, has('i') && `| Set-Content ${list(files)}`]
}

function printField(use: Use): Words {
  const [script = '', ...files] = use.operands
  return pickField(use, files, use.value('F'), /^'\{ ?print \$(\d+) ?\}'$/.exec(script)?.[1])
}

function pickField({isPiped}: Use, files: string[], separator: string | undefined, field = ''): Words {
  const sign = separator && unquote(separator)
  if (!/^[1-9]\d*$/.test(field) || isPiped === files.length > 0 || (sign && !/^(?:[^'\\]|`t)$/.test(sign)))
    return undefined
  const parts = sign ? `$_.Split(${sign === '`t' ? separator : `'${sign}'`})` : '(-split $_)'
  return [readFiles(files), `ForEach-Object { ${parts}[${Number(field) - 1}] }`]
}

function pickKey({isPiped, operands: [filter = '', ...files]}: Use): Words {
  const path = unquote(filter)
  if (!/^(?:\.\w+)+$/.test(path) || isPiped === files.length > 0) return undefined
  return [readFiles(files), `ConvertFrom-Json | ForEach-Object { $_${path} }`]
}

function changeCase({isPiped, operands}: Use): Words {
  const sets = operands.map(unquote).join(' ')
  const side = /^(?:a-z A-Z|\[:lower:\] \[:upper:\])$/.test(sets)
    ? 'Upper'
    : /^(?:A-Z a-z|\[:upper:\] \[:lower:\])$/.test(sets) && 'Lower'
  return isPiped && side && [`ForEach-Object { $_.To${side}() }`]
}

function readFiles(files: string[]): false | string {
  return files.length > 0 && `Get-Content ${list(files)} |`
}
