import type {Document, LineCounter} from 'yaml'
import {describeError, UserError} from '../support/errors.js'
import {loadLibrary} from '../support/lazy.js'
import {syntaxError} from './syntax-error.js'

/** A value or list item that YAML takes for its own syntax: by its first character, or by a colon in it. */
const NEEDS_QUOTES = /^\s*(?:- +)*(?:[\w-]+: +(?:\{\{|[!*@`%]|[^\s'"[{#][^#]*: )|(?<=- +)(?:\{\{|[!*@`%]))/
const QUOTE_ADVICE = 'put the value in single quotes'

export interface YamlFile {
  data: unknown
  document: Document
  /** The line of the key or item at a path, or of the nearest parent that exists. */
  lineOf: (...keys: (number | string)[]) => number
}

export interface YamlFault {
  line: number
  message: string
}

/** Parses YAML, or throws a message with file, line and cause. */
export function parseYaml(text: string, file: string): YamlFile {
  const yaml = loadLibrary('yaml')
  const {document, fault, lineCounter} = readDocument(text)
  if (fault) throw yamlError(text, file, fault)
  const lineOf = (...keys: (number | string)[]): number => {
    if (keys.length === 0) return 1
    const parent: unknown = document.getIn(keys.slice(0, -1), true)
    const node: unknown = yaml.isMap(parent)
      ? parent.items.find(({key}) => yaml.isScalar(key) && String(key.value) === keys.at(-1))?.key
      : document.getIn(keys, true)
    return yaml.isNode(node) && node.range ? lineCounter.linePos(node.range[0]).line : lineOf(...keys.slice(0, -1))
  }
  try {
    return {data: document.toJS(), document, lineOf}
  } catch (error) {
    // Only an alias without its anchor gets this far, and the library names no place for it.
    const line = text.split('\n').findIndex((row) => row.includes(`*${describeError(error).split(': ').at(-1)}`)) + 1
    throw yamlError(text, file, {line: line || 1, message: describeError(error)})
  }
}

/** The first fault in a text's syntax. Aliases are not looked up, so the text may be a part of a file. */
export function findYamlFault(text: string): undefined | YamlFault {
  return readDocument(text).fault
}

export function yamlError(text: string, file: string, {line, message}: YamlFault): UserError {
  const needsQuotes = NEEDS_QUOTES.test(text.split('\n')[line - 1] ?? '') && !message.includes(QUOTE_ADVICE)
  return syntaxError(text, file, line, needsQuotes ? `${message}; ${QUOTE_ADVICE}` : message)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Refuses a file whose `version` this release does not know. A file without one is version 1. */
export function assertVersion(version: unknown, place: string): void {
  if (version === undefined || Number(version) === 1) return
  throw new UserError(`${place}: version ${JSON.stringify(version)} needs a newer corrector; this one reads version 1`)
}

function readDocument(text: string): {document: Document; fault?: YamlFault; lineCounter: LineCounter} {
  const yaml = loadLibrary('yaml')
  const lineCounter = new yaml.LineCounter()
  const document = yaml.parseDocument(text, {lineCounter, logLevel: 'error', prettyErrors: false})
  const at = (offset: number, message: string): YamlFault => ({line: lineCounter.linePos(offset).line, message})
  const [error] = document.errors
  let fault =
    error &&
    at(error.pos[0], error.code === 'MULTIPLE_DOCS' ? '--- starts a second document; delete it' : error.message)
  yaml.visit(document, {
    // YAML drops the `!` of `when: ! root` in silence, which would turn the condition round.
    Scalar(_, {range, tag}) {
      if (tag?.startsWith('!')) fault ??= at(range?.[0] ?? 0, `YAML takes ! for a tag; ${QUOTE_ADVICE}`)
    },
  })
  return {document, fault, lineCounter}
}
