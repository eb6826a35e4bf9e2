// Compiles rules, hints and package names, so that the hook reads JSON only, and writes oclif's manifest.
import fs from 'node:fs'
import {Plugin} from '@oclif/core'
import {npmHighImpact} from 'npm-high-impact'
import {parse} from 'yaml'

export async function buildData() {
  await buildRules()
  await buildHints()
  const {none, npm, other, pipx, same} = parse(fs.readFileSync('specs/packages.yaml', 'utf8'))
  // winget's names have a publisher in front, so none is the program's own.
  const plain = same
    .trim()
    .split(/\s+/)
    .map((name) => [name, {any: name}])
  const list = (text, manager) =>
    text.match(/\S+/g).map((entry) => [entry.replace(/=.*/, ''), manager ? {[manager]: entry.replace(/.*=/, '')} : {}])
  const packages = [...plain, ...list(none), ...list(npm, 'npm'), ...list(pipx, 'pipx'), ...Object.entries(other)].map(
    ([name, names]) => [name, {winget: '', ...names}],
  )
  writeJson('dist/packages.json', Object.fromEntries(packages))
  buildNames(Object.fromEntries(packages))
  const plugin = new Plugin({
    errorOnManifestCreate: true,
    ignoreManifest: true,
    respectNoCacheDefault: true,
    root: process.cwd(),
    type: 'core',
  })
  await plugin.load()
  // It is committed, so it is written in a fixed order that diffs can show.
  const commands = Object.fromEntries(Object.entries(plugin.manifest.commands).sort(([a], [b]) => (a < b ? -1 : 1)))
  fs.writeFileSync('oclif.manifest.json', `${JSON.stringify({...plugin.manifest, commands}, null, 2)}\n`)
}

function buildNames(packages) {
  const lists = parse(fs.readFileSync('specs/names.yaml', 'utf8'))
  const more = {
    npm: npmHighImpact,
    system: Object.values(packages).flatMap((names) => Object.values({...names, npm: '', pipx: ''})),
  }
  fs.mkdirSync('dist/names')
  fs.copyFileSync('node_modules/npm-high-impact/license', 'dist/names/LICENSE-npm-high-impact')
  for (const [kind, text] of Object.entries(lists)) {
    const names = new Set([...text.match(/\S+/g), ...(more[kind] ?? [])].filter(Boolean))
    fs.writeFileSync(`dist/names/${kind}.txt`, [...names].join('\n'))
  }
}

async function buildRules() {
  const {readYamlRules} = await import('../dist/rules/load/read-yaml.js')
  const {builtRulesFile, writeBuiltRules} = await import('../dist/rules/load/built.js')
  const rules = readFolder('rules', readYamlRules, 'rules').map((rule) => ({...rule, isBuiltIn: true}))
  const repeated = rules.find((rule, index) => rules.findIndex(({name}) => name === rule.name) < index)
  if (repeated) throw new Error(`${repeated.source}: a second rule is named ${repeated.name}`)
  writeJson('dist/rules.json', rules)
  for (const command of new Set(rules.flatMap(({commands}) => commands))) {
    const own = rules.filter(({commands}) => commands.includes(command))
    fs.writeFileSync(
      builtRulesFile(command),
      writeBuiltRules(own.map((rule) => ({...rule, examples: [], summary: ''}))),
    )
  }
}

async function buildHints() {
  const {readYamlHints} = await import('../dist/hints/read.js')
  writeJson('dist/hints.json', readFolder('hints', readYamlHints, 'hints'))
}

function readFolder(folder, read, key) {
  const files = fs
    .readdirSync(folder)
    .sort()
    .map((name) => read(fs.readFileSync(`${folder}/${name}`, 'utf8'), `${folder}/${name}`))
  const problems = files.flatMap((file) => file.problems)
  if (problems.length > 0) throw new Error(problems.join('\n'))
  return files.flatMap((file) => file[key])
}

function writeJson(file, value) {
  fs.writeFileSync(file, JSON.stringify(value))
}
