import path from 'node:path'
import {quoteWord} from '../line/quote.js'
import {absoluteOrNone, homeFolder} from '../support/machine.js'
import {definePosixAlias, POSIX_KEYWORDS, readPosixAlias} from './common.js'
import type {ProfileFormat} from './types.js'

/** ksh has no hook, so it gets aliases only. */
export const ksh: ProfileFormat = {
  comment: '#',
  defineAlias: definePosixAlias,
  keywords: POSIX_KEYWORDS,
  name: 'ksh',
  otherNames: ['ksh93'],
  profile(machine) {
    const home = homeFolder(machine)
    // ksh expands ENV itself. Other programs use that name for `production` and the like.
    return (
      absoluteOrNone(machine.env.ENV?.replace(/^(?:~|\$HOME|\$\{HOME\})(?=\/)/, () => home)) ??
      path.join(home, '.kshrc')
    )
  },
  readAlias: readPosixAlias,
  sourceCommand: (file) => `. ${quoteWord(file, 'bash')}`,
}
