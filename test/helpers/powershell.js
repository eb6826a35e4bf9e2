import fs from 'node:fs'
import path from 'node:path'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor} from './engine.js'
import {findProgram, ROOT} from './sandbox.js'

/** The aliases that PowerShell has on Windows alone. */
const WINDOWS_ALIASES = `'ls=Get-ChildItem', 'cat=Get-Content', 'rm=Remove-Item', 'rmdir=Remove-Item', 'cp=Copy-Item', 'mv=Move-Item',
  'ps=Get-Process', 'kill=Stop-Process', 'sort=Sort-Object' | ForEach-Object { $__name, $__value = $_ -split '='; Set-Alias $__name $__value }`

/**
 * Runs all the lines in one real pwsh, and gives a function that finds the fixes for one of them as `f` would.
 * For `win32` the session gets Windows' aliases, and the engine is told that platform.
 */
export function runInPowerShell(sandbox, lines, {platform = 'linux', setup = ''} = {}) {
  const [job, result] = ['job.json', 'result.json'].map((name) => path.join(sandbox.top, name))
  const script = `${ROOT}/shell-scripts/pwsh-facts-1.ps1`
  const start = `$env:PATH = '${sandbox.env.PATH}'\n${platform === 'win32' ? WINDOWS_ALIASES : ''}\n${setup}`
  fs.writeFileSync(job, JSON.stringify({folder: sandbox.work, lines, result, script, setup: start}))
  const command = `. '${import.meta.dirname}/powershell-session.ps1' '${job}'`
  // pwsh needs the system's PATH to start, and gives it up in its first statement.
  const options = {env: {PATH: process.env.PATH}}
  const {stderr} = sandbox.run(findProgram('pwsh'), ['-NoProfile', '-NonInteractive', '-Command', command], options)
  if (!fs.existsSync(result)) throw new Error(`the session ended early:\n${stderr}`)
  const {aliases, modules, names, runs} = JSON.parse(fs.readFileSync(result, 'utf8'))
  const machine = {env: {...sandbox.env, PSModulePath: modules}, platform}
  return (line) => {
    const {exitCode, facts, output} = runs[lines.indexOf(line)]
    const context = contextFor(sandbox, {live: {aliases, names}, machine, shell: 'pwsh'})
    context.live.facts = typeof facts === 'string' ? facts : undefined
    return findSuggestions({context, exitCode, line, output: output || undefined})
  }
}

/** Reads a file of `TYPED  =>  FIX` rows under `# title` rows. A row without a fix must get none. */
export function readCases(file) {
  const groups = fs.readFileSync(file, 'utf8').split(/^# /m).slice(1)
  return groups.map((group) => {
    const [title, ...rows] = group.split('\n').filter(Boolean)
    const cases = rows.map((row) => row.split('  =>  ')).map(([line, fix = null]) => [line, fix])
    return {cases: Object.fromEntries(cases), title}
  })
}
