/** What a cold call gets as arguments, environment, folder and input, and who calls. */
export interface ResidentRequest {
  /** Those after `__hook`. */
  args: string[]
  cwd: string
  env: NodeJS.ProcessEnv
  input: string
  pid: number
  /** The caller's bin/run.js. */
  script: string
  /** The caller's /proc/self/stat, where there is one. */
  stat: string
}

/**
 * Reads fields that end in NUL: one for the shell's own use, pid, stat, script, folder, then the arguments and the
 * `NAME=VALUE` pairs, each after their count. The rest is the input.
 */
export function parseRequest(text: string): ResidentRequest | undefined {
  const [, pid = '', stat = '', script = '', cwd = '', ...rest] = text.split('\0')
  const takeList = (): string[] => rest.splice(0, Number(rest.shift()))
  const args = takeList()
  const env = Object.fromEntries(
    takeList().map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]),
  )
  if (!/^\d+$/.test(pid) || rest.length === 0) return undefined
  return {args, cwd, env, input: rest.join(''), pid: Number(pid), script, stat}
}
