import type {Suspect} from '../../analysis/suspects.js'
import {rankIn, score} from '../../scoring/score.js'
import {findSimilar} from '../../scoring/similar.js'
import {BANDS, FURTHEST, SLIP} from '../../scoring/weights.js'
import {words} from '../../support/text.js'
import {forEachCommand, isMissing, type Proposal} from '../proposal.js'

const CONNECTS = words(
  'curl wget http ping ping6 ssh sftp mosh nc ncat telnet ftp nmap traceroute dig nslookup git xdg-open open',
)
const NUMBERS = /^((?:\w+:\/\/)?(?:[\w.-]+@)?)(\d{1,3})[.,]+(\d{1,3})[.,]+(\d{1,3})[.,]+(\d{1,3})[.,]?(?=$|[:/])/
const LOGIN = /^[a-z][\w.-]*@(?:\d+(?:\.\d+){3}|[a-z][\w-]*(?:\.[\w-]+)+)$/i

export const addresses = forEachCommand({
  mends: 'An address: the marks of its scheme or its numbers, `localhost`, a login without `@` or without `ssh`',
  name: 'address',
  on: ['failure', 'typing'],
  propose(suspect, scene) {
    if (isMissing(suspect, scene)) return addSsh(suspect)
    return scene.exitCode && CONNECTS.includes(suspect.invocation.program)
      ? [...respell(suspect), ...joinLogin(suspect)]
      : []
  },
})

function addSsh({context, invocation: {head}}: Suspect): Proposal[] {
  if (
    !head.raw.includes('@') ||
    !LOGIN.test(head.raw) ||
    head.raw.startsWith('git@') ||
    !context.commands.describe('ssh')
  )
    return []
  return [
    {
      fix: [{end: head.start, start: head.start, text: 'ssh '}],
      priority: BANDS.likely,
      reason: `${head.raw} is a login`,
    },
  ]
}

function respell({context, invocation: {args, program}}: Suspect): Proposal[] {
  // git's other commands take free text.
  if (program === 'git' && !/^(?:clone|remote)$/.test(args[0]?.value ?? '')) return []
  return args.flatMap(({end, raw, start, value}, index) => {
    const isValue = /^-[pdHF]$|^--data/.test(args[index - 1]?.value ?? '')
    const text = isValue ? raw : mendLocalhost(mendNumbers(mendScheme(raw)))
    if (text === raw || context.files.kind(value)) return []
    return {
      ...rankIn('spelling', score({address: SLIP.wrongNeighbour})),
      fix: [{end, start, text}],
      reason: `${value} is no address`,
    }
  })
}

/** `htp://`, `http//`, `https:/`, `https;//`, and a scheme that was typed before a pasted one. */
function mendScheme(word: string): string {
  const [start, scheme = ''] = /^(?:https?:\/\/(?=https?:))?([a-z]{3,6})(?::\/+|;?\/\/)(?=\w)/.exec(word) ?? []
  const schemes = scheme.endsWith('s') ? ['https'] : ['http', 'https']
  const meant = schemes.includes(scheme) ? scheme : findSimilar(scheme, schemes, FURTHEST.movedPath)[0]?.name
  return start && meant ? `${meant}://${word.slice(start.length)}` : word
}

/** Numbers with commas alone are a list of ports. */
function mendNumbers(word: string): string {
  return word.includes('.') ? word.replace(NUMBERS, '$1$2.$3.$4.$5') : word
}

function mendLocalhost(word: string): string {
  return word.replace(
    /(?<=^|:\/\/|@)[a-z]{8,10}(?=$|[:/])/,
    (host) => findSimilar(host, ['localhost'], FURTHEST.unsuspected)[0]?.name ?? host,
  )
}

/** `ssh bob 10.0.0.1`, `ssh bob@ host`. */
function joinLogin({invocation: {args, program}}: Suspect): Proposal[] {
  const [user, host] = args
  if (program !== 'ssh' || !user || !host || args.length > 2) return []
  const text = `${user.raw.replace(/@$/, '')}@${host.raw.replace(/^@/, '')}`
  const isLogin = user.raw.endsWith('@') || /^@|^\d/.test(host.raw)
  if (!isLogin || !/^[a-z][\w-]*@\w[\w.-]*$/i.test(text)) return []
  return [
    {fix: [{end: host.end, start: user.start, text}], priority: BANDS.certain, reason: 'a login is one word, with @'},
  ]
}
