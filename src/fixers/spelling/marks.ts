import type {Request} from '../../analysis/types.js'

/** `2. make`, `- make`, or a quotation's `> make`, which has just made a file of that name. */
export function dropListMark(line: string, {context, exitCode}: Request): string {
  const [mark = '', program = ''] = /^\s*(?:\d{1,2}[.)]|[-*•>]) +(?=(\S+))/.exec(line) ?? []
  const isValid = context.commands.describe(mark.trim()) !== undefined || (mark.includes('>') && !exitCode)
  return mark && !isValid && context.commands.describe(program) ? line.slice(mark.length) : line
}

/** A terminal marks the ends of a paste, and a shell that does not expect it shows the marks, or their ends. */
export function dropPasteMarks(line: string): string {
  return line.includes('00~') ? line.replace(/^(?:\^?\[){0,2}2?00~(.*?)(?:(?:\^?\[){0,2}2?01)?~?$/, '$1') : line
}

/** `git add <main.c>`, filled in from a manual. At the end of a line that is a syntax error in every shell. */
export function dropPlaceholderMarks(line: string): string {
  const isBroken = /^[^'"]* <[^\s<>'"]+>$/.test(line)
  return isBroken ? line.replaceAll(/(?<= )<([^\s<>'"]+)>(?= |$)/g, '$1') : line
}

/** `c;ear`, `git pu;;`: the word makes sense with an l, and what follows the `;` is no command. */
export function mendSemicolon(line: string, {context: {commands, files, tools}}: Request): string {
  if (/['"`]|\b(?:case|do|then)\b/.test(line)) return line
  return line.replaceAll(/(?<=^| )[a-z-]*;[a-z;]*(?= |$)/g, (word) => {
    const meant = word.replaceAll(';', 'l')
    const isMeant = /^[^;]*;$/.test(word) || commands.describe(word.slice(word.lastIndexOf(';') + 1))
    const isWord = (): unknown =>
      commands.describe(meant) ?? files.kind(meant) ?? tools.isVocabulary(meant.replace(/^-+/, ''))
    return !isMeant && (/^-[a-z]{1,4}$/.test(meant) || isWord()) ? meant : word
  })
}
