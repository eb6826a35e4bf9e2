import type {Context} from '../../context/types.js'
import {match, type Match} from '../../scoring/similar.js'
import {MOST, PLACE} from '../../scoring/weights.js'

/** Slips in the marks that say where a path starts. */
const MARKS: {from: RegExp; to: string}[] = [
  {from: /^\/(?=[^/])/, to: ''},
  {from: /^\/(?=[^/])/, to: '~/'},
  {from: /^,(?=\/|$)/, to: '.'},
  {from: /^\/\.(?=\w)/, to: './'},
  {from: /(?<=^|\/)(?:,,|\.,|,\.|\.\.(?:[l;,]|ls|cd))(?=\/|$)/, to: '..'},
  {from: /(?<=\/)\.\.\.(?=\/|$)/, to: '..'},
  // Tab left the `/`, and the next line's `ls` came before Enter.
  {from: /(?<=\w\/)ls$/, to: ''},
  {from: /^~\//, to: ''},
  {from: /^~\//, to: '/'},
  {from: /^(?:\.{1,2}|~)?\/~/, to: '~'},
  {from: /^.+\/~\//, to: '~/'},
  {from: /^~\/(?:home|Users)\/[^/]+\//, to: '~/'},
  {from: /(?<=\w)\/(?=\w{1,4}$)/, to: '.'},
  {from: /^~\.\//, to: '~/.'},
  {from: /^~\.\//, to: '~/'},
  {from: /^~(?=[^/])/, to: '~/'},
  {from: /^[`-](?=\/)/, to: '~'},
  {from: /^\.\//, to: '/'},
  {from: /^\.\//, to: '../'},
  {from: /^\.\//, to: '~/'},
  {from: /^\.\//, to: '.'},
  {from: /^\.\.\//, to: ''},
  {from: /^\.\.\//, to: '../../'},
  {from: /^\.\.\.\//, to: '../'},
  {from: /^\.\.\.\//, to: '../../'},
  {from: /^\.\.(?=[^./])/, to: '../'},
  {from: /^\.(?=[^./].*\/)/, to: './'},
  {from: /^(?=[\w-]+\/.)/, to: '/'},
  {from: /^(?:\.?\/)?home\/(?=.)/, to: '~/'},
]

/** The paths that the typed one would be with one mark mended. They need not exist. */
export function listRemarked(typed: string): Match[] {
  return MARKS.map(({from, to}) => match(typed.replace(from, to), {marks: PLACE.marks}))
}

/** The same where a `/` behind a folder is missing, or is the key beside it. */
export function listSeparated(typed: string, {files}: Context): Match[] {
  const start = typed.lastIndexOf('/') + 1
  const length = Math.min(typed.length - start, MOST.nameLength)
  return Array.from({length}, (_, offset) => start + offset)
    .filter((at) => at > start + 1 && /\w/.test(typed.charAt(at - 1)) && files.kind(typed.slice(0, at)) === 'folder')
    .flatMap((at) =>
      [typed.slice(at), typed.slice(at).replace(/^[.,]/, '')].map((rest) => `${typed.slice(0, at)}/${rest}`),
    )
    .filter((name) => !/\/\.?$/.test(name))
    .map((name) => match(name, {separator: PLACE.below}))
}
