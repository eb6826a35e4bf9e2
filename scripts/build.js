// Builds dist/ and oclif.manifest.json. `--quick` leaves out the type declarations; `--source-maps` serves coverage.
import {execFileSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {build} from 'esbuild'
import {buildData} from './build-data.js'
import {hashInputs, INPUTS_STAMP} from './build-inputs.js'
import {buildSpecs} from './build-specs.js'

process.chdir(path.dirname(import.meta.dirname))

const inputsHash = hashInputs()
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
await build({
  ...common,
  entryPoints: ['src/**/*.ts'],
  format: 'esm',
  outdir: 'dist',
  sourcemap: process.argv.includes('--source-maps'),
})
await build({
  ...common,
  // bin/run.js compiles it as a function, with a code cache.
  banner: {js: '(function (module, require, __dirname) {"use strict";var __support=__dirname+"/support";'},
  bundle: true,
  define: {'import.meta.dirname': '__support'},
  entryPoints: ['src/hook/main.ts'],
  // ansi-styles names it, for conversions that are never called.
  external: ['color-convert'],
  footer: {js: '})'},
  format: 'cjs',
  minify: true,
  plugins: [plainBuiltins()],
  outfile: 'dist/hook.cjs',
})
// esbuild escapes other characters in strings, but not in regular expressions.
const bundle = fs
  .readFileSync('dist/hook.cjs', 'utf8')
  .replaceAll(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
fs.writeFileSync('dist/hook.cjs', bundle)
fs.writeFileSync('dist/stamp', hash(bundle))
await buildData()
const {buildEffects} = await import('./build-effects.js')
buildEffects()
buildCodeCache()
if (!process.argv.includes('--quick')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {stdio: 'inherit'})
}
fs.writeFileSync(INPUTS_STAMP, inputsHash)

/** esbuild would copy each of Node's modules property by property for every file that imports it. */
function plainBuiltins() {
  const setup = (bundler) => {
    bundler.onResolve({filter: /^node:/, namespace: 'file'}, ({path: name}) => ({namespace: 'builtin', path: name}))
    bundler.onLoad({filter: /./, namespace: 'builtin'}, ({path: name}) => ({
      contents: `export default process.getBuiltinModule('${name}')`,
    }))
  }
  return {name: 'plain-builtins', setup}
}

function buildCodeCache() {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-build-'))
  const env = {APPDATA: home, HOME: home, LOCALAPPDATA: home, PATH: home, USERPROFILE: home}
  // On Windows a process keeps its console, and could ask; corrector works without the cache.
  if (process.platform !== 'win32') {
    execFileSync(process.execPath, [path.resolve('scripts/build-cache.js')], {
      cwd: home,
      detached: true,
      env,
      input: '',
    })
  }
  fs.rmSync(home, {recursive: true})
}

function hash(text) {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
