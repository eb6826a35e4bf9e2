// npm runs this before it packs a checkout or a git URL.
import {execSync} from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'

// To build a git URL, npm starts a second npm in a temporary clone, which wrongly inherits `--global`.
if (process.env._PACOTE_NO_PREPARE_ && process.env.npm_config_global === 'true') undoGlobalLink()
if (!fs.existsSync('node_modules/esbuild')) {
  execSync('npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=.', {
    stdio: ['ignore', 2, 2],
  })
}
await import('./build.js')

/**
 * That npm links the clone where the package is about to be unpacked, and the link dies with the clone.
 * It would also disturb dependencies that arrive meanwhile, which is why the package bundles them.
 */
function undoGlobalLink() {
  const lib = process.platform === 'win32' ? '' : 'lib'
  const link = path.join(process.env.npm_config_global_prefix, lib, 'node_modules', 'corrector')
  if (!fs.existsSync(link) || fs.realpathSync(link) !== fs.realpathSync('.')) return
  fs.unlinkSync(link)
  fs.mkdirSync(link)
}
