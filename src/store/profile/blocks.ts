import {UserError} from '../../support/errors.js'

export type BlockName = 'aliases' | 'init'

/** A profile as lines, each with its own line end. */
export interface Page {
  /** Starts a comment in this file. */
  comment: string
  exists: boolean
  lines: string[]
}

interface Block {
  begin: number
  end: number
  /** What adding the block did to the file, so that removing it can undo that. */
  notes: string[]
}

const VERSION = 1
const NEW_FILE = 'new file'
const ADDED_NEWLINE = 'added newline'
const MARKER = /^\s*(?:#|;=) (?:>>> corrector (\w+) v(\d+)(?: \((.*)\))? >>>|<<< corrector (\w+) <<<)\s*$/

export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? []
}

/** The lines inside a block, without their ends. Throws when the markers are damaged. */
export function readBlock(page: Page, name: BlockName): string[] | undefined {
  const block = findBlocks(page).get(name)
  return block && page.lines.slice(block.begin + 1, block.end).map((line) => line.replace(/\r?\n$/, ''))
}

/** The page with the block holding `body`. An empty body removes the block and every trace of it. */
export function writeBlock(page: Page, name: BlockName, body: string[]): Page {
  const blocks = findBlocks(page)
  const block = blocks.get(name)
  if (body.length === 0) return block ? removeBlock(page, block, blocks) : page
  const ending = lineEnding(page)
  const content = body.map((line) => line + ending)
  if (block) return {...page, lines: page.lines.toSpliced(block.begin + 1, block.end - block.begin - 1, ...content)}
  const lines = [...page.lines]
  const notes = page.exists ? [] : [NEW_FILE]
  if (lines.length > 0 && !lines.at(-1)?.endsWith('\n')) {
    lines[lines.length - 1] += ending
    notes.push(`${ADDED_NEWLINE}${ending === '\n' ? '' : ' crlf'}`)
  }
  lines.push(beginMarker(page, name, notes) + ending, ...content, `${page.comment} <<< corrector ${name} <<<${ending}`)
  return {...page, exists: true, lines}
}

export function lineEnding({lines}: Page): string {
  const count = (ending: string): number => lines.filter((line) => line.endsWith(ending)).length
  return count('\r\n') * 2 > count('\n') ? '\r\n' : '\n'
}

function removeBlock(page: Page, {begin, end, notes}: Block, blocks: Map<string, Block>): Page {
  const lines = page.lines.toSpliced(begin, end - begin + 1)
  const heir = [...blocks].find(([, other]) => other.begin === end + 1)
  if (heir) {
    const [name, other] = heir
    lines[begin] = (lines[begin] ?? '').replace(/[^\r\n]+/, beginMarker(page, name, [...notes, ...other.notes]))
    return {...page, lines}
  }
  const added = notes.find((note) => note.startsWith(ADDED_NEWLINE))
  if (added && begin > 0 && begin === lines.length) {
    lines[begin - 1] = (lines[begin - 1] ?? '').replace(added === ADDED_NEWLINE ? /\n$/ : /\r?\n$/, '')
  }
  return {...page, exists: !(notes.includes(NEW_FILE) && lines.length === 0), lines}
}

function beginMarker({comment}: Page, name: string, notes: string[]): string {
  return `${comment} >>> corrector ${name} v${VERSION}${notes.length > 0 ? ` (${notes.join(', ')})` : ''} >>>`
}

function findBlocks({lines}: Page): Map<string, Block> {
  const blocks = new Map<string, Block>()
  let open: {begin: number; name: string; notes: string[]} | undefined
  const damaged = (index: number, cause: string): UserError =>
    new UserError(`its corrector block is damaged: line ${index + 1} ${cause}`)
  for (const [index, line] of lines.entries()) {
    const [, name, version, notes, closed] = MARKER.exec(line) ?? []
    if (name) {
      if (Number(version) > VERSION) throw new UserError(`line ${index + 1} starts a block of a newer corrector`)
      if (open) throw damaged(open.begin, 'starts a block that never ends')
      if (blocks.has(name)) throw damaged(index, `starts a second "${name}" block`)
      open = {begin: index, name, notes: notes?.split(', ') ?? []}
    } else if (closed) {
      if (open?.name !== closed) throw damaged(index, 'ends a block that never began')
      blocks.set(closed, {...open, end: index})
      open = undefined
    }
  }
  if (open) throw damaged(open.begin, 'starts a block that never ends')
  return blocks
}
