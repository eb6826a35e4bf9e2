import {expect} from 'chai'
import {loadSettings} from '../../dist/store/settings/index.js'
import {Sandbox} from '../helpers/sandbox.js'

function load(content, env = {}) {
  const sandbox = new Sandbox()
  Object.assign(sandbox.env, env)
  sandbox.write('~/.config/corrector/config.yaml', content)
  const warnings = []
  const settings = loadSettings(sandbox.machine, (message) => warnings.push(message.replace(/^.*config.yaml:/, '')))
  return {settings, warnings}
}

describe('a settings file with a syntax error', () => {
  const faults = [
    'color: [never',
    'color: "never',
    "color: 'never",
    'color:never',
    'color: a: b',
    '\tcolor: never',
    '  color: never',
    'disable_rules: *-push',
    '```',
    '- color',
  ]
  for (const fault of faults) {
    it(`keeps its other entries and names the line of ${JSON.stringify(fault)}`, () => {
      const {settings, warnings} = load(
        `# mine\nhistory: false\nhint_level: 5\n${fault}\nenable_rules:\n  - a\n\n  - b\npriorities: {\n  c: 1\n}\nconfirm: no\n`,
      )
      expect(settings).to.deep.include({
        confirm: false,
        enable_rules: ['a', 'b'],
        hint_level: 5,
        history: false,
        priorities: {c: 1},
      })
      expect(warnings).to.have.length(1)
      expect(warnings[0]).to.match(/^4: /)
    })
  }

  it('names a fault inside a list once, and keeps its other items', () => {
    const {settings, warnings} = load('disable_rules:\n  - a\n  - "b\n  - c\nsimilarity: 0.7\n')
    expect(settings).to.deep.include({disable_rules: ['a', 'c'], history: true, similarity: 0.7})
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.match(/^3: /)
  })
})

describe('a fault in the settings', () => {
  const cases = [
    ['color: never\nsettings:\n  a: 1', {color: 'never'}, /^2: unknown setting/],
    ['priorities:\n  a: 1\n  b: x\n  c: 3', {priorities: {a: 1, c: 3}}, /^3: priorities must/],
    ['priorities:\n  a: 1\n  b: [\n  c: 3', {priorities: {a: 1, c: 3}}, /^3: /],
    ['  hint_level: 5\n  color: [\n  skip_path:\n    - a', {hint_level: 5, skip_path: ['a']}, /^2: /],
    [
      '{\n "confirm": false,\n "color": "never"\n "hint_level": 5\n}',
      {color: 'never', confirm: false, hint_level: 5},
      /^[34]: /,
    ],
    ['color: never\n---\nconfirm: no', {color: 'never', confirm: false}, /^2: --- starts a second document/],
    ['confirm: no\ndisable_rules: *-push', {confirm: false}, /^2: .*put the value in single quotes/],
  ]
  for (const [content, kept, warning] of cases) {
    it(`costs only its own line in ${JSON.stringify(content)}`, () => {
      const {settings, warnings} = load(content)
      expect(settings).to.deep.include(kept)
      expect(warnings).to.have.length(1)
      expect(warnings[0]).to.match(warning)
    })
  }
})

describe('history', () => {
  it('is off, and the warning says so, whenever its setting may have been lost', () => {
    const doubtful = [
      'history:false',
      'history = false\ncolor: never',
      'history: "false\n',
      'history: flase',
      'histroy: false',
      'history: false\nhistory: true',
      'color:\n  history: false',
      'version: 2\nhistory: false',
      Buffer.from('privilege_command: caf\xe9\nhistory: false\n', 'latin1'),
    ]
    for (const content of doubtful) {
      const {settings, warnings} = load(content)
      expect(settings.history, String(content)).to.equal(false)
      expect(warnings[0], String(content)).to.include('history is off')
    }
    expect(load('', {CORRECTOR_HISTORY: 'flase'}).settings.history).to.equal(false)
  })

  it('stays on beside a fault in another setting', () => {
    for (const content of ['color: [', 'colr: never', '# history\nhint_level: 99'])
      expect(load(content).settings.history, content).to.equal(true)
  })
})
