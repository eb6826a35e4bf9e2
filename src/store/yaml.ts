import type {Document} from 'yaml'
import {describeError, UserError} from '../support/errors.js'
import {loadLibrary} from '../support/lazy.js'
import {syntaxError} from './syntax-error.js'

export interface YamlFile {
  data: unknown
  document: Document
  /** The line of the value at a path, or of the nearest parent that exists. */
  lineOf: (...keys: (number | string)[]) => number
}

/** Parses YAML, or throws a message with file, line and cause. */
export function parseYaml(text: string, file: string): YamlFile {
  const yaml = loadLibrary('yaml')
  const lineCounter = new yaml.LineCounter()
  const document = yaml.parseDocument(text, {lineCounter, logLevel: 'error', prettyErrors: false})
  const [error] = document.errors
  if (error) throw syntaxError(text, file, lineCounter.linePos(error.pos[0]).line, error.message)
  const lineOf = (...keys: (number | string)[]): number => {
    const node: unknown = keys.length > 0 ? document.getIn(keys, true) : undefined
    if (yaml.isNode(node) && node.range) return lineCounter.linePos(node.range[0]).line
    return keys.length > 0 ? lineOf(...keys.slice(0, -1)) : 1
  }
  try {
    return {data: document.toJS(), document, lineOf}
  } catch (error) {
    throw new UserError(`${file}:1: ${describeError(error)}`)
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Refuses a file whose `version` this release does not know. A file without one is version 1. */
export function assertVersion(version: unknown, place: string): void {
  if (version === undefined || Number(version) === 1) return
  throw new UserError(`${place}: version ${JSON.stringify(version)} needs a newer corrector; this one reads version 1`)
}
