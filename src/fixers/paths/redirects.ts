import type {Inquiry} from '../../analysis/evidence.js'
import type {Correction} from '../../analysis/types.js'
import type {Redirect} from '../../line/types.js'
import {fixPath} from './spelling.js'

/** A file that is read must exist, as must a device. Of a file that is written, only the folder must. */
export function fixRedirect({operator, target: word}: Redirect, inquiry: Inquiry): Correction[] {
  const isRead = /^0?<$/.test(operator)
  if (!word || !(isRead || /(?<!<)>[|!]?$/.test(operator))) return []
  // The shell itself provides some of these, such as /dev/tcp/ and /dev/fd/.
  const isDevice = word.value.startsWith('/dev/')
  const corrections = fixPath(
    {following: [], kind: isRead || isDevice ? 'path' : 'new', siblings: [], value: word.value, word},
    inquiry,
  )
  return corrections.filter(({edits}) => !isDevice || edits[0]?.text === '/dev/null')
}
