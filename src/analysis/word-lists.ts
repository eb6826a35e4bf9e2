import type {Context, ProjectKind} from '../context/types.js'

export interface WordList {
  /** Names that are not listed may be right too. */
  isOpen?: boolean
  /** A flag's or a script's fixed values. */
  isChoice?: boolean
  /** Goes before the name, as `run` does in `npm run build`. */
  lead?: string
  names: string[]
  /** What the names are, for the reason. */
  noun: string
}

const PROJECT_NOUNS: Record<ProjectKind, string> = {
  binary: 'script',
  host: 'known host',
  ok: 'line in .ok',
  recipe: 'recipe',
  script: 'script',
  target: 'target',
}

const UNIT_FOLDERS = ['/etc/systemd/system', '/lib/systemd/system', '~/.config/systemd/user']

/** The words that an argument of this kind can be, where they can be listed. */
export function listWords(kind: string, context: Context): WordList | undefined {
  if (/^[({]/.test(kind))
    return {isChoice: true, isOpen: kind.startsWith('('), names: kind.slice(1, -1).split(','), noun: 'choice'}
  if (kind === 'run-script') return {lead: 'run ', names: context.project('script'), noun: 'command'}
  if (Object.hasOwn(PROJECT_NOUNS, kind))
    return {
      isOpen: kind === 'host',
      names: context.project(kind as ProjectKind),
      noun: PROJECT_NOUNS[kind as ProjectKind],
    }
  if (kind === 'conda-environment') {
    const names = context.files.read('~/.conda/environments.txt')?.match(/(?<=envs[/\\]).+/g) ?? []
    return {names: ['base', ...names], noun: 'environment'}
  }
  if (kind === 'class') return {names: context.files.list('.').match(/^\w+(?=\.class$)/gm) ?? [], noun: 'class'}
  if (kind === 'service') {
    const units = UNIT_FOLDERS.map((folder) => context.files.list(folder)).join('\n')
    return {isOpen: true, names: units.match(/^[\w.-]+(?=\.service$)/gm) ?? [], noun: 'service'}
  }
  const git = /^(?:branch|ref|remote|remote-branch|tag)$/.test(kind) ? context.git() : undefined
  if (!git) return undefined
  if (kind === 'remote') return {names: git.remotes(), noun: 'remote'}
  if (kind === 'tag') return {names: git.refs('tags'), noun: 'tag'}
  if (kind === 'branch') return {names: [...git.refs('heads'), ...git.refs('remotes')], noun: 'branch'}
  const upstream = git.refs('remotes').map((name) => name.slice(name.indexOf('/') + 1))
  const others = kind === 'ref' ? ['HEAD', ...git.refs('remotes'), ...git.remotes()] : []
  return {names: [...git.refs('heads'), ...upstream, ...git.refs('tags'), ...others], noun: 'branch'}
}

/** Whether the word is right for any of the kinds, which have `|` between them. */
export function isListed(word: string, kinds: string, context: Context): boolean {
  return kinds.split('|').some((kind) => kind !== 'run-script' && listWords(kind, context)?.names.includes(word))
}
