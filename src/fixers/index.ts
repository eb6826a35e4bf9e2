import {history} from './history.js'
import {install} from './install.js'
import {namedByTool} from './output/named-by-tool.js'
import {toldToRun} from './output/told-to-run.js'
import {edited} from './paths/edited.js'
import {verb} from './paths/verb.js'
import {powershell} from './powershell/index.js'
import {privilege} from './privilege/index.js'
import {otherPrivilegeCommand} from './privilege/other-command.js'
import {ownTools} from './project/own-tools.js'
import {packageManager} from './project/package-manager.js'
import {virtualenv} from './project/virtualenv.js'
import {wrongFolder} from './project/wrong-folder.js'
import {rules} from './rules.js'
import {spelling} from './spelling/index.js'
import type {Fixer} from './types.js'
import {foreignPaths} from './windows/foreign-paths.js'
import {addresses} from './words/addresses.js'
import {leftOut} from './words/left-out.js'
import {order} from './words/order.js'
import {otherProgram} from './words/other-program.js'
import {patterns} from './words/patterns.js'
import {pipe} from './words/pipe.js'
import {realProgram} from './words/real-program.js'
import {shiftedHand} from './words/shifted-hand.js'
import {stray} from './words/stray.js'
import {variableNames} from './words/variable-names.js'

/** Every kind of mistake. Each sees what those before it found, and of two equal fixes the earlier wins. */
export const FIXERS: Fixer[] = [
  rules,
  spelling,
  powershell,
  foreignPaths,
  verb,
  edited,
  ownTools,
  virtualenv,
  packageManager,
  wrongFolder,
  otherProgram,
  realProgram,
  addresses,
  leftOut,
  stray,
  shiftedHand,
  order,
  patterns,
  pipe,
  variableNames,
  install,
  namedByTool,
  toldToRun,
  privilege,
  otherPrivilegeCommand,
  history,
]

/** The names of the general mechanisms, with what each mends. */
export function listMechanisms(): Record<string, string> {
  const all = FIXERS.flatMap(({mechanisms}) => Object.entries(mechanisms))
  return Object.fromEntries(all.sort(([a], [b]) => (a < b ? -1 : 1)))
}
