import {expect} from 'chai'
import fc from 'fast-check'
import {checkGeneral} from '../../dist/doctor/general.js'
import {readYamlRules} from '../../dist/rules/load/read-yaml.js'
import {parseConditions, parseTemplate} from '../../dist/rules/template/parse.js'
import {fixes, SEED, standIns, suggestions} from '../helpers/engine.js'

const RULES = '~/.config/corrector/rules'

/** The fixes of one rule for the program `tool`. */
async function apply(rule, line, {files = [], ...options} = {}) {
  const sandbox = standIns('tool')
  sandbox.env.PATH += ':/bin'
  for (const name of files) sandbox.write(name)
  sandbox.write(`${RULES}/tool.yaml`, JSON.stringify({commands: ['tool'], rules: [{name: 'mine', ...rule}]}))
  const warnings = []
  const found = await suggestions(sandbox, line, {exitCode: 1, warnings, ...options})
  expect(warnings).to.deep.equal([])
  expect(sandbox.exists('owned')).to.equal(false)
  return found.filter((fix) => fix.rule === 'mine').map(({command}) => command)
}

describe('placeholders', () => {
  const cases = [
    ['x {{command}}', 'tool  "a b"', ['x tool  "a b"']],
    ['{{command[0]}} {{command[-1]}} {{command[1:2]}}', 'tool a b c', ['tool c a b']],
    ['{{command[:-2]}} x {{command[5:]}} y', 'tool a b', ['tool a x y']],
    ['x {{command[3]}}', 'tool a', []],
    ['tool {{typo[1](start, stop)}}', 'tool strat', ['tool start']],
    ['tool {{typo[1](start, stop)}}', 'tool zzzz', []],
    ['tool {{typo[1](path)}}', 'tool kubectll', ['tool kubectl']],
    ['tool {{typo[1:](file)}}', 'tool ntoes "my fiel"', ["tool notes 'my file'"]],
    ['tool {{typo[1]({{shell(echo alpha; echo "be ta")}})}}', 'tool beta', ["tool 'be ta'"]],
    ['tool {{select[1](red, blue)}} --as {{selection}}', 'tool bleu', ['tool blue --as blue', 'tool red --as red']],
    ['tool {{command[1]}} x {{opt::\\s(-\\w+)}}', 'tool -v a -q', ['tool a x -v -q']],
    ['tool x {{opt::--none}}', 'tool a', ['tool x']],
    ['tool {{cmd::id=(\\d{2})}}', 'tool id=123', ['tool 12']],
    ['tool -m "{{command[1]}}"', 'tool "a $B"', ['tool -m "a $B"']],
    ['tool -m "{{command[1]}}"', "tool 'a $B'", ["tool -m 'a $B'"]],
    ["tool -m '{{command[1]}}'", 'tool a\\ b', ["tool -m 'a b'"]],
    ['tool "{{command}}"', 'tool "a; b"', [`tool 'tool "a; b"'`]],
    ['tool {{cmd::(?xi) A \\s? (\\d) # one digit}}', 'tool a1', ['tool 1']],
    ['tool {{cmd::\\x{61}([[:^alpha:]]+)}}', 'tool a12b', ['tool 12']],
    ['tool --format {{.Names}} {{err::(?P<name>[[:upper:]]+): }}', 'tool', ['tool --format {{.Names}} OOPS']],
  ]
  for (const [suggest, line, expected] of cases) {
    it(`renders ${suggest} for ${line}`, async () => {
      expect(await apply({suggest}, line, {files: ['notes', 'my file'], output: 'OOPS: no'})).to.deep.equal(expected)
    })
  }

  it('quotes captured text wherever it lands, and never lets control characters through', async () => {
    const output = "bad <a'; $(touch owned)\x07>"
    const err = '{{err::<(.*)>}}'
    const quoted = 'a\\047; $(touch owned)\\007'
    expect(
      await apply(
        {
          suggest: [
            `tool ${err}`,
            `tool "x ${err}"`,
            `tool "$HOME/${err}"`,
            `tool {{shell(printf %s {{err::<(.*\\))}})}}.txt`,
          ],
        },
        'tool',
        {output},
      ),
    ).to.deep.equal([
      `tool $'${quoted}'`,
      `tool $'x ${quoted}'`,
      `tool "$HOME/"$'${quoted}'""`,
      "tool 'a'\\''; $(touch owned).txt'",
    ])
    expect(await apply({suggest: `tool ${err}.txt`}, 'tool', {output: "<it's>", shell: 'pwsh'})).to.deep.equal([
      "tool 'it''s.txt'",
    ])
    expect(await apply({suggest: err}, 'tool', {output: '<tool go; touch owned>'})).to.deep.equal([
      "tool 'go;' touch owned",
    ])
  })

  it("does not run the user's own substitutions inside {{shell}}, nor turn quoted text into code", async () => {
    expect(await apply({suggest: 'tool {{shell(echo {{command[1]}})}}'}, 'tool $(touch owned)')).to.deep.equal([
      "tool '$(touch owned)'",
    ])
    expect(await apply({suggest: 'tool x {{cmd::"(.*)"}}'}, 'tool "a; b"')).to.deep.equal(["tool x 'a; b'"])
  })

  it('never crash their parser', () => {
    const parts = fc.constantFrom(
      '{{',
      '}}',
      '(',
      ')',
      '[',
      ']',
      '::',
      ',',
      '!',
      '\\',
      '1',
      ':',
      ' ',
      'command',
      'typo',
      'shell',
      'err',
      'any',
      'sub',
      'matches',
      'git',
    )
    fc.assert(
      fc.property(fc.array(parts, {maxLength: 25}), (all) => {
        for (const parse of [parseTemplate, parseConditions]) {
          try {
            expect(parse(all.join(''))).to.be.an('array')
          } catch (error) {
            expect(error.constructor.name).to.be.oneOf(['UserError', 'SyntaxError'])
          }
        }
      }),
      {...SEED, numRuns: 3000},
    )
    expect(() => parseTemplate('{{shell('.repeat(5000))).to.throw('limit of 32')
  })
})

describe('conditions', () => {
  it('hold or not, and each can be negated', async () => {
    const holding = [
      'executable(git)',
      'cmd_contains(-v a)',
      'err_contains(NO, sir)',
      'length(3)',
      'min_length(3)',
      'max_length(3)',
      'shell(zsh, bash)',
      'exit(2, 1)',
      'platform(linux)',
      'file({{arg[1]}})',
      'dir(.)',
      'exists(a)',
      'flag(-v)',
      'any(root, output)',
    ]
    const failing = [
      'executable(absent)',
      'cmd_contains(zz)',
      'err_contains(yes)',
      'length(2)',
      'min_length(4)',
      'max_length(2)',
      'shell(nushell)',
      'exit(0)',
      'platform(windows)',
      'file(.)',
      'git(repo)',
    ]
    const suggest = [...holding, ...failing].flatMap((when, index) => [
      {fix: `tool yes${index}`, when},
      {fix: `tool not${index}`, when: `!${when}`},
    ])
    for (let at = 0; at < suggest.length; at += 2) {
      const expected = `tool ${at / 2 < holding.length ? 'yes' : 'not'}${at / 2}`
      expect(
        await apply({suggest: suggest.slice(at, at + 2)}, 'tool -v a', {files: ['a'], output: 'No, sir'}),
        suggest[at].when,
      ).to.deep.equal([expected])
    }
  })
})

describe('a fix from a rule', () => {
  const chain = {suggest: 'mkdir -p out && {{command}} --again'}

  it('keeps wrappers, assignments, aliases, pipes and redirections as typed', async () => {
    expect(await apply(chain, 'ls | A=1 doas -u me tool x 2>log; ls')).to.deep.equal([
      'doas -u me mkdir -p out && ls | A=1 doas -u me tool x --again 2>log; ls',
    ])
    expect(await apply({...chain, when: 'subcommand(go)'}, 'tg x', {live: {aliases: {tg: 'tool go'}}})).to.deep.equal([
      'mkdir -p out && tg x --again',
    ])
  })

  it('runs an added step of the same program as the same user, with the same variables', async () => {
    const rule = {suggest: '{{tool}} login && {{command}}'}
    expect(await apply(rule, 'HOST=lab sudo -u app env DB=test timeout 5 tool --quiet push')).to.deep.equal([
      'HOST=lab sudo -u app env DB=test tool --quiet login && HOST=lab sudo -u app env DB=test timeout 5 tool --quiet push',
    ])
  })

  it('loses only its sudo to {{unwrapped}}, wherever that stands', async () => {
    const rule = {suggest: 'ls && {{unwrapped}} --again && ls -l', reason: 'try {{unwrapped}}'}
    expect(await apply(rule, 'sudo -u app A=1 nice tool x | cat')).to.deep.equal([
      'ls && A=1 nice tool x --again | cat && ls -l',
    ])
    expect(await apply({suggest: 'time {{unwrapped}}'}, 'doas tool x')).to.deep.equal(['time tool x'])
    expect(await apply({suggest: 'sh -c {{string({{unwrapped}})}}'}, 'sudo tool x')).to.deep.equal(["sh -c 'tool x'"])
    expect(await apply({suggest: '{{sub({{unwrapped}}, x$, y)}}'}, 'sudo tool x')).to.deep.equal(['tool y'])
    expect(await apply(rule, 'tool sudo x')).to.deep.equal([])
  })

  it('is known from an error or proof, and a guess from clues alone', async () => {
    const sandbox = standIns('tool')
    const rule = {name: 'mine', errors: 'broken', proof: 'exit(3)', clues: 'exit(3, 4)', suggest: 'tool mend'}
    sandbox.write(`${RULES}/tool.yaml`, JSON.stringify({commands: ['tool'], rules: [rule]}))
    const isGuess = async (exitCode, output) =>
      (await suggestions(sandbox, 'tool', {exitCode, output})).map((fix) => fix.isGuess)
    expect([
      await isGuess(5, 'broken'),
      await isGuess(3),
      await isGuess(4),
      await isGuess(4, 'other'),
      await isGuess(5),
    ]).to.deep.equal([[false], [false], [true], [true], []])
  })

  it("is chained in each shell's own syntax", async () => {
    expect(await apply(chain, 'tool', {shell: 'nu'})).to.deep.equal(['mkdir out; tool --again'])
    expect(await apply(chain, 'tool', {isWindowsPowerShell: true, shell: 'pwsh'})).to.deep.equal([
      'mkdir -p out; if ($?) { tool --again }',
    ])
  })

  it('comes after a success only from a rule meant for that, and without output only from one that can do without', async () => {
    expect(await apply(chain, 'tool', {exitCode: 0})).to.deep.equal([])
    expect(await apply({...chain, on: 'success'}, 'tool', {exitCode: 0})).to.have.length(1)
    expect(await apply({...chain, errors: 'x'}, 'tool')).to.deep.equal([])
    expect(await apply({...chain, errors: 'x', needs_output: false}, 'tool')).to.have.length(1)
  })
})

describe('rule files', () => {
  const rule = (name, fix, more = '') => `  - {name: ${name}, commands: tool, suggest: ${fix}${more}}\n`

  it('load from the config and data folders in order, never from the working folder; equal fixes merge', async () => {
    const sandbox = standIns('tool')
    const folders = [
      RULES,
      '../etc/corrector/rules',
      '../share/corrector/rules',
      'corrector/rules',
      '.config/corrector/rules',
      'rules',
    ]
    for (const [index, folder] of folders.entries())
      sandbox.write(`${folder}/a.yml`, `rules:\n${rule(`r${index}`, `[tool ${index}, tool same]`)}`)
    sandbox.env.XDG_DATA_DIRS += ':.'
    expect(await fixes(sandbox, 'tool', {exitCode: 1})).to.deep.equal(['tool 0', 'tool 1', 'tool 2', 'tool same'])
    const windows = {env: {APPDATA: sandbox.path('../etc'), USERPROFILE: sandbox.home}, platform: 'win32'}
    expect(await fixes(sandbox, 'tool', {exitCode: 1, machine: windows})).to.deep.equal(['tool 1', 'tool same'])
  })

  it('follow the settings for on, off and priority, and replace a built-in rule by name', async () => {
    const sandbox = standIns('tool')
    sandbox.write(
      `${RULES}/a.yaml`,
      `rules:\n${rule('one', 'tool 1')}${rule('two', 'tool 2')}${rule('off', 'tool 3', ', enabled: false')}${rule('cd-create', 'x', ', enabled: false')}`,
    )
    Object.assign(sandbox.env, {
      CORRECTOR_DISABLE_RULES: 'o*,command',
      CORRECTOR_ENABLE_RULES: 'off',
      CORRECTOR_PRIORITIES: 'off=5',
    })
    expect(await fixes(sandbox, 'tool', {exitCode: 1})).to.deep.equal(['tool 3', 'tool 2'])
    expect([...(await fixes(sandbox, 'cd nowhere', {exitCode: 1})), ...(await fixes(sandbox, 'gti'))]).to.deep.equal([])
  })

  it('skip a broken rule with file, line and cause, and go on', async () => {
    const sandbox = standIns('tool')
    const rules = [
      rule('a', '"{{comand}}"'),
      rule('b', 'x', ', errors: "("'),
      rule('c', 'x', ', priorty: 1'),
      rule('d', 'x', ', when: lenght(1)'),
      rule('e', 'x', ', errors: "^(a+)+$"'),
      rule('f', 'x', `, when: 'cmd_matches((a+)+b)'`),
      rule('good', 'tool ok'),
    ]
    sandbox.write(`${RULES}/a.yaml`, `rules:\n${rules.join('')}`)
    sandbox.write(`${RULES}/b.yaml`, 'rules:\n  - name: [\n')
    sandbox.write(`${RULES}/c.toml`, 'command = "tool"\n[[match_err]]\npattern = [\n')
    sandbox.write(`${RULES}/d.mjs`, '\n\nexport const match = (\n')
    sandbox.write(
      `${RULES}/throws.mjs`,
      'export const getNewCommand = () => "x"\nexport const match = () => nothing.here\n',
    )
    sandbox.write(
      `${RULES}/waits.mjs`,
      'export const getNewCommand = () => "x"\nexport function match() { for (;;); }\n',
    )
    sandbox.write(`${RULES}/g.yaml`, 'version: 2\n')
    sandbox.write(`${RULES}/h.yaml`, '#'.repeat(2 ** 20 + 1))
    sandbox.write(`${RULES}/i.yaml`, `rules:\n${rule('good', 'tool other')}`)
    sandbox.env.CORRECTOR_TIME_LIMIT = '0.3'
    const warnings = []
    expect(
      await fixes(sandbox, `tool ${'a'.repeat(50)}`, {exitCode: 1, output: `${'a'.repeat(50)}!`, warnings}),
    ).to.deep.equal(['tool ok'])
    const expected = [
      /a.yaml:2: .*Did you mean command\?/,
      /a.yaml:3: Invalid regular/,
      /a.yaml:4: .*Did you mean priority\?/,
      /a.yaml:5: .*Did you mean length\?/,
      /b.yaml:\d: /,
      /c.toml:\d: /,
      /d.mjs:4: /,
      /g.yaml:1: .*newer/,
      /h.yaml: larger than/,
      /i.yaml:2: the name good is taken by .*a.yaml:8/,
      /a.yaml:6: rule e .*took more/,
      /a.yaml:7: rule f .*took more/,
      /throws.mjs:2: .*nothing is not defined/,
      /waits.mjs:\d: .*took more/,
    ]
    expect(warnings, warnings.join('\n')).to.have.length(expected.length)
    for (const [index, pattern] of expected.entries()) expect(warnings[index]).to.match(pattern)
  })

  it('warn once after each change, and always in rules list and doctor', async () => {
    const sandbox = standIns('tool')
    const count = async () => {
      const warnings = []
      await fixes(sandbox, 'tool', {exitCode: 1, warnings})
      return warnings.length
    }
    sandbox.write(`${RULES}/a.yaml`, `rules:\n${rule('a', '"{{comand}}"')}`)
    expect([await count(), await count()]).to.deep.equal([1, 0])
    sandbox.write(`${RULES}/a.yaml`, `rules:\n${rule('a', '"{{comand}}"')}# still broken\n`)
    expect([await count(), await count()]).to.deep.equal([1, 0])
    expect(sandbox.cli('rules', 'list').stderr).to.include('a.yaml:2: unknown placeholder')
    expect(JSON.stringify(await checkGeneral(sandbox.machine))).to.include('a.yaml:2: unknown placeholder')
  })

  it('show a rule that broke in use in rules list and doctor, until its file changes', async () => {
    const sandbox = standIns('tool')
    const code = 'export const getNewCommand = () => "x"\nexport const match = () => '
    sandbox.write(`${RULES}/a.mjs`, `${code}nothing.here\n`)
    await fixes(sandbox, 'tool', {exitCode: 1, warnings: []})
    expect(sandbox.cli('rules', 'list').stderr).to.include('a.mjs:2: rule a is skipped')
    expect(JSON.stringify(await checkGeneral(sandbox.machine))).to.include('a.mjs:2: rule a is skipped')
    sandbox.write(`${RULES}/a.mjs`, `${code}false\n`)
    expect(JSON.stringify(await checkGeneral(sandbox.machine))).to.not.include('a.mjs')
  })

  const faults = {
    'suggest: {{command}} -v': /single quotes/,
    'errors: error: no': /single quotes/,
    'when: ! root': /takes ! for a tag; put the value in single quotes$/,
    'when: !exit(1), root': /single quotes/,
    'reason: "open': /closing/,
    'errors: [a, b': /end with a \]/,
    "errors: '\\p{L}'": /not supported/,
  }
  for (const [fault, message] of Object.entries(faults)) {
    it(`lose one rule only to ${fault}, and name its line`, () => {
      const broken = `  - name: b\n    ${fault}\n    ${fault.startsWith('suggest') ? 'on: typing' : 'suggest: x'}\n\n`
      const text = `rules:\n${rule('a', 'x')}${broken}${rule('c', 'x')}commands: [tool]\n`
      const {problems, rules} = readYamlRules(text, 'f')
      expect(rules.map(({name, source}) => `${name} ${source}`)).to.deep.equal(['a f:2', 'c f:7'])
      expect(problems).to.have.length(1)
      expect(problems[0])
        .to.match(/^f:4: /)
        .and.match(message)
    })
  }

  it('may name a rule in any script, and the settings may too', async () => {
    const sandbox = standIns('tool')
    sandbox.write(
      `${RULES}/a.yaml`,
      `rules:\n${rule('вход', 'tool 1')}${rule('登录', 'tool 2')}${rule('लॉगिन-2', 'tool 3')}${rule('می\u200Cرود', 'tool 4')}${rule('ログ・イン', 'tool 5')}`,
    )
    sandbox.env.CORRECTOR_DISABLE_RULES = 'вход'
    expect((await suggestions(sandbox, 'tool', {exitCode: 1})).map((fix) => fix.rule)).to.deep.equal([
      '登录',
      'लॉगिन-2',
      'می\u200Cرود',
      'ログ・イン',
    ])
  })

  it('give a priority as a number, a band, or a band with an offset', () => {
    const read = (priority) => readYamlRules(`rules:\n${rule('a', 'x', `, priority: ${priority}`)}`, 'f')
    const spellings = ['5', '"1700"', 'state', 'state - 10', 'State+10', 'last_resort']
    expect(spellings.map((each) => read(each).rules[0].priority)).to.deep.equal([5, 1700, 1700, 1690, 1710, 3000])
    for (const wrong of ['stat', 'taught', 'certain - 1000', 'state - x'])
      expect(read(wrong).problems.join(), wrong).to.match(/^f:2: priority must be .* certain, spelling, /)
  })

  it('name what pasting from a web page left in them', async () => {
    const sandbox = standIns('tool')
    sandbox.write(`${RULES}/a.yaml`, '```yaml\nrules: []\n```\n')
    sandbox.write(`${RULES}/b.yaml`, 'version:\u00A01\nrules: []\n')
    sandbox.write(`${RULES}/c.toml`, '# mine\ncommand =\u00A0"tool"\n')
    const warnings = []
    await fixes(sandbox, 'tool x', {exitCode: 1, warnings})
    expect(warnings.join('\n')).to.match(
      /a.yaml:1: .*Markdown fence.*\n.*b.yaml:1: .*no-break.*\n.*c.toml:2: .*no-break/,
    )
  })

  it('stop a slow {{shell}}', async () => {
    const sandbox = standIns('tool')
    sandbox.write(
      `${RULES}/a.yaml`,
      `rules:\n${rule('slow', '["tool {{shell(/bin/sleep 600 | /bin/cat)}}", tool next]')}`,
    )
    sandbox.env.CORRECTOR_TIME_LIMIT = '0.2'
    expect(await fixes(sandbox, 'tool', {exitCode: 1})).to.deep.equal(['tool next'])
  })

  it("wait for a {{shell}} in a rule's reason, and start it once", async () => {
    const sandbox = standIns('tool').program('why', 'echo run >>runs; /bin/sleep 0.4; echo because')
    sandbox.write(
      `${RULES}/a.yaml`,
      'rules:\n  - {name: slow, commands: tool, suggest: tool next, reason: "{{shell(why)}}"}\n',
    )
    sandbox.env.CORRECTOR_TIME_LIMIT = '30'
    expect(await fixes(sandbox, 'tool', {exitCode: 1})).to.deep.equal(['tool next'])
    expect(sandbox.read('runs')).to.equal('run\n')
  })

  it('can be JavaScript, whose side effect waits for a yes', async () => {
    const sandbox = standIns('tool')
    const code = `import fs from 'node:fs'
      export const priority = 5
      export const match = async ({program, args}) => program === 'tool' && args[0] === 'stpo'
      export const getNewCommand = ({args, script}, {and, closest, quote, replaceArgument}) =>
        [replaceArgument(args[0], closest(args[0], ['stop'])[0]), and('ls ' + quote('a b'), script), 'tool \\x1b[2J']
      export const sideEffect = ({cwd}, fix) => fs.writeFileSync(cwd + '/effect', fix)`
    sandbox.write(`${RULES}/code.js`, code)
    sandbox.write(
      `${RULES}/more.cjs`,
      `module.exports = {match: () => true, getNewCommand: () => 'no', requiresOutput: true}`,
    )
    sandbox.write(
      `${RULES}/off.mjs`,
      `export default {match: () => true, getNewCommand: () => 'no', enabledByDefault: false}`,
    )
    const found = await suggestions(sandbox, 'sudo tool stpo', {exitCode: 2})
    expect(found.map(({command}) => command)).to.deep.equal(['sudo tool stop', "sudo ls 'a b' && sudo tool stpo"])
    expect(sandbox.exists('effect')).to.equal(false)
    found[0].sideEffect()
    expect(sandbox.read('effect')).to.equal('sudo tool stop')
  })
})
