#!/usr/bin/env node
// CommonJS on purpose: starting the ES module loader takes as long as a whole correction.
const fs = require('node:fs')

const args = process.argv.slice(2)
const options = args.includes('--') ? args.slice(0, args.indexOf('--')) : args
const isQuick =
  /^__(?:hook|index)$/.test(args[0]) ||
  (args[0] === 'suggest' && !options.includes('--help') && !options.includes('-h'))

if (isQuick) runBundle()
else if (args[0] === '__resident')
  import('../dist/resident/launch.js').then(({launch}) => launch(args[1], process.argv[1]))
else import('../dist/cli/main.js').then(({main}) => main(args))

/** Runs the hook bundle with its compiled code. V8 ignores a cache from another version of itself. */
function runBundle() {
  const folder = `${__dirname}/../dist`
  // scripts/build-bundles.js and build-cache.js say what each file holds.
  const name = `${folder}/${isPlainShell() ? 'hook-plain' : 'hook'}`
  const kind = args[2] === 'fix' || args[0] === 'suggest' ? 'fix' : 'typing'
  const [file, cacheFile] = [`${name}.cjs`, `${name}-${kind}-${process.versions.v8}.cache`]
  // Fresh memory costs more than the reading, so both files pass through one buffer.
  const buffer = Buffer.allocUnsafeSlow(4 * 1024 * 1024)
  // The bundle is ASCII, and Latin-1 needs no decoding.
  const source = readInto(buffer, file).toString('latin1')
  let cachedData
  try {
    cachedData = readInto(buffer, cacheFile)
  } catch {
    // There is none for this Node yet.
  }
  const script = new (require('node:vm').Script)(source, {cachedData, filename: file})
  const isCached = cachedData && !script.cachedDataRejected
  const bundle = {exports: {}}
  script.runInThisContext()(bundle, require, folder)
  bundle.exports.main(args, buffer, isCached ? undefined : {cacheFile, file, script, source})
}

function readInto(buffer, file) {
  const descriptor = fs.openSync(file, 'r')
  const size = fs.readSync(descriptor, buffer, 0, buffer.length, 0)
  fs.closeSync(descriptor)
  return size < buffer.length ? buffer.subarray(0, size) : fs.readFileSync(file)
}

/** Whether the call is known to be about a shell other than PowerShell. */
function isPlainShell() {
  const flags = options.filter((each) => /^-+shell/.test(each))
  const named = flags.length === 1 ? (flags[0].split('=')[1] ?? options[options.indexOf('--shell') + 1]) : ''
  return ['bash', 'fish', 'nu', 'tcsh', 'zsh'].includes(args[0] === '__hook' ? args[3] : named)
}
