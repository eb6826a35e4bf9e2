import fs from 'node:fs'
import which from 'which'
import {quoteAscii} from '../line/quote.js'
import {readWords} from '../shells/common.js'
import {INIT_MARK, initHeader} from '../shells/init.js'
import type {Shell} from '../shells/types.js'
import {readProfileBlock} from '../store/profile/index.js'
import {initFile} from '../store/profile/setup.js'
import {attempt, describeError} from '../support/errors.js'
import type {Machine} from '../support/machine.js'
import {packagePath} from '../support/package.js'
import {readTextOrNone} from '../support/read.js'
import {type Finding, note, ok, problem} from './finding.js'

export interface InitState {
  /** The init code that the profile holds or loads. */
  code?: string
  findings: Finding[]
  isSetUp: boolean
}

interface FoundCode {
  code: string
  file: string
  /** How to get new code there. */
  mend: string
}

/** Whether the profile loads init code, whether that is current, and whether what it starts is still there. */
export function checkInit(shell: Shell, profile: string, machine: Machine): InitState {
  const text = readTextOrNone(profile) ?? ''
  const setUp = `corrector setup --shell ${shell.name}`
  const faulty = (message: string, mend: string): InitState => ({
    findings: [problem('init', message, mend)],
    isSetUp: true,
  })
  let block: string[]
  try {
    block = readProfileBlock(profile, shell, 'init')
  } catch (error) {
    return faulty(describeError(error), 'mend or delete the lines from ">>> corrector" to "<<< corrector"')
  }
  if (block.length > 0) {
    const file = initFile(shell, machine)
    const code = readTextOrNone(file)
    if (code === undefined || !block.some((line) => line.includes(quoteAscii(file, shell.name))))
      return faulty(`${profile} does not load ${file}, or that file is missing`, setUp)
    return {code, findings: checkCode({code, file, mend: setUp}, shell, machine), isSetUp: true}
  }
  if (text.includes(INIT_MARK)) {
    const code = text.slice(text.lastIndexOf(INIT_MARK))
    return {
      code,
      findings: checkCode({code, file: profile, mend: `delete the pasted code and run: ${setUp}`}, shell, machine),
      isSetUp: true,
    }
  }
  if (/^[^#\n]*corrector\W{0,3} init\b/m.test(text)) {
    return {
      findings: [
        note(
          'init',
          `${profile} runs corrector init, which starts Node with every shell`,
          `replace that line by: ${setUp}`,
        ),
      ],
      isSetUp: true,
    }
  }
  return {findings: [note('init', `${profile} does not load corrector`, setUp)], isSetUp: false}
}

function checkCode({code, file, mend}: FoundCode, shell: Shell, machine: Machine): Finding[] {
  const isCurrent = code.includes(initHeader(shell))
  const onPath = (name: string): string | undefined =>
    attempt(() => fs.realpathSync(which.sync(name, {path: machine.env.PATH})))
  const checkPath = (check: string, variable: string, current: string, fallback: string | undefined): Finding => {
    if (code.includes(quoteAscii(current, shell.name))) return ok(check, `is at ${current}`)
    const rest = new RegExp(`(?<![a-z$])${variable}[ =:]+(['"$].*?)(?:, \\w+: .*)?$`, 'im').exec(code)?.[1]
    const expected = rest && readWords(`echo ${rest}`, shell.name)[1]
    if (expected && fs.existsSync(expected)) return note(check, `the init code uses ${expected}, not ${current}`, mend)
    const message = `the init code expects it at ${expected ?? 'a path that it does not name'}, where it is not`
    // An upgrade of Node by Homebrew or a version manager moves both, and the init code follows.
    return fallback ? ok(check, `${message}; it uses ${fallback}, from PATH`) : problem(check, message, mend)
  }
  const script = packagePath('bin', 'run.js')
  const isFollowed = isCurrent && shell.followsPath && onPath('corrector') === fs.realpathSync(script)
  const takesEnter = shell.hook.checksOnRequest && code.includes('__corrector_enter ')
  const outdated = `${file} has outdated init code${takesEnter ? ', which takes over Enter' : ''}`
  return [
    isCurrent ? ok('init', `${file} is loaded and current`) : problem('init', outdated, mend),
    checkPath('Node.js', 'node', process.execPath, onPath('node')),
    checkPath('corrector', 'script', script, isFollowed ? script : undefined),
  ]
}
