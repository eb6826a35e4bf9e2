import fs from 'node:fs'
import {expect} from 'chai'
import {firstFixes, standIns} from './engine.js'

/**
 * A sandbox with more programs and with files. A name that ends in `/` is a folder, and one that starts with `*` can be run.
 * `contents` has the files whose text matters.
 */
export function world({contents = {}, files = '', programs = ''} = {}) {
  const sandbox = standIns(programs)
  for (const name of files.match(/\S+/g) ?? []) {
    const file = sandbox.write(name.replace(/^\*/, ''), name.startsWith('*') ? '#!/bin/sh\n' : '')
    if (name.startsWith('*')) fs.chmodSync(file, 0o755)
  }
  for (const [name, text] of Object.entries(contents)) sandbox.write(name, text)
  return sandbox
}

/** Checks the first fix of each line, which has failed with no error text unless the options say otherwise. */
export async function expectFirst(sandbox, cases, options) {
  expect(await firstFixes(sandbox, cases, {exitCode: 1, ...options})).to.eql(cases)
}
