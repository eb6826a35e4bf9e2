import {silent} from '../helpers/engine.js'
import {expectFirst, world} from '../helpers/mistakes.js'
import fs from 'node:fs'

const MISSING = {exitCode: 127}
const VIRTUALENV = 'venv/pyvenv.cfg venv/bin/activate venv/bin/activate.fish *venv/bin/isort *venv/bin/python3'

describe("the project's own tools", () => {
  it('come before an install', () => {
    const files = `${VIRTUALENV} *vendor/bin/phpunit *../mvnw *~/.cargo/bin/tokei *node_modules/.bin/vitest`
    return expectFirst(
      world({contents: {'Gemfile.lock': 'GEM\n  specs:\n    rubocop (1.0)\n'}, files, programs: 'dnf pipx bundle npx'}),
      {
        'isort .': 'venv/bin/isort .',
        'isrot .': 'venv/bin/isort .',
        'mvn test': '../mvnw test',
        mypy: 'pipx install mypy && mypy',
        phpunit: './vendor/bin/phpunit',
        'rubocop -a': 'bundle exec rubocop -a',
        tokei: '~/.cargo/bin/tokei',
        vitset: 'npx vitest',
      },
      MISSING,
    )
  })

  it("include the virtualenv's script for this shell", async () => {
    const box = world({files: VIRTUALENV})
    const lines = ['activate', 'activate venv', 'source env/bin/activate', 'venv\\Scripts\\activate.bat']
    await expectFirst(box, Object.fromEntries(lines.map((line) => [line, 'source venv/bin/activate'])))
    await expectFirst(box, {'source venv/bin/activate': 'source venv/bin/activate.fish'}, {shell: 'fish'})
  })

  it("include the virtualenv's Python, when only that has the module", async () => {
    const contents = {'a.py': 'import os\nimport rich\n', 'b.py': 'import os\n'}
    const box = world({contents, files: `${VIRTUALENV} venv/lib/python3.11/site-packages/rich/`})
    await expectFirst(box, {'python3 a.py': 'venv/bin/python3 a.py', 'python3 b.py': null})
    await expectFirst(
      box,
      {'python3 b.py': 'venv/bin/python3 b.py'},
      {output: "ModuleNotFoundError: No module named 'rich'"},
    )
  })

  it("include the lock file's package manager", async () => {
    const contents = {'package.json': '{"scripts": {"lint": "x"}}'}
    await expectFirst(
      world({contents, files: 'package-lock.json', programs: 'apt'}),
      {'bun add --dev x': 'npm install -D x', pnpm: 'npm install', 'pnpm lint --fix': 'npm run lint -- --fix'},
      MISSING,
    )
    await expectFirst(world({contents, files: 'yarn.lock node_modules/'}), {
      'npm i x': 'yarn add x',
      'npm run lint': null,
    })
  })

  it('are installed from the package that people mean', () =>
    expectFirst(
      world({programs: 'dnf'}),
      {'ng serve': 'npm install -g @angular/cli && ng serve', ...silent(['rvm use', 'nnn', 'lsd', 'gitk'])},
      MISSING,
    ))
})

describe('a command in the wrong folder', () => {
  it('is run where its project is', () => {
    const contents = {
      '../Makefile': 'docs:\n',
      'api/package.json': '{}',
      'ui/package.json': '{"scripts": {"dev": "x"}}',
    }
    return expectFirst(world({contents, files: 'core/Cargo.toml site/.git/ ops/compose.yaml'}), {
      'cargo build': 'cd core && cargo build',
      'cargo new x': null,
      'docker compose up': 'cd ops && docker compose up',
      'git log | head': 'cd site && git log | head',
      'make docs': 'make -C .. docs',
      'yarn dev': 'cd ui && yarn dev',
    })
  })

  it('stays among many projects, and in its own', async () => {
    const box = world({files: 'a/Cargo.toml b/Cargo.toml c/Cargo.toml'})
    await expectFirst(box, silent(['cargo build']))
    fs.renameSync(box.path('c/Cargo.toml'), box.path('Cargo.toml'))
    await expectFirst(box, silent(['cargo build']))
  })
})
