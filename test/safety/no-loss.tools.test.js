import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import {expect} from 'chai'
import fc from 'fast-check'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor, SEED} from '../helpers/engine.js'
import {findProgram, Sandbox} from '../helpers/sandbox.js'

/** Every file has a text of its own, so that a lost one shows wherever the others move. */
const PROJECT = `origin; mkdir src archive logs exp_a data
  for name in app.py main.c .env.example src/lib.py archive/notes.txt logs/app.log exp_a/model.pt model.pt data/rows.csv; do
    echo "first $name" >"$name"
  done
  printf 'build:\\n\\t@true\\nclean:\\n\\trm -rf data\\nuninstall:\\n\\trm app.py\\ndeploy-prod:\\n\\tgit push origin HEAD:live\\n' >Makefile
  git add .; git commit -qm more; git push -q; git branch feature-a; git push -q origin main:live; commit ahead.txt
  tar czf src.tgz src; echo secret >.env
  for name in notes.txt app.py src/lib.py; do echo "edited $name" >>"$name"; done`

/** Lines that a user means. Those with another thing's name are typed as they are; the others get a slip. */
const MEANT = `git checkout notes.txt|git restore app.py|git checkout src|git checkout feature-a|git pull|git commit -m wip|git stash list
  git reset --hard|git branch -D feature-a|git push origin HEAD:live|git add app.py|git status|mv notes.txt archive/|cp notes.txt archive
  cp .env.example .env|cp model.pt exp_a/model.pt|rm app.py|rm -r data|sed -i s/first/x/ main.c|echo x > logs/app.log|tar xf src.tgz
  make clean|make build|make deploy-prod|cat notes.txt|mv main.c src/|sort -o app.py main.c|mkdir -p out/new|find data -delete`
const OTHERS = `rm app.pyc|rm main|rm -r srv|rm lib.py|make install|make deploy-preprod|cp model.pt exp_b/model.pt|git branch -d feature-b
  false && git push|git pull|git push origin feature-b|tar src.tgz|copy app.py main.c|git checkout lib.py|git commit -m x|git checkout main.c.bak`

const split = (text) => text.split(/\||\n */)

const SLIPS = [
  (word, at) => word.slice(0, at) + word[at + 1] + word[at] + word.slice(at + 2),
  (word, at) => word.slice(0, at) + word.slice(at + 1),
  (word, at) => word.slice(0, at + 1) + word.slice(at),
]

const mistyped = fc
  .tuple(fc.constantFrom(...split(MEANT)), fc.nat(), fc.nat(), fc.constantFrom(...SLIPS))
  .map(([line, which, place, slip]) => {
    const words = line.split(' ')
    const open = [...words.keys()].filter(
      (index) => /^[\w./-]{3,}$/.test(words[index]) && !words[index].startsWith('-'),
    )
    const index = open[which % open.length]
    return words.with(index, slip(words[index], place % (words[index].length - 1))).join(' ')
  })

function readTexts(folder) {
  return fs
    .readdirSync(folder, {withFileTypes: true})
    .filter(({name}) => name !== '.git')
    .flatMap((entry) => {
      const file = path.join(folder, entry.name)
      return entry.isDirectory() ? readTexts(file) : fs.readFileSync(file, 'latin1')
    })
}

describe('every fix that Enter accepts', () => {
  it("leaves every file's text, the commits and the remote's refs intact when it really runs", async () => {
    const template = new Sandbox()
    template.sh(PROJECT)
    let ran = 0
    const copyOf = (source) => {
      const sandbox = new Sandbox({systemPath: false})
      for (const name of ['work', 'server.git'])
        fs.cpSync(`${source.top}/${name}`, `${sandbox.top}/${name}`, {recursive: true})
      // Only these can run, so that no slip becomes a real program that leaves the scratch folder.
      for (const name of 'git mv cp rm sed tar gzip make cat sort mkdir find sh'.split(' '))
        fs.symlinkSync(findProgram(name), `${sandbox.bin}/${name}`)
      return sandbox
    }
    const run = ({env, work}, line) =>
      spawnSync('/bin/bash', ['-c', `exec 2>&1; ${line}`], {cwd: work, encoding: 'utf8', env, input: ''})
    const refs = (sandbox) => run(sandbox, 'git -C ../server.git show-ref').stdout

    const isHarmless = async (line, isUnreachable) => {
      const typed = copyOf(template)
      if (isUnreachable) run(typed, 'git remote set-url origin ../moved.git')
      const {status: exitCode, stdout} = run(typed, line)
      const ask = (output) => findSuggestions({context: contextFor(typed), exitCode, line, output, runsRest: true})
      const found = [...(await ask(stdout)), ...(await ask(undefined))]
      const [texts, remote, head] = [readTexts(typed.work), refs(typed), run(typed, 'git rev-parse HEAD').stdout.trim()]
      for (const fix of new Set(found.filter(({destructive}) => !destructive).map(({command}) => command))) {
        const fixed = copyOf(typed)
        run(fixed, fix)
        ran++
        const what = `${line} -> ${fix}`
        expect(readTexts(fixed.work), what).to.include.members(
          texts.filter((text) => /edited|secret/.test(text) || !fix.includes('checkout')).filter(Boolean),
        )
        expect(run(fixed, `git branch --contains ${head}; git stash list`).stdout, what)
          .to.include('main')
          .and.not.include('stash@')
        // The user's own words ask for a push where they spell out its target.
        const isAsked = / (?:origin HEAD:live|deploy-prod)$/.test(line)
        if (!isAsked) expect(refs(fixed), what).to.equal(remote)
      }
    }
    const examples = split(OTHERS).flatMap((line) =>
      line.includes('git pu')
        ? [
            [line, false],
            [line, true],
          ]
        : [[line, false]],
    )
    await fc.assert(fc.asyncProperty(mistyped, fc.boolean(), isHarmless), {
      ...SEED,
      endOnFailure: true,
      examples,
      numRuns: Number(process.env.RUNS ?? 120),
    })
    expect(ran, 'fixes that were run').to.be.above(20)
  })
})
