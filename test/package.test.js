import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import {ROOT, Sandbox} from './helpers/sandbox.js'
import {closeTerminals, openShell, SETUPS} from './helpers/terminal.js'

// npm keeps its own settings and cache, but not the settings of the run that started these tests.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:config_(?:local_|global_)?prefix|package|lifecycle)/.test(name),
  ),
)
const run = (cwd, file, ...args) => execFileSync(file, args, {cwd, encoding: 'utf8', env, stdio: 'pipe'})

async function doesTheMainJob(entry, node, shells) {
  for (const shell of shells) {
    const sandbox = Object.assign(new Sandbox().programs('git'), {entry, node})
    const init = sandbox.cli('init', shell).stdout
    expect(init).to.include(node).and.not.include(`${ROOT}/bin`)
    sandbox.write(SETUPS[shell].profile, SETUPS[shell].prompt + init)
    const terminal = await openShell(shell, sandbox)
    expect(await terminal.ask('gti sttaus')).to.include('Did you mean git status?')
    await terminal.answer('a', 'ran:git[status]')
    await terminal.run('mkdir a/b')
    expect(await (await openShell(shell, sandbox)).run('gti log')).to.equal('ran:git[log]')
    expect(await terminal.ask('f')).to.include('mkdir -p a/b')
  }
}

describe('the package, installed outside the checkout', function () {
  this.timeout(900_000)
  afterEach(closeTerminals)
  const {work} = new Sandbox()
  const packed = path.join(work, 'packed/bin/corrector')

  before(() => {
    // A copy of what a commit would hold, since packing rebuilds, and other tests are using this build.
    for (const file of run(ROOT, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n')) {
      if (fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(work, 'source', file))
    }
    run(
      `${work}/source`,
      'sh',
      '-c',
      'git init -q && git add -A && git -c user.name=me -c user.email=me@example.com commit -qm source',
    )
    run(`${work}/source`, 'npm', 'pack', '--pack-destination', work)
    run(
      work,
      'npm',
      'install',
      '--global',
      '--prefix',
      `${work}/packed`,
      ...fs
        .readdirSync(work)
        .filter((name) => name.endsWith('.tgz'))
        .map((name) => `./${name}`),
    )
  })

  it('does the main job from npm pack, in bash and pwsh', () =>
    doesTheMainJob(packed, process.execPath, ['bash', 'pwsh']))

  for (const major of [22, 24]) {
    it(`does the main job on Node ${major}`, () => {
      const folder = `${ROOT}/.tools/node${major}/node_modules`
      const node = fs.realpathSync(
        `${folder}/${fs.readdirSync(folder).find((name) => name.startsWith('node-'))}/bin/node`,
      )
      expect(run(work, node, '--version')).to.match(new RegExp(`^v${major}`))
      return doesTheMainJob(packed, node, ['zsh'])
    })
  }

  it('does the main job from a local git URL', () => {
    run(work, 'npm', 'install', '--global', '--prefix', `${work}/cloned`, `git+file://${work}/source`)
    return doesTheMainJob(`${work}/cloned/bin/corrector`, process.execPath, ['bash'])
  })

  it('exports suggest, the helpers and their types', () => {
    const folder = `${work}/packed/lib`
    fs.writeFileSync(
      `${folder}/use.mts`,
      `import {and, closest, quote, type RuleModule, suggest} from 'corrector'
      const rule: RuleModule = {getNewCommand: ({script}) => script, match: ({args}) => args.length > 0}
      const [fix] = await suggest('exut', {env: {HOME: '${work}'}, shell: 'zsh'})
      console.log(fix?.command, and('a', quote('b c', 'bash')), closest('stpo', ['stop']), typeof rule.match)`,
    )
    run(
      folder,
      process.execPath,
      `${ROOT}/node_modules/typescript/bin/tsc`,
      '--strict',
      '--module',
      'nodenext',
      '--skipLibCheck',
      '--typeRoots',
      `${ROOT}/node_modules/@types`,
      '--types',
      'node',
      'use.mts',
    )
    expect(run(folder, process.execPath, 'use.mjs')).to.equal("exit a && 'b c' [ 'stop' ] function\n")
  })
})
