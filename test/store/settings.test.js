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

  it('names a fault inside a list once, and keeps the items above it', () => {
    const {settings, warnings} = load('disable_rules:\n  - a\n  - "b\n  - c\nsimilarity: 0.7\n')
    expect(settings).to.deep.include({disable_rules: ['a'], history: true, similarity: 0.7})
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.match(/^3: /)
  })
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
