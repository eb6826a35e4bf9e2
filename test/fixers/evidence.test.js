import {expect} from 'chai'
import fc from 'fast-check'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor, fixes, SEED, silent, withGit} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'

const RIGHT = {
  'cat ledger.csv': 'cat data/ledger.csv',
  'cd dta': 'cd data',
  'curl -verbose x': 'curl --verbose x',
  'docker list volumes': 'docker volume ls',
  'find -type f data': 'find data -type f',
  'git chekcout main': 'git checkout main',
  'git log --onleine': 'git log --oneline',
  'git switch mian': 'git switch main',
  'ls la': 'ls -la',
  'pip remove x': 'pip uninstall x',
  'pytest tset_sum.py': 'pytest test_sum.py',
  'python3 -m unitest': 'python3 -m unittest',
  'terraform --plan': 'terraform plan',
}

/** What tools print about a wrong word: they name it or not, in any language, among other text. */
const errorsAbout = (word) => [
  `error: unknown option '${word}'`,
  `${word}: No such file or directory`,
  `Fehler: „${word}“ ist ungültig`,
  `エラー: ${word}`,
  "try '--help' for more information",
  'usage: tool [options] <command>',
  'Invalid choice, valid choices are:\n\nalpha | beta',
  'Did you mean this?\n\tsomething',
  'exit status 2',
  '',
]

describe('the error text', () => {
  it('never loses a fix that is right without it', async () => {
    const box = withGit('repo; mkdir data; touch data/ledger.csv test_sum.py').programs('pytest')
    await expectFirst(box, RIGHT)
    const cases = fc.constantFrom(...Object.keys(RIGHT)).chain((line) => {
      const errors = line.split(' ').flatMap(errorsAbout)
      const rows = fc.array(fc.oneof(fc.constantFrom(...errors), fc.lorem(), fc.string()), {maxLength: 4})
      return fc.record({line: fc.constant(line), rows})
    })
    const keepsFix = async ({line, rows}) => {
      expect(await fixes(box, line, {exitCode: 1, output: rows.join('\n')})).to.include(RIGHT[line])
    }
    await fc.assert(fc.asyncProperty(cases, keepsFix), {...SEED, numRuns: 120})
  })

  it('ends the guessing when it shows that the command was understood', () =>
    expectFirst(world(), silent(['pip remove x', 'ls la']), {output: 'Connection timed out'}))

  it('is followed however its advice is worded', async () => {
    const box = withGit('repo')
    const call =
      'fatal: detected dubious ownership\nTo add an exception for this directory, call:\n\n\tgit config --global --add safe.directory /srv/a'
    await expectFirst(box, {'git fsck': 'git config --global --add safe.directory /srv/a && git fsck'}, {output: call})
    const hint = 'Command `log10` not found\n  help: Did you mean `math log10`?'
    await expectFirst(box, {'100 | log10': '100 | math log10'}, {output: hint, shell: 'nu'})
  })
})

describe('root', () => {
  it("is known to be needed by the system's tools, and is asked for with the command that exists", async () => {
    const box = world({programs: 'grub-mkconfig timedatectl'})
    await expectFirst(box, {
      'grub-mkconfig': 'sudo grub-mkconfig',
      timedatectl: null,
      'timedatectl set-ntp on': 'sudo timedatectl set-ntp on',
    })
    box.sh('mv ../bin/sudo ../bin/doas')
    await expectFirst(box, {'sudo make install': 'doas make install'}, {exitCode: undefined})
  })

  it('is seen from where a program lives and what it writes to', async () => {
    const box = world({contents: {Makefile: 'PREFIX ?= /opt/x\ninstall:\n'}, files: 'hosts', programs: 'tuner unzip'})
    const context = contextFor(box)
    // The tests may run as root, for whom nothing is closed.
    const isOpen = (name) => !/^\/opt|hosts$/.test(name)
    const {can, kind} = context.files
    Object.assign(context.files, {
      can: (name, access) => can(name, access) && (access !== 'write' || isOpen(name)),
      isOwn: isOpen,
      kind: (name) => (name === '/opt/x' ? 'folder' : kind(name)),
    })
    const {locate} = context.commands
    context.commands.locate = (name) => (name === 'tuner' ? '/usr/sbin/tuner' : locate(name))
    const first = async (line, exitCode = 1, output = undefined) =>
      (await findSuggestions({context, exitCode, line, output}))[0]?.command
    for (const line of ['make install', 'unzip hosts -d /opt/x', 'curl -o /opt/x h'])
      expect(await first(line)).to.equal(`sudo ${line}`)
    expect(await first('nano hosts', 0)).to.equal('sudo nano hosts')
    expect(await first('tuner on', 1, 'Operation not permitted')).to.equal('sudo tuner on')
    expect(await first('make install PREFIX=.')).to.equal(undefined)
  })
})
