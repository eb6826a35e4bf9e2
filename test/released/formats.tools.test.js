import fs from 'node:fs'
import {expect} from 'chai'
import * as library from '../../dist/index.js'
import {ROOT, Sandbox} from '../helpers/sandbox.js'
import {SETUPS, SHELLS} from '../helpers/terminal.js'
import {releasedHome} from './home.js'

const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'))
const released = readJson(`${import.meta.dirname}/1/interface.json`)

function json(sandbox, ...args) {
  const {stderr, stdout} = sandbox.cli(...args)
  expect(stderr, args.join(' ')).to.equal('')
  return JSON.parse(stdout)
}

describe('what the first release offered', () => {
  it('is still there: commands, flags and exports', () => {
    const {commands} = readJson(`${ROOT}/oclif.manifest.json`)
    for (const [id, flags] of Object.entries(released.commands)) {
      const now = Object.entries(commands[id].flags).flatMap(([name, {aliases = [], char = []}]) =>
        [name, aliases, char].flat(),
      )
      expect(now, id).to.include.members(flags.split(' ').filter(Boolean))
    }
    expect(Object.keys(library)).to.include.members(released.exports)
  })

  it("is still there: each rule's name and priority", () => {
    const rules = json(new Sandbox(), 'rules', 'list', '--json')
    expect(Object.fromEntries(rules.map(({name, priority}) => [name, priority]))).to.include(released.priorities)
  })
})

describe('what the first release stored', () => {
  it('opens whole: settings, lessons, answers, rules and hints', () => {
    const sandbox = releasedHome()
    const suggest = (...args) => json(sandbox, 'suggest', '--json', '--shell', 'bash', ...args)
    expect(sandbox.cli('config', 'get', 'similarity').stdout).to.equal('0.6\n')
    expect(suggest('--exit-code', '1', '--', 'cd qqqq/zzzz')).to.deep.equal([])
    expect(suggest('--', 'gut log')[0]).to.deep.equal({
      command: 'git log',
      destructive: false,
      reason: 'you taught this',
      rule: 'taught',
    })
    expect(suggest('--', 'gi tstatus')[0]).to.include({rule: 'taught'})
    expect(suggest('--', 'sl')).to.deep.equal([])
    expect(suggest('--exit-code', '77', '--', 'deploy prod')[0]).to.include({
      command: 'deploy login prod && deploy prod',
    })
    expect(sandbox.cli('hint', '--', 'deploy prod').stdout).to.include('Try a dry run first.')
    expect(json(sandbox, 'history', '--json')).to.deep.equal([
      {
        accepted: false,
        correction: null,
        rule: 'git-push-upstream',
        shell: 'zsh',
        time: '2026-09-21T14:13:21.000Z',
        typo: 'git',
      },
      {
        accepted: true,
        correction: 'git',
        rule: 'command',
        shell: 'bash',
        time: '2026-09-21T14:13:20.000Z',
        typo: 'gti',
      },
    ])
  })

  for (const shell of SHELLS) {
    it(`opens whole: the blocks in ${shell}'s profile, which can be taken out again`, () => {
      const sandbox = releasedHome()
      expect(json(sandbox, 'alias', 'list', '--json', '--shell', shell)[0]).to.include({
        command: 'git status',
        name: 'gs',
      })
      sandbox.cli('alias', 'remove', 'gs', '--shell', shell)
      sandbox.cli('setup', '--remove', '--yes', '--shell', shell)
      const {profile} = SETUPS[shell]
      expect(sandbox.exists(profile) ? sandbox.read(profile) : '').to.equal('')
    })
  }
})
