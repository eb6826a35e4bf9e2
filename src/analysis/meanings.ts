/** Tools disagree on these words, and habits carry over. The first names the meaning; the likelier come earlier. */
const MEANINGS = [
  'remove uninstall delete rm del destroy erase drop purge',
  'list ls ps versions dir',
  'add install get require',
  'create new init make mk',
  'update upgrade refresh',
  'show info describe inspect view details',
  'status state',
  'logs log history',
  'rename mv move ren',
  'copy cp',
  'search find query lookup',
  'undo revert rollback',
  'start up run launch',
  'stop down halt kill',
  'restart reload reboot',
  'shell ssh exec enter',
  'use switch checkout activate select',
  'clean prune clear cleanup',
  'login signin',
  'logout signout',
  'format fmt',
  'build compile',
  'test tests',
  'version',
  'help',
].map((group) => group.split(' '))

export const MEANING_WORDS = MEANINGS.flat()

/** The words that mean what this one does, itself included; none when it is no such word. */
export function listSynonyms(word: string): string[] {
  return MEANINGS.find((group) => group.includes(word)) ?? []
}
