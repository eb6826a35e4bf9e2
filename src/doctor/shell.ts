import fs from 'node:fs'
import path from 'node:path'
import which from 'which'
import {askEdition, chooseEdition, type Edition, EDITIONS, findObstacle} from '../shells/pwsh-editions.js'
import type {Shell} from '../shells/types.js'
import {attempt} from '../support/errors.js'
import {homeFolder, type Machine, readVariable} from '../support/machine.js'
import {decodeText, detectEncoding, readTextOrNone} from '../support/read.js'
import {type Finding, note, ok, problem} from './finding.js'
import {checkInit} from './init.js'
import {checkRivals} from './rivals.js'

/** The shell's programs that are on PATH. */
export function findPrograms({name, otherNames}: Shell, {env}: Machine): string[] {
  return [name, ...otherNames.filter((other) => other !== 'csh')].flatMap(
    (program) => which.sync(program, {nothrow: true, path: env.PATH}) ?? [],
  )
}

/** `isExpected`: corrector ought to be on in this shell. */
export function checkShell(shell: Shell, isExpected: boolean, machine: Machine): Finding[] {
  const profile = shell.profile(machine)
  const {code = '', findings, isSetUp} = checkInit(shell, profile, machine)
  const encoding = checkEncoding(shell, profile)
  const all = isSetUp
    ? [...findings, ...checkRivals(shell, profile, code, machine), encoding, ...checkLogin(shell, profile, machine)]
    : [
        ...findings.map((finding): Finding => ({...finding, level: isExpected ? 'problem' : 'note'})),
        ...(encoding.level === 'ok' ? [] : [encoding]),
      ]
  return [...all, ...checkPolicy(shell, machine)].map((finding) => ({shell: shell.name, ...finding}))
}

function checkEncoding(shell: Shell, profile: string): Finding {
  const bytes = attempt(() => fs.readFileSync(profile)) ?? Buffer.alloc(0)
  const text = bytes.toString('latin1')
  const isWide = detectEncoding(bytes) !== 'bytes'
  const fault = (what: string, mend: string): Finding => problem('profile encoding', `${profile} ${what}`, mend)
  // Windows PowerShell's `>>` appends UTF-16 to any file.
  if (isWide ? /[ -~]{16}/.test(text) && /[ -~]\0[ -~]\0/.test(text) : text.includes('\0')) {
    return fault(
      'mixes UTF-16 with another encoding',
      'delete the garbled lines, save it as UTF-8 and run corrector setup',
    )
  }
  if (isWide && !shell.readsUtf16) return fault(`is UTF-16, which ${shell.name} cannot read`, 'save it as UTF-8')
  if (text.startsWith('\xef\xbb\xbf') && !shell.readsBom)
    return fault('starts with a byte-order mark (BOM)', 'save it as UTF-8 without one')
  if (text.includes('\r\n') && !shell.readsCrlf) return fault('has CRLF line ends', 'save it with LF line ends')
  if (shell.needsUtf8 && decodeText(bytes).includes('\ufffd')) return fault('is not valid UTF-8', 'save it as UTF-8')
  return ok('profile encoding', isWide ? 'UTF-16' : 'readable')
}

function checkLogin(shell: Shell, profile: string, machine: Machine): Finding[] {
  if (!shell.loginProfile) return []
  const login = path.join(homeFolder(machine), shell.loginProfile)
  const isSkipped = profile !== login && readTextOrNone(login)?.match(/\.bashrc|\.profile/) === null
  return isSkipped
    ? [
        note(
          'init',
          `login shells read ${login}, which does not load ${profile}`,
          `add this line to it: ${shell.sourceCommand(profile)}`,
        ),
      ]
    : []
}

function checkPolicy(shell: Shell, machine: Machine): Finding[] {
  if (!shell.hasCmdlets) return []
  if (machine.platform !== 'win32') return [ok('execution policy', 'applies on Windows only')]
  const installed = EDITIONS.filter(({program}) => isOnPath(program, machine))
  return installed.flatMap((edition) => checkEdition(edition, machine))
}

function checkEdition(edition: Edition, machine: Machine): Finding[] {
  const {program, title} = edition
  const facts = askEdition(edition, machine)
  if (!facts)
    return [
      note(
        'execution policy',
        `${program}.exe gave no answer`,
        `run Get-ExecutionPolicy in ${title}: it must not be Restricted or AllSigned`,
      ),
    ]
  const obstacle = findObstacle(edition, facts)
  // The policy of a PowerShell that the user does not work in is no fault.
  const report = edition === chooseEdition(machine) || fs.existsSync(facts.profile) ? problem : note
  const constrained = `${title} runs in constrained language, where corrector stays off`
  return [
    obstacle
      ? report('execution policy', obstacle.message, obstacle.mend)
      : ok('execution policy', `${title} has ${facts.policy}`),
    ...(facts.isConstrained ? [report('language mode', constrained, 'ask your administrator')] : []),
  ]
}

function isOnPath(program: string, machine: Machine): boolean {
  return which.sync(program, {nothrow: true, path: readVariable('PATH', machine)}) !== null
}
