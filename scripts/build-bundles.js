// Bundles the hook, with V8's compiled code beside it. bin/run.js loads both.
// A start-up snapshot is slower than that, and V8's flags would void the caches of Node's own modules. Most of a cache
// is code that every call runs, so leaving out the other functions saves only about 2 ms.
import {execFileSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import {createRequire} from 'node:module'
import path from 'node:path'
import codes from 'ansi-styles'
import {build} from 'esbuild'

/**
 * PowerShell's own fixers are a fifth of the code, and find nothing in another shell. These exports lead to them, so
 * the other shells' bundle has the same empty results in their place.
 */
const WITHOUT_POWERSHELL = {
  'src/fixers/powershell/commands/parameters.ts': 'export const fixParameters = () => undefined',
  'src/fixers/powershell/index.ts': 'export const powershell = {find: () => [], mechanisms: {}, on: []}',
}

/** ansi-styles works its codes out each time it loads, which takes a millisecond. */
const READY_STYLES = {
  [createRequire(import.meta.url).resolve('ansi-styles')]: `export default ${JSON.stringify(
    Object.fromEntries(Object.entries(codes).filter(([name]) => !name.startsWith('bg'))),
  )}`,
}

/** Gives the text of the bundle that has all the code. */
export async function buildBundles(options) {
  await buildBundle('dist/hook-plain.cjs', {...READY_STYLES, ...WITHOUT_POWERSHELL}, options)
  return buildBundle('dist/hook.cjs', READY_STYLES, options)
}

export function buildCodeCaches() {
  // On Windows a process keeps its console, and could ask; there the first corrections save the caches.
  if (process.platform === 'win32') return
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'corrector-build-'))
  const env = {HOME: home, PATH: home}
  execFileSync(process.execPath, [path.resolve('scripts/build-cache.js')], {cwd: home, detached: true, env, input: ''})
  fs.rmSync(home, {recursive: true})
}

async function buildBundle(outfile, replaced, options) {
  await build({
    ...options,
    // bin/run.js compiles it as a function, with a code cache.
    banner: {js: '(function (module, require, __dirname) {"use strict";var __support=__dirname+"/support";'},
    bundle: true,
    define: {'import.meta.dirname': '__support'},
    entryPoints: ['src/hook/main.ts'],
    footer: {js: '})'},
    format: 'cjs',
    minify: true,
    outfile,
    plugins: [plainBuiltins(), replaceFiles(replaced)],
  })
  // esbuild escapes other characters in strings, but not in regular expressions.
  const text = fs
    .readFileSync(outfile, 'utf8')
    .replaceAll(/[^\0-\x7f]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`)
  fs.writeFileSync(outfile, text)
  return text
}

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

function replaceFiles(texts) {
  const byPath = new Map(Object.entries(texts).map(([file, text]) => [fs.realpathSync(file), text]))
  const setup = (bundler) =>
    bundler.onLoad({filter: /\.[jt]s$/}, ({path: file}) =>
      byPath.has(file) ? {contents: byPath.get(file)} : undefined,
    )
  return {name: 'replace-files', setup}
}
