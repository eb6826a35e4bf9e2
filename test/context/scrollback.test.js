import {expect} from 'chai'
import {cutOutput} from '../../dist/context/screen/cut-output.js'
import {readScrollback} from '../../dist/context/screen/scrollback.js'
import {contextFor, standIns} from '../helpers/engine.js'

describe('cutOutput', () => {
  const screens = {
    'a clock and a right-hand prompt': '[09:01] me % make     main*\nerror\n[09:02] me %  f     main*',
    'a fix that f ran': '$ mkae\n$ f\nmake   mkae is not a command\nRun it?  [Y]es y\nerror\n$ f',
    'a fix that the question ran': '% mkae\nDid you mean make?  [Y]es y\nerror\n% f',
    'a prompt of two rows': '~/src took 2s\n❯ make\nerror\n~/src took 15s\n❯ f --yes',
    'a prompt that ends in a word': 'user@host /src (main) make\nerror\nuser@host /src (main) f',
    'an earlier f and an empty line': '$ make\nerror\n$ f\ncorrector: no fix found for: make\n$\n$ f',
    'an earlier run': '$ make\nolder\n$ make\nerror\n$ f\n\n\n',
    'no final newline': '$ make\nerror$ f',
    'no prompt at all': 'make\nerror\nf',
  }
  for (const [name, screen] of Object.entries(screens)) {
    it(`finds the output with ${name}`, () => expect(cutOutput(screen, 'make', 'f')).to.equal('error'))
  }

  it('is not misled by output that repeats the line', () => {
    expect(cutOutput('$ make\nusage: make\n    make\n$ f', 'make', 'f')).to.equal('usage: make\n    make')
  })

  it('joins rows that the terminal wrapped', () => {
    expect(cutOutput('$ make som\nething\nunknown ta\nrget\n$ f', 'make something', 'f', 10)).to.equal('unknown target')
  })

  it('tells empty output from a line that is not on the screen', () => {
    expect(cutOutput('$ make\n$ f', 'make', 'f')).to.equal('')
    expect(cutOutput('error\n$ f', 'make', 'f')).to.equal(undefined)
    expect(cutOutput('$ make\nerror\n$ other', 'make', 'f')).to.equal(undefined)
  })
})

describe('readScrollback', () => {
  const SCREEN = `printf '$ make\\nerror\\n$ f\\n'`
  const sources = {
    kitty: [{KITTY_WINDOW_ID: '3'}, '@ get-text --extent all --match id:3'],
    osascript: [
      {TERM_PROGRAM: 'iTerm.app'},
      '-e tell application "iTerm2" to tell current session of current window to get contents',
    ],
    wezterm: [{WEZTERM_PANE: '4'}, 'cli get-text --pane-id 4 --start-line -1000'],
    zellij: [{ZELLIJ: '0'}, 'action dump-screen --full'],
  }
  for (const [program, [env, args]] of Object.entries(sources)) {
    it(`asks a stand-in for ${program} as its manual says`, () => {
      const sandbox = standIns()
      sandbox.program(program, `echo "$*" >'${sandbox.work}/args'; ${SCREEN}${program === 'zellij' ? ' >"$4"' : ''}`)
      Object.assign(sandbox.env, env)
      expect(readScrollback('make', 'f', contextFor(sandbox), () => 80)).to.equal('error')
      expect(sandbox.read('args')).to.include(args)
    })
  }
})
