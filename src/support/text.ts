/** Characters that move the cursor, drive the terminal, or hide and reorder text. */
export const HIDDEN_CHARACTERS = /[\0-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g

/** The text with hidden characters written as escapes, safe to print. */
export function printable(text: string): string {
  return text.replaceAll(HIDDEN_CHARACTERS, (char) => {
    const code = char.charCodeAt(0).toString(16)
    return (
      {'\t': '\\t', '\n': '\\n'}[char] ??
      (code.length > 2 ? `\\u${code.padStart(4, '0')}` : `\\x${code.padStart(2, '0')}`)
    )
  })
}

/** Terminal output without colours, titles and other escape sequences. */
export function stripEscapes(text: string): string {
  return text
    .replaceAll(/\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b]*(?:\x07|\x1b\\)|[()][\dA-Z])/g, '')
    .replaceAll('\r\n', '\n')
}

/** JSON that survives any code page. */
export function asciiJson(value: unknown): string {
  return JSON.stringify(value).replaceAll(/[^ -~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

export function escapeRegExp(text: string): string {
  return text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')
}

/** Splits a list that is written as one string. */
export function words(text: string): string[] {
  // On a cold call, `split` with a pattern is several times slower.
  return text.match(/\S+/g) ?? ['']
}

/** `python` for `python3.12`, `gcc` for `gcc-14`. */
export function withoutVersion(program: string): string {
  return program.replace(/(?<=[A-Za-z+]{3})-?\d[\d.]*$/, '')
}

/** FNV-1a: short names for files, not a secure hash. */
export function hashText(text: string): string {
  let hash = 0x811c9dc5
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  return (hash >>> 0).toString(16)
}
