// npm runs this before it packs a checkout or a git URL.
import {execSync} from 'node:child_process'
import fs from 'node:fs'

// For a global install from git, npm puts the build's own dependencies in the global folder instead of here.
if (!fs.existsSync('node_modules/esbuild')) {
  execSync('npm ci --include=dev --ignore-scripts --global=false --location=project --prefix=.', {
    stdio: ['ignore', 2, 2],
  })
}
await import('./build.js')
