const KEY_ROWS = ['1234567890-=', 'qwertyuiop[]', "asdfghjkl;'", 'zxcvbnm,./']
/** The left hand has this many keys of each row. */
const LEFT_KEYS = 5

const NEIGHBOURS = listNeighbours()

export function areNeighbours(a: string, b: string | undefined): boolean {
  return b !== undefined && NEIGHBOURS[a]?.includes(b) === true
}

/** The text that was meant by a hand that lay one key to the left (1) or to the right (-1). */
export function shiftKeys(typed: string, hand: 'both' | 'left' | 'right', step: number): string {
  return typed.replaceAll(/./g, (key) => {
    const row = KEY_ROWS.find((keys) => keys.includes(key)) ?? ''
    const at = row.indexOf(key) + step
    const isShifted = hand === 'both' || (hand === 'left') === at < LEFT_KEYS
    return (isShifted && row[at]) || key
  })
}

/** On a QWERTY keyboard each row sits half a key to the right of the one above. */
function listNeighbours(): Record<string, string> {
  const neighbours: Record<string, string> = {}
  for (const [y, row] of KEY_ROWS.entries()) {
    for (let x = 0; x < row.length; x++) {
      const around = (line: string | undefined, from: number): string => line?.slice(Math.max(0, from), from + 2) ?? ''
      neighbours[row.charAt(x)] =
        row.charAt(x - 1) + row.charAt(x + 1) + around(KEY_ROWS[y - 1], x) + around(KEY_ROWS[y + 1], x - 1)
    }
  }
  return neighbours
}
