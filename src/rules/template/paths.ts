import {type PathReader, splitPath} from '../../context/path-syntax.js'
import {code, data, type Piece, toText, typed} from './pieces.js'

const VARIABLE_START = /^(?:~|\$(?:env:)?\w+|\$\{[\w:]+\})(?=[/\\])/i

export function lastName(path: string, reader: PathReader): string {
  return splitPath(path, reader).steps.findLast(({name}) => name)?.name ?? ''
}

/** The folder of a path. A `~` or a variable at its start stays code, so that the shell still expands it. */
export function parentOf(pieces: Piece[], reader: PathReader): Piece[] {
  const {root, steps} = splitPath(toText(pieces), reader)
  const above = steps.slice(
    0,
    Math.max(
      0,
      steps.findLastIndex(({name}) => name),
    ),
  )
  const joined = above.map(({joint, name}) => name + joint).join('')
  const parent = root + joined.replace(/(?<=.)[/\\]$/, '') || (steps[0]?.name === '' && steps[0].joint) || '.'
  const start = VARIABLE_START.exec(pieces[0]?.code ?? '')?.[0]
  if (!start) return [data(parent)]
  const rest = parent.slice(start.length)
  return [typed(start), ...(rest ? [code(rest.charAt(0)), data(rest.slice(1))] : [])]
}
