import {words} from '../support/text.js'

export interface Wrapper {
  /** Flags after which no command is run. */
  stopFlags?: string[]
  /** Flags that take the next word. */
  valueFlags: string[]
}

const wrapper = (valueFlags = '', stopFlags?: string): Wrapper => ({
  stopFlags: stopFlags ? words(stopFlags) : undefined,
  valueFlags: valueFlags ? words(valueFlags) : [],
})

/** Commands that run the rest of their line. The shells' own checks are generated from this table. */
export const WRAPPERS = new Map<string, Wrapper>(
  Object.entries({
    builtin: wrapper(),
    caffeinate: wrapper('-t -w'),
    command: wrapper('', '-v -V -q -s -a --query --search --all'),
    doas: wrapper('-u -C'),
    env: wrapper('-u -C --unset --chdir', '-S -i'),
    exec: wrapper('-a'),
    gsudo: wrapper('-u -i --user --integrity'),
    ionice: wrapper('-c -n', '-p'),
    nice: wrapper('-n'),
    nocorrect: wrapper(),
    noglob: wrapper(),
    nohup: wrapper(),
    pkexec: wrapper('--user'),
    run0: wrapper('-u -g -D --user --group --chdir'),
    setsid: wrapper(),
    stdbuf: wrapper('-i -o -e'),
    strace: wrapper('-e -o -p -s -u -E -P'),
    sudo: wrapper(
      '-u -g -h -p -C -D -R -T -U -r -t --user --group --chdir',
      '-e -l -i -s --edit --list --login --shell',
    ),
    time: wrapper('-f -o --format --output'),
    timeout: wrapper('-s -k --signal --kill-after'),
    watch: wrapper('-n --interval'),
    xargs: wrapper('-I -J -n -P -d -E -L -s -a --max-args --max-procs --delimiter --arg-file'),
  }),
)

export const PRIVILEGE_WRAPPERS = ['sudo', 'doas', 'run0', 'pkexec', 'gsudo']

/** Wrappers that the shell runs itself, so that a builtin or function may follow. */
export const SHELL_WRAPPERS = ['builtin', 'command', 'nocorrect', 'noglob', 'time']
