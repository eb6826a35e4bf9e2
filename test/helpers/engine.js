import {createContext} from '../../dist/context/index.js'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {findProgram, Sandbox} from './sandbox.js'

const PROGRAMS = `git ls cat grep cp mv rm mkdir touch sudo env xargs time nice python3 node npm yarn cargo docker kubectl
  make just ssh curl tar find sed sort less vim top nano terraform systemctl tee head pip go chmod`

/** Seeded, so that a failure repeats. */
export const SEED = {numRuns: 300, seed: 20_261_220}

/** A sandbox whose PATH has stand-ins only, so results are the same on every machine. */
export function standIns(more = '') {
  return new Sandbox({systemPath: false}).programs(`${PROGRAMS} ${more}`.trim().split(/\s+/).join(' '))
}

/** The same with the real git. */
export function withGit(setup) {
  const sandbox = standIns().program('git', `exec '${findProgram('git')}' "$@"`)
  sandbox.sh(setup)
  return sandbox
}

export function contextFor(sandbox, {live, machine, shell = 'bash', warnings = [], ...options} = {}) {
  const liveShell = live && {
    expansions: new Map(Object.entries(live.aliases ?? {})),
    known: [],
    names: {alias: Object.keys(live.aliases ?? {}).join('\n'), ...live.names},
    parameters: new Map(),
    variables: [],
  }
  return createContext({
    ...options,
    live: liveShell,
    machine: {...sandbox.machine, ...machine},
    shell,
    warn: (message) => warnings.push(message),
  })
}

export function suggestions(sandbox, line, {exitCode, output, ...options} = {}) {
  return findSuggestions({context: contextFor(sandbox, options), exitCode, line, output})
}

export async function fixes(sandbox, line, options) {
  return (await suggestions(sandbox, line, options)).map(({command}) => command)
}

/** The first fix of each line, by line. A line without one gets null. */
export async function firstFixes(sandbox, lines, options) {
  const entries = []
  for (const line of Array.isArray(lines) ? lines : Object.keys(lines))
    entries.push([line, (await fixes(sandbox, line, options))[0] ?? null])
  return Object.fromEntries(entries)
}

export function silent(lines) {
  return Object.fromEntries(lines.map((line) => [line, null]))
}

/** A stored answer to the question. */
export function answer(fields) {
  return {isAccepted: true, isCommand: true, rule: 'command', shell: 'zsh', time: 1, ...fields}
}
