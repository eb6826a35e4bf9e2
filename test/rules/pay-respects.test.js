import {expect} from 'chai'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor, fixes, standIns} from '../helpers/engine.js'

/** Asks about lines with one section of these suggestions, for the error "stuck". */
function withSection(...suggest) {
  const sandbox = standIns('tool')
  const section = `[[match_err]]\npattern = ["stuck"]\nsuggest = [${suggest.map((text) => `'''\n${text} '''`)}]`
  sandbox.write('~/.config/pay-respects/rules/tool.toml', `command = "tool"\n${section}\n`)
  const warnings = []
  const ask = (line, options = {exitCode: 1, output: 'stuck'}) => fixes(sandbox, line, {warnings, ...options})
  return {ask, warnings}
}

describe('rule files in the format of pay-respects', () => {
  it('load from its own folder, with extends and the general file', async () => {
    const sandbox = standIns('tool other')
    const folder = '~/.config/pay-respects/rules'
    sandbox.write(
      `${folder}/tool.toml`,
      `command = "tool"\n[[match_err]]\npattern = ["no such verb"]\nsuggest = ['''\n#[executable(git), !cmd_contains(--dry),\n min_length(2)]\n{{command[0]}} {{typo[1](\nlaunch,\nland)}} {{command[2:]}} ''', '''\n#[shell(fish)]\nnever''', '''\nmkdir x &&\n{{command}}''']\n`,
    )
    sandbox.write(`${folder}/other.toml`, 'command = "other"\nextends = ["tool"]\n')
    sandbox.write(
      `${folder}/_PR_GENERAL.toml`,
      `command = "_PR_GENERAL"\n[[match_err]]\npattern = ["out of fuel"]\nsuggest = ["refuel {{err::tank (\\\\d)}} && {{command}}"]\n`,
    )
    const failed = {exitCode: 1, output: 'No  such\nVERB'}
    expect(await fixes(sandbox, 'tool lanuch now', failed)).to.deep.equal([
      'tool launch now',
      'mkdir x && tool lanuch now',
    ])
    expect((await fixes(sandbox, 'other lnad', failed))[0]).to.equal('other land')
    expect(await fixes(sandbox, 'node x', {exitCode: 1, output: 'Out of fuel: tank 1, tank 2'})).to.deep.equal([
      'refuel 1 2 && node x',
    ])
  })

  it('offer an INLINE suggestion before the line runs too, whatever the patterns', async () => {
    const {ask, warnings} = withSection('#[INLINE, length(2)]\ntool a', '#[length(3),\nINLINE]\ntool b', 'tool c')
    expect(await ask('tool x', {})).to.deep.equal(['tool a'])
    expect(await ask('tool x y', {})).to.deep.equal(['tool b'])
    expect(await ask('tool x')).to.deep.equal(['tool a', 'tool c'])
    expect(await ask('tool x', {exitCode: 1, output: 'other'})).to.deep.equal([])
    expect(await ask('tool x', {exitCode: 1})).to.deep.equal([])
    expect(warnings).to.deep.equal([])
  })

  it('leave INLINE out of the question about an unknown command', async () => {
    const sandbox = standIns('tool')
    sandbox.write('~/.config/pay-respects/rules/tool.toml', '[[match_err]]\nsuggest = ["#[INLINE]\\ntool a"]')
    const first = async (isUnasked) => {
      const context = contextFor(sandbox)
      return (await findSuggestions({context, isUnasked, line: 'tool x && gti status'}))[0].command
    }
    expect(await first(false)).to.match(/^tool a /)
    expect(await first(true)).to.equal('tool x && git status')
  })

  it('share their rules with a command under extends that has none to lend', async () => {
    const sandbox = standIns('tool twin')
    const section = '[[match_err]]\nsuggest = ["{{command[0]}} mended"]'
    sandbox.write('~/.config/pay-respects/rules/tool.toml', `extends = ["twin", "git"]\n${section}`)
    expect(await fixes(sandbox, 'twin', {exitCode: 1})).to.deep.equal(['twin mended'])
    expect(await fixes(sandbox, 'git', {exitCode: 1})).to.not.include('git mended')
  })

  it('take conditions on several lines or on the line of the fix, and an index without its ]', async () => {
    const {ask, warnings} = withSection(
      '#[length(1),]\n#[shell(zsh)]\ntool a',
      '#[length(1)] tool b',
      '#[shell(bash)]\n#[INLINE]\n{{command[0}} c',
    )
    expect(await ask('tool')).to.deep.equal(['tool b', 'tool c'])
    expect(warnings).to.deep.equal([])
  })

  it('skip only the suggestion that names a FUNCTION, or that is broken', async () => {
    const {ask, warnings} = withSection(
      '#[FUNCTION]\nCompiled',
      '#[length(1), FUNCTION, INLINE]\nOther',
      '{{nope}}',
      'tool a',
    )
    expect(await ask('tool')).to.deep.equal(['tool a'])
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.match(/tool.toml:9: unknown placeholder "nope"/)
  })

  it('read cmd_contains and err_contains as regular expressions', async () => {
    const {ask, warnings} = withSection(
      '#[cmd_contains(^sudo .*-(a|b)$)]\ntool one',
      '#[err_contains(at \\d{1\\,2}\\, really), !cmd_contains(INLINE)]\ntool two',
      '#[cmd_contains(c++)]\ntool three',
    )
    expect(await ask('sudo tool -b')).to.deep.equal(['sudo tool one'])
    expect(await ask('tool -b')).to.deep.equal([])
    expect(await ask('tool', {exitCode: 1, output: 'Stuck AT 12,\n really'})).to.deep.equal(['tool two'])
    expect(await ask('tool', {exitCode: 1, output: 'stuck at 123, really'})).to.deep.equal([])
    expect(await ask('tool c++')).to.deep.equal(['tool three'])
    expect(warnings).to.deep.equal([])
  })

  it('keep a quoted value one word, however the template makes it', async () => {
    const output = 'stuck: pass `--features="a b" -v`, for needs `a`, needs `b`'
    const fixOf = async (template, line = 'tool') => (await withSection(template).ask(line, {exitCode: 1, output}))[0]
    expect(await fixOf('tool {{err::pass `(.*?)`}}')).to.equal("tool '--features=a b' -v")
    expect(await fixOf('tool --features="{{err::needs `(\\w)`}}"')).to.equal('tool --features="a b"')
    expect(await fixOf('tool --features="{{err::="(.*)"}}"')).to.equal("tool '--features=a b'")
    expect(await fixOf('tool x {{opt::(--features="[^"]*")}}', 'tool --features="a b"')).to.equal(
      'tool x --features="a b"',
    )
  })

  it('heed letter case in {{err}}, and take empty brackets for no index', async () => {
    const {ask} = withSection('tool {{err::([A-Z]+)}}', 'tool {{select[](a, b)}}')
    expect(await ask('tool', {exitCode: 1, output: 'stuck in MUD'})).to.deep.equal(['tool MUD', 'tool a', 'tool b'])
  })
})
