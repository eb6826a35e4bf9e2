import {expect} from 'chai'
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

  it('keep a no-break space in an .ok line, with a warning unless it is quoted or harmless', () => {
    const {tasks, warnings} = list('.ok', ['# a\u00A0title', 'a:\u00A0echo "1\u00A02"', 'b: echo\u00A0hi'])
    expect(tasks.map(({command}) => command)).to.deep.equal(['echo "1\u00A02"', 'echo\u00A0hi'])
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.match(/\.ok:3: a no-break space/)
  })
})
