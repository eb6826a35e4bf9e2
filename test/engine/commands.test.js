import fs from 'node:fs'
import {expect} from 'chai'
import fc from 'fast-check'
import {quoteText} from '../../dist/line/quote.js'
import {shells} from '../../dist/shells/index.js'
import {recordAnswers} from '../../dist/store/answers.js'
import {teach} from '../../dist/store/learned.js'
import {answer, firstFixes, fixes, SEED, silent, standIns, suggestions} from '../helpers/engine.js'

const check = async (sandbox, expected, options) =>
  expect(await firstFixes(sandbox, expected, options)).to.deep.equal(expected)

describe('unknown commands', () => {
  it('are mended for each kind of slip, with common names first', () =>
    check(standIns('gie cay expr notepad'), {
      CAT: 'cat',
      cst: 'cat',
      doker: 'docker',
      exut: 'exit',
      gitt: 'git',
      kubec: 'kubectl',
      mkae: 'make',
      python: 'python3',
      shh: 'ssh',
      terra: 'terraform',
    }))

  it('are all mended in one fix, wherever they stand', () =>
    check(standIns(), {
      'A=1 sudp -u me gti log': 'A=1 sudo -u me git log',
      'echo "$(gti log)"  |grpe  gti': 'echo "$(git log)"  |grep  gti',
      'fnid . | xargs -n 1 grpe x && time mkae': 'find . | xargs -n 1 grep x && time make',
    }))

  it('stay unanswered when they are gibberish, or the line may provide them', () =>
    check(
      standIns(),
      silent([
        'qzxw',
        'asdfgh',
        'zq',
        'source venv/bin/activate && gitx',
        'npm i -g gitx && gitx',
        'gitx() { :; }; gitx',
        'PATH=bin gitx',
        'which gitx && gitx',
        'make && ./mian',
      ]),
    ))

  it('get their spaces put right', () =>
    check(standIns('docker-compose'), {
      'cd..': 'cd ..',
      'cd/usr': 'cd /usr',
      dockercompose: 'docker-compose',
      'gi tstatus': 'git status',
      'git git log': 'git log',
      'gitp ush': 'git push',
      'ls-la': 'ls -la',
      'np m test': 'npm test',
    }))

  it('are found among links and scripts, but not among broken links and plain files', async () => {
    const sandbox = standIns('backup.py')
    const link = (target, name) => fs.symlinkSync(target, `${sandbox.bin}/${name}`)
    fs.writeFileSync(`${sandbox.top}/kraken-9`, '', {mode: 0o755})
    fs.symlinkSync('kraken-9', `${sandbox.top}/kraken`)
    fs.writeFileSync(`${sandbox.bin}/plainfile`, '')
    for (const [target, name] of [
      [`${sandbox.top}/kraken`, 'seabeast'],
      ['nowhere', 'brokenlink'],
      ['circletwo', 'circleone'],
      ['circleone', 'circletwo'],
    ])
      link(target, name)
    await check(sandbox, {
      backup: 'backup.py',
      bakcup: 'backup.py',
      brokenlnik: null,
      circelone: null,
      kraken: 'seabeast',
      'make.py': 'make',
      plainfiel: null,
      seabaest: 'seabeast',
    })
  })

  it('follow PATHEXT and ignore letter case on Windows', async () => {
    const sandbox = standIns('Notepad.EXE build.cmd notepad2.dll')
    const options = {
      machine: {
        env: {...sandbox.env, PATH: `"${sandbox.bin}";`, PATHEXT: '.EXE;.CMD', USERPROFILE: sandbox.home},
        platform: 'win32',
      },
      shell: 'pwsh',
    }
    await check(
      sandbox,
      {
        biuld: 'build',
        NOTEPAD: null,
        'notepad.exe': null,
        ntepad: 'Notepad',
        'rm -rf x': 'Remove-Item -Recurse -Force x',
      },
      options,
    )
  })

  it("are found among the live shell's names, and an alias is shown with its meaning", async () => {
    const live = {aliases: {g: 'noglob git', glog: 'git log'}, names: {function: 'foo\n__corrector_call'}}
    await check(standIns(), {__corrector_cal: null, fooo: 'foo', 'g psuh': 'g push', 'sudo fooo': null}, {live})
    expect((await suggestions(standIns(), 'glgo', {live}))[0].reason).to.equal('glog is an alias for git log')
  })

  it('know initials and habits in other shells', async () => {
    await check(
      standIns(),
      {date: null, 'get-chlditem': 'Get-ChildItem', gitt: 'git', sc: 'Set-Content'},
      {shell: 'pwsh'},
    )
    await check(
      standIns(),
      {'git add . && git log 2>&1 | less': 'git add .; git log o+e>| less', 'ls | lenght': 'ls | length'},
      {shell: 'nu'},
    )
    await check(standIns('clear'), {cls: 'clear'})
  })

  it("lean towards the user's history, but never offer a typo from it", async () => {
    const sandbox = standIns('zebra1x zebra2x')
    expect(await fixes(sandbox, 'zebrax')).to.deep.equal(['zebra1x', 'zebra2x'])
    sandbox.write('~/.bash_history', 'zebra2x\nzebraxx\nzebraxx\ngti status\ngti status\n')
    expect(await fixes(sandbox, 'zebrax', {exitCode: 127})).to.deep.equal(['zebra2x', 'zebra1x'])
    expect(await fixes(sandbox, 'gtii status', {exitCode: 127})).not.to.include('gti status')
  })

  it('move down when refused, and what was taught comes first', async () => {
    const sandbox = standIns('zebra1x zebra2x')
    await recordAnswers([answer({fix: 'zebra1x', isAccepted: false, typo: 'zebrax'})], sandbox.machine)
    expect(await fixes(sandbox, 'zebrax')).to.deep.equal(['zebra2x', 'zebra1x'])
    await teach({fix: 'git log', typo: 'zebrax'}, sandbox.machine)
    await teach({fix: 'git push', typo: 'git shove'}, sandbox.machine)
    await check(
      sandbox,
      {'sudo git shove -u': 'sudo git push -u', 'zebrax --onelien': 'git log --oneline'},
      {exitCode: 1},
    )
  })

  it('get an install command when they are real programs, for the package manager at hand', async () => {
    const commands = {
      apt: 'sudo apt install ripgrep',
      brew: 'brew install ripgrep',
      dnf: 'sudo dnf install ripgrep',
      'nix-env': "nix-env -f '<nixpkgs>' -iA ripgrep",
      pacman: 'sudo pacman -S ripgrep',
      scoop: 'scoop install ripgrep',
      winget: 'winget install BurntSushi.ripgrep.MSVC',
    }
    for (const [manager, command] of Object.entries(commands))
      await check(standIns(manager), {'rg x': `${command} && rg x`, sl: 'ls'})
    await check(standIns(), silent(['fastfetch', 'htop']))
  })

  for (const shell of Object.keys(shells)) {
    it(`leave every other byte as it was in ${shell}`, async () => {
      const sandbox = standIns()
      const text = fc
        .string({unit: fc.constantFrom(...'\'"`\\$(){}|&;#! gti“é')})
        .map((value) => quoteText(value, shell))
      const gap = fc.constantFrom(' ', '   ', '\t')
      await fc.assert(
        fc.asyncProperty(text, text, gap, async (first, second, space) => {
          const line = (echo, grep) => `${echo}${space}${first}${space}|${grep} ${second}${space}`
          expect((await fixes(sandbox, line('ehco', 'grpe'), {shell}))[0]).to.equal(line('echo', 'grep'))
        }),
        {...SEED, numRuns: 60},
      )
    })

    it(`never crash the engine, whatever the line, in ${shell}`, async () => {
      const sandbox = standIns()
      const parts = fc.constantFrom(
        ...'\'"`\\$(){}[]<>|&;#=*-./~ \n\0é',
        'git ',
        'gti ',
        'cd ',
        'cp ',
        '--',
        'sudo ',
        'constructor ',
        '__proto__',
        'ы',
      )
      const text = fc.array(parts, {maxLength: 14}).map((all) => all.join(''))
      await fc.assert(
        fc.asyncProperty(
          text,
          fc.constantFrom(undefined, 0, 1),
          fc.option(
            text.map((each) => `Did you mean ${each}? run \`${each}\``),
            {nil: undefined},
          ),
          async (line, exitCode, output) => {
            const warnings = []
            expect(await fixes(sandbox, line, {exitCode, output, shell, warnings})).not.to.include(line)
            expect(warnings).to.deep.equal([])
          },
        ),
        SEED,
      )
    })
  }
})
