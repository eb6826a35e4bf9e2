import {attempt} from '../../support/errors.js'
import {readSlice} from '../../support/read.js'

export type Row = (null | number | string)[]

/** Finds rows in a SQLite file by key: enough to read a package index without a native module or another process. */
export interface Database {
  /** The entries of an index whose first column is `key`; the last column of each is its row's id. */
  findInIndex: (table: string, key: string) => Row[]
  findRow: (table: string, id: number) => Row | undefined
}

interface Cell {
  child?: number
  id?: number
  row?: Row
}

const [INDEX_INNER, TABLE_INNER, INDEX_LEAF, TABLE_LEAF] = [2, 5, 10, 13]
const MOST_LEVELS = 20

export function openDatabase(file: string): Database | undefined {
  const header = readSlice(file, 0, 100)
  if (header?.toString('latin1', 0, 15) !== 'SQLite format 3' || header.length < 100) return undefined
  const pageSize = header.readUInt16BE(16) === 1 ? 65_536 : header.readUInt16BE(16)
  const readCells = (page: number): Cell[] =>
    parsePage(readSlice(file, (page - 1) * pageSize, pageSize) ?? Buffer.alloc(0), page === 1 ? 100 : 0)
  const schema =
    attempt(() =>
      readCells(1)
        .flatMap((cell) => (cell.child ? readCells(cell.child) : cell))
        .flatMap(({row}) => (row ? [row] : [])),
    ) ?? []
  const roots = (type: string, table: string): number[] =>
    schema.filter((row) => row[0] === type && row[2] === table).map((row) => Number(row[3]))
  /** `compare` places a cell before (negative), at or past the key. */
  const collect = (page: number | undefined, compare: (cell: Cell) => number, level = 0): Row[] => {
    const rows: Row[] = []
    for (const cell of page && level < MOST_LEVELS ? readCells(page) : []) {
      const order = cell.id === undefined && !cell.row ? 1 : compare(cell)
      if (order >= 0) rows.push(...collect(cell.child, compare, level + 1))
      if (order === 0 && cell.row) rows.push(cell.row)
      if (order > 0) break
    }
    return rows
  }
  return {
    findInIndex(table, key) {
      const compare = ({row}: Cell): number => (row?.[0] === key ? 0 : String(row?.[0]) > key ? 1 : -1)
      return roots('index', table).flatMap((root) => attempt(() => collect(root, compare)) ?? [])
    },
    findRow: (table, id) => attempt(() => collect(roots('table', table)[0], (cell) => (cell.id ?? 0) - id)[0]),
  }
}

/** A page's cells in key order. An inner page ends with a cell that has only its rightmost child. */
function parsePage(page: Buffer, start: number): Cell[] {
  const type = page[start]
  const isInner = type === INDEX_INNER || type === TABLE_INNER
  if (!isInner && type !== INDEX_LEAF && type !== TABLE_LEAF) return []
  const cells = Array.from({length: page.readUInt16BE(start + 3)}, (_, index): Cell => {
    const reader = {at: page.readUInt16BE(start + (isInner ? 12 : 8) + 2 * index), page}
    const child = isInner ? page.readUInt32BE((reader.at += 4) - 4) : undefined
    if (type === TABLE_INNER) return {child, id: readVarint(reader)}
    readVarint(reader)
    const id = type === TABLE_LEAF ? readVarint(reader) : undefined
    return {child, id, row: readRecord(reader)}
  })
  return isInner ? [...cells, {child: page.readUInt32BE(start + 8)}] : cells
}

function readRecord(reader: {at: number; page: Buffer}): Row {
  let at = reader.at
  at += readVarint(reader)
  const end = Math.min(at, reader.page.length)
  const row: Row = []
  while (reader.at < end) {
    const type = readVarint(reader)
    const size = type >= 12 ? Math.floor((type - 12) / 2) : ([0, 1, 2, 3, 4, 6, 8, 8][type] ?? 0)
    if (type >= 12) row.push(reader.page.toString('utf8', at, at + size))
    else if (type >= 1 && type <= 5) row.push(reader.page.readIntBE(at, size))
    else row.push(type === 8 || type === 9 ? type - 8 : null)
    at += size
  }
  return row
}

function readVarint(reader: {at: number; page: Buffer}): number {
  let value = 0
  for (let count = 0; count < 9; count++) {
    const byte = reader.page.readUInt8(reader.at++)
    value = value * 128 + (byte & 0x7f)
    if (byte < 0x80) break
  }
  return value
}
