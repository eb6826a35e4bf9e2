import {expect} from 'chai'
import {readMakeRecipe} from '../../dist/context/recipes.js'
import {listTasks} from '../../dist/project/tasks.js'
import {Sandbox} from '../helpers/sandbox.js'

function list(name, lines) {
  const sandbox = new Sandbox()
  sandbox.write(name, lines.join('\n'))
  const warnings = []
  return {tasks: listTasks(sandbox.work, (message) => warnings.push(message)), warnings}
}

describe("a project's commands", () => {
  it("are a Makefile's targets, not the words of its functions and directives", () => {
    const {tasks} = list('Makefile', [
      '$(info Building for: linux)',
      '$(if $(shell date (x)),$(warning it is late: go home))',
      '${info braces too: yes}',
      'vpath %.c a:b',
      'ifeq ($(HOST),db:5432)',
      'else ifneq "one" "two:three"',
      'endif',
      'export PATHS src:lib',
      'override define HELP',
      'usage: make all',
      'endef',
      '$(OBJS:.c=.o) docs $(BIN): ; @true',
      'all lint: docs',
      'export : all',
      'load-data:',
    ])
    expect(tasks.map(({name}) => name)).to.deep.equal(['docs', 'all', 'lint', 'export', 'load-data'])
  })

  const makefiles = {
    'a define inside a define': ['define A\ndefine B\nendef\nno: x\nendef\nall:', ['all']],
    'grouped targets': ['a b&: c\nd &: e', ['a', 'b', 'd']],
    'another recipe prefix': ['.RECIPEPREFIX = >\nall:\n> echo done: ok\n>curl http://x\nb:', ['all', 'b']],
    'escapes and other scripts': ['image\\:build t\\#1:\n构建:', ['image:build', 't#1', '构建']],
    'a backslash that continues nothing': ['X = a\\\\\nall:\nY = a \\\nno: b', ['all']],
    "a target's variable": ['no: X = 1\nall: ; X=1 true\nb: # x = y', ['all', 'b']],
    'indented lines': ['ifdef A\n  all:\n\ttrue\nendif\nb:\n    echo no: tab', ['all', 'b']],
  }
  for (const [title, [text, names]] of Object.entries(makefiles)) {
    it(`are read from a Makefile with ${title}`, () => {
      expect(list('Makefile', [text]).tasks.map(({name}) => name)).to.deep.equal(names)
    })
  }

  it('show their recipes to the safety stage in those forms too', () => {
    const sandbox = new Sandbox()
    sandbox.write('Makefile', '.RECIPEPREFIX := >\nall: db\\:drop\ndb\\:drop x&:\n> rm -r data\n')
    for (const name of ['all', 'db:drop', 'x'])
      expect(readMakeRecipe(name, sandbox.work).code, name).to.include('rm -r data')
  })

  it('keep their name in a coloured .ok file, in any script', () => {
    const {tasks, warnings} = list('.ok', [
      '\x1b[31m# Title\x1b[0m',
      '\x1b[1;32ma\x1b[0m: \x1b[34mecho\x1b[0m 1',
      'größe: echo "\x1b[31mred"',
      'सेवा: echo 3',
      '\x1a',
    ])
    expect(tasks.map(({command, headings, name}) => [...headings, name, command])).to.deep.equal([
      ['Title', 'a', 'echo 1'],
      ['größe', 'echo "\x1b[31mred"'],
      ['सेवा', 'echo 3'],
    ])
    expect(warnings).to.deep.equal([])
  })

  it('warn of an .ok line that will not run as it looks', () => {
    const doubtful = ['2fa: echo', 'db:migrate: echo', 'up： echo', 'a: echo\u3000x', 'b: ec\u200Bho']
    const {warnings} = list('.ok', [...doubtful, 'c: echo a: b', 'C:\\tool x', ': nothing', 'PATH=a: ls'])
    expect(warnings.map((text) => /:(\d): .*?("\S+"|U\+\w+)/.exec(text).slice(1).join(' '))).to.deep.equal([
      '1 "2fa:"',
      '2 "migrate:"',
      '3 "up："',
      '4 U+3000',
      '5 U+200B',
    ])
  })

  it('keep a no-break space in an .ok line, with a warning unless it is quoted or harmless', () => {
    const {tasks, warnings} = list('.ok', ['# a\u00A0title', 'a:\u00A0echo "1\u00A02"', 'b: echo\u00A0hi'])
    expect(tasks.map(({command}) => command)).to.deep.equal(['echo "1\u00A02"', 'echo\u00A0hi'])
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.match(/\.ok:3: a no-break space/)
  })
})
