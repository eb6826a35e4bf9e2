// Opens a shell with corrector on, in a home that is thrown away afterwards: npm run try [-- SHELL]
import {execFileSync, spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {quoteText} from '../dist/line/quote.js'
import {packagePath} from '../dist/support/package.js'
import {detectShell} from '../dist/shells/detect.js'
import {findShell} from '../dist/shells/index.js'
import {currentMachine} from '../dist/support/machine.js'

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-try-'))
try {
  const shell = process.argv[2] ? findShell(process.argv[2]) : detectShell(currentMachine())
  const kept = Object.entries(process.env).filter(([name]) => !/^(?:XDG_\w+_HOME|ZDOTDIR|HISTFILE|npm_.*)$/.test(name))
  const folders = [home, process.env.PATH, packagePath('.tools/pwsh'), packagePath('.tools/nu/bin')]
  const env = {
    ...Object.fromEntries(kept),
    APPDATA: home,
    HOME: home,
    LOCALAPPDATA: home,
    PATH: folders.join(path.delimiter),
  }
  const entry = packagePath('bin/run.js')
  const launcher = [process.execPath, entry].map((file) => quoteText(file, 'bash')).join(' ')
  fs.writeFileSync(path.join(home, 'corrector'), `#!/bin/sh\nexec ${launcher} "$@"\n`, {mode: 0o755})
  // On Windows no variable moves PowerShell's profile, so the shell is told about another one.
  const profile = shell.name === 'pwsh' ? path.join(home, 'profile.ps1') : undefined
  if (profile) env._CORRECTOR_PROFILE = profile
  execFileSync(process.execPath, [entry, 'setup', '--shell', shell.name, '--yes'], {env})
  console.log(
    `A throwaway ${shell.name} with corrector on. Try "gti status", or "git brnch" and then "f". Leave with "exit".`,
  )
  const args = profile
    ? ['-NoLogo', '-NoProfile', '-NoExit', '-Command', `$PROFILE = ${quoteText(profile, 'pwsh')}; . $PROFILE`]
    : shell.name === 'bash'
      ? ['--rcfile', shell.profile({...currentMachine(), env})]
      : []
  const {error} = spawnSync(shell.name, args, {env, stdio: 'inherit'})
  if (error) throw new Error(`cannot start ${shell.name}: is it installed?`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  fs.rmSync(home, {force: true, maxRetries: 5, recursive: true})
}
