// Builds dist/ and oclif.manifest.json. `--quick` leaves out the type declarations; `--source-maps` serves coverage.
import {execFileSync} from 'node:child_process'
import {createHash} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {buildBundles, buildCodeCaches} from './build-bundles.js'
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
fs.writeFileSync('dist/stamp', hash(await buildBundles(common)))
await buildData()
const {buildEffects} = await import('./build-effects.js')
buildEffects()
buildCodeCaches()
if (!process.argv.includes('--quick')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '--emitDeclarationOnly'], {stdio: 'inherit'})
}
fs.writeFileSync(INPUTS_STAMP, inputsHash)

function hash(text) {
  return createHash('sha256').update(text).digest('hex').slice(0, 16)
}
