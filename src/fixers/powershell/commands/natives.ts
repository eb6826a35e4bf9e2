import {isPiped, type Mistake, type Reading, replace} from '../reading.js'
import {ALIASES, findParameters, recall} from './signature.js'

/** Outside Windows `ls`, `rm` and `sort` are the system's programs, which know nothing of a cmdlet's parameters. */
export function fixNatives(reading: Reading): Mistake[] {
  const {context, exitCode} = reading
  return reading.invocations.map((invocation) => {
    const {args, head} = invocation
    const [cmdlet] = ALIASES(head.raw)
    const kind = context.commands.describe(head.raw)?.kind
    const signature = cmdlet && (!kind || (kind === 'program' && exitCode)) ? recall(cmdlet, context) : undefined
    if (!signature) return []
    const flags = args.filter(({raw}) => raw.startsWith('-')).map(({raw}) => raw.slice(1).replace(/:.*/, ''))
    // A mistyped parameter is mended once the cmdlet has its name.
    const fits = flags.every((flag) => findParameters(flag, signature).length === 1 || /^[A-Z][a-z]{2,}$/.test(flag))
    const [first] = args
    const sortsObjects =
      cmdlet === 'Sort-Object' &&
      isPiped(reading, invocation) &&
      /^[A-Za-z]\w+,?/.test(first?.raw ?? '') &&
      !context.files.kind(first?.value ?? '')
    const isMeant =
      fits &&
      (sortsObjects ||
        flags.some((flag) => flag.length > 3) ||
        (!kind && head.raw !== head.raw.toLowerCase() && isPiped(reading, invocation)))
    const text = head.raw === 'mkdir' ? `${cmdlet} -ItemType Directory` : signature.name
    const reason = `here ${head.raw} is no alias for ${cmdlet}`
    return isMeant ? [replace(head, text, {reason, rule: 'powershell-verb'})] : []
  })
}
