// Types into a real bash and draws its screen as docs/demo.svg.
import fs from 'node:fs'
import {ROOT, Sandbox} from '../test/helpers/sandbox.js'
import {closeTerminals, KEYS, PROMPT, startShell} from '../test/helpers/terminal.js'

const CELL = {height: 20, width: 8.4}
const MARGIN = 16
const COLUMNS = 100
const PALETTE = ['#484f58', '#ff7b72', '#7ee787', '#d29922', '#58a6ff', '#bc8cff', '#39c5cf', '#e6edf3']

const sandbox = new Sandbox().programs('rm')
sandbox.sh('origin; git checkout -qb topic; git config advice.statusHints false')
sandbox.write('build/')
const terminal = await startShell('bash', {sandbox, spawn: {cols: COLUMNS}})
await terminal.ask('gti sttaus')
await terminal.answer('y', 'On branch topic')
await terminal.run('git push')
await terminal.ask('f')
await terminal.answer(KEYS.enter, 'set up to track')
await terminal.ask('rn -rf build')
fs.writeFileSync(`${ROOT}/docs/demo.svg`, draw(terminal))
closeTerminals()

function draw({row: lastRow, screen}) {
  const rows = Array.from({length: lastRow + 1}, (_, row) => drawRow(screen.buffer.active.getLine(row), row))
  const [width, height] = [COLUMNS * CELL.width + 2 * MARGIN, rows.length * CELL.height + 2 * MARGIN]
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"
  font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" xml:space="preserve">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.join('\n')}
</svg>
`
}

/** One span for each run of cells that look alike. */
function drawRow(line, row) {
  const runs = []
  for (let column = 0; column < line.translateToString(true).trimEnd().length; column++) {
    const cell = line.getCell(column)
    const isFaint = cell.isDim() || (column < PROMPT.length && line.translateToString().startsWith(PROMPT))
    const colour = cell.isFgPalette() ? PALETTE[cell.getFgColor() % 8] : isFaint ? '#8b949e' : PALETTE[7]
    const look = `fill="${colour}"${cell.isBold() ? ' font-weight="bold"' : ''}`
    if (runs.at(-1)?.look !== look) runs.push({look, text: ''})
    runs.at(-1).text += cell.getChars() || ' '
  }
  const escape = (text) => text.replaceAll(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  const spans = runs.map(({look, text}) => `<tspan ${look}>${escape(text)}</tspan>`)
  return `<text x="${MARGIN}" y="${MARGIN + (row + 0.75) * CELL.height}">${spans.join('')}</text>`
}
