// Builds dist/ and oclif.manifest.json. `--quick` leaves out the type declarations.
import {execFileSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {buildData} from './build-data.js'
import {buildSpecs} from './build-specs.js'

process.chdir(path.dirname(import.meta.dirname))

// The specs take most of the build's time, and seldom change.
const inputs = [
  'specs/tools.yaml',
  'specs/cmdlets.yaml',
  'scripts/build-specs.js',
  'node_modules/@withfig/autocomplete/package.json',
]
const specsStamp = hash(inputs.map((file) => fs.readFileSync(file, 'utf8')).join())
const areSpecsFresh = fs.existsSync('dist/specs/stamp') && fs.readFileSync('dist/specs/stamp', 'utf8') === specsStamp
fs.mkdirSync('dist', {recursive: true})
for (const name of fs.readdirSync('dist').filter((each) => each !== 'specs' && each !== 'vocabulary.txt')) {
  fs.rmSync(`dist/${name}`, {recursive: true})
}
fs.rmSync('oclif.manifest.json', {force: true})
if (!areSpecsFresh) {
  await buildSpecs()
  fs.writeFileSync('dist/specs/stamp', specsStamp)
}

const common = {logLevel: 'warning', platform: 'node', target: 'node20'}
await build({...common, entryPoints: ['src/**/*.ts'], format: 'esm', outdir: 'dist'})
await build({
  ...common,
  // bin/run.js compiles it as a function, with a code cache.
  banner: {js: '(function (module, require, __dirname) {"use strict";'},
  bundle: true,
  define: {'import.meta.dirname': '__dirname'},
  entryPoints: ['src/hook/main.ts'],
  footer: {js: '})'},
  format: 'cjs',
  minifySyntax: true,
  minifyWhitespace: true,
  outfile: 'dist/hook.cjs',
})
fs.writeFileSync('dist/stamp', hash(fs.readFileSync('dist/hook.cjs', 'utf8')))
await buildData()
if (!process.argv.includes('--quick')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {stdio: 'inherit'})
}

function hash(text) {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
