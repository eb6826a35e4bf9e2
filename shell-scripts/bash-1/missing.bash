# shellcheck shell=bash disable=SC2034,SC2154
# The not-found hook, which runs in a copy of the shell, and the trap by which the shell itself runs a fix for it.

# WORD [ARGUMENT...]: returns 0 when __corrector_fix is to run in the copy, in the command's place.
function __corrector_on_missing {
  local __corrector_words='' __corrector_more_flags="whole line-${HISTCMD-}"
  # Not for functions, sourced files, substitutions, completions, key bindings or prompts; nor for a word that the
  # Enter check has asked about. A trap leaves BASH_COMMAND as it was, so the word is not in there.
  [[ ${#FUNCNAME[@]} -eq 2 && $BASH_SUBSHELL -eq 0 && -z ${COMP_LINE-}${__corrector_asked-} && $__corrector_command == *"$1"* ]] || return 1
  [[ -z ${READLINE_LINE+set} || -n ${BLE_VERSION-} ]] || return 1
  [[ " ${PROMPT_COMMAND[*]-} " != *[$' \n;']"$1"[$' \n;']* ]] || return 1
  [[ $1 != *[\ \'\"\\\`\;\&\|\(\)\<\>\*\?\[\{\#\!]* && $1 != *\$?* && $1 != ?*\$* && $1 != *[[:cntrl:]]* ]] || return 1
  # bash 4 leaves job control on in the copy, and would start Node in the background.
  [[ $- != *m* ]] || \builtin set +m
  __corrector_load call || return 1
  [[ $# -eq 1 ]] || \builtin printf -v __corrector_words ' %q' "${@:2}"
  [[ ! -p /dev/stdin && ! -p /dev/stdout ]] || __corrector_more_flags+=' piped'
  __corrector_more_flags+=${__corrector_can_defer:+ defers}
  __corrector_call missing "$1$__corrector_words" ''
  case $__corrector_action in
    run) __corrector_command='' ;;
    defer) __corrector_defer ;;
    # The signal ends the rest of the line, loops included, as Ctrl-C does anywhere else.
    cancel) \builtin kill -INT $$; __corrector_fix='__corrector_return 130' ;;
    *) return 1 ;;
  esac
}

# The line goes on with the copy's status, before the shell has run the fix. A change of folder can be tried here
# first, so that its failure is the command's own; of anything else the copy reports success.
function __corrector_defer {
  if [[ $__corrector_fix != : ]] && ! (\builtin eval "$__corrector_fix") >/dev/null; then return 0; fi
  \builtin kill -URG $$
  __corrector_fix=''
}

# In the trap: sets __corrector_next to the fix, which is taken once, and __corrector_rest to the line from there on,
# with a stand-in for the fix.
# shellcheck source=/dev/null
function __corrector_take_fix {
  __corrector_next=''
  [[ -r $__corrector_handover.now ]] && \builtin source "$__corrector_handover.now" && \builtin : >|"$__corrector_handover.now" &&
    [[ -n $__corrector_next ]]
}

# In the trap, after a fix that failed. The line would go on as after a success, so its remainder runs from here with
# the right status, where that is known, and the signal ends the line itself.
function __corrector_end_line {
  __corrector_real=$?
  if [[ -n $__corrector_rest ]]; then
    \builtin eval "$__corrector_rest" && __corrector_real=0 || __corrector_real=$?
  else
    \builtin echo "corrector: the fix ended with status $__corrector_real, so nothing after it in the line has run" >/dev/tty
  fi
  # With a trap on that signal, the user's or that of ble.sh, the line would go on. The next prompt sets it again.
  \builtin trap -p INT >>"$__corrector_handover"
  \builtin trap - INT
  \builtin kill -INT $$
}
