// mocha loads this first, so that no test sees a stale build, however it is started.
import {execFileSync} from 'node:child_process'
import {isBuildFresh} from './build-inputs.js'

if (!isBuildFresh()) execFileSync(process.execPath, [`${import.meta.dirname}/build.js`, '--quick'], {stdio: 'inherit'})
