const HELP_START = /^\s*(?:usage\b|(?:\w+ )?(?:options|commands|flags|examples):\s*$)/i
const COMPLAINT =
  /^\S.{0,40}\b(?:error|fatal)\b|^(?:error|fatal)\b|^(?:did you mean|unknown|unrecogni[sz]ed|invalid)\b/i

/**
 * A command's output without the help that it printed. Help speaks of every error and command that the tool has, and says
 * nothing of this run. The `usage:` line itself stays, and so does an error after the help.
 */
export function withoutHelp(output: string): string {
  let isHelp = false
  const kept = output.split('\n').filter((line) => {
    const starts = HELP_START.test(line) && !isHelp
    isHelp = starts || (isHelp && !COMPLAINT.test(line))
    return starts || !isHelp
  })
  return kept.join('\n')
}
