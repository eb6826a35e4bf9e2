const FLAG_GROUP = /\(\?(?=[ims-])([ims]*)(?:-([ims]+))?([:)])/
const ESCAPE = /\\(?:k<\w+>|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|c[A-Za-z]|[^])/
const TOKEN = new RegExp(`${FLAG_GROUP.source}|${ESCAPE.source}|\\(\\?<\\w+>|\\[(?:\\\\[^]|[^\\]\\\\])*\\]|[^]`, 'g')
const CLASS_MEMBER = new RegExp(`${ESCAPE.source}|[^]-[^\\]\\\\]|[^]`, 'g')

/**
 * Writes out what `(?i)`, `(?m)`, `(?s)` and groups such as `(?i:...)` mean, as Node 20 knows none of them.
 * The result needs no flags, so it can be stored and joined like any other pattern.
 */
export function applyInlineFlags(pattern: string): string {
  if (!FLAG_GROUP.test(pattern)) return pattern
  const outer: string[] = []
  let flags = ''
  return pattern.replaceAll(TOKEN, (token, on: string = '', off: string = '', ending?: string) => {
    if (token.startsWith('(') && ending !== ')') outer.push(flags)
    if (token === ')') flags = outer.pop() ?? ''
    if (!ending) return underFlags(token, flags)
    flags = [...flags, ...on].filter((flag) => !off.includes(flag)).join('')
    return ending === ':' ? '(?:' : ''
  })
}

function underFlags(token: string, flags: string): string {
  if (token === '.' && flags.includes('s')) return '[^]'
  if (token === '^' && flags.includes('m')) return '(?<![^\\n])'
  if (token === '$' && flags.includes('m')) return '(?![^\\n])'
  if (!flags.includes('i')) return token
  if (token.startsWith('[')) return token.replaceAll(CLASS_MEMBER, (member) => member + inOtherCase(member))
  const other = inOtherCase(token)
  return other ? `[${token}${other}]` : token
}

/** A letter or a range of letters in the other case; empty for anything else. */
function inOtherCase(text: string): string {
  if (!/^(?:\p{Ll}(?:-\p{Ll})?|\p{Lu}(?:-\p{Lu})?)$/u.test(text)) return ''
  const other = text === text.toLowerCase() ? text.toUpperCase() : text.toLowerCase()
  return other.length === text.length && other.charAt(0) <= other.slice(-1) ? other : ''
}
