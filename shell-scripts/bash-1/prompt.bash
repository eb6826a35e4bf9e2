# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# What the prompt hook does when its gate is open. A correct line comes here only for hints, and before bash 5.1.

function __corrector_after_line {
  local __corrector_seen=${__corrector_rows[__corrector_row]-} __corrector_line=''
  __corrector_asked='' __corrector_enters=0
  if ((__corrector_version < 501)) && ! __corrector_is_new_line; then
    \builtin unset '__corrector_rows[__corrector_row--]'
    return 0
  fi
  # The gate stays open for as long as empty lines keep the status.
  [[ ${__corrector_done-} != "${__corrector_row[0]}" ]] || return 0
  local __corrector_statuses=${__corrector_seen%%"$__corrector_gap"*}
  if [[ -e $__corrector_handover ]]; then
    __corrector_take_over
  elif [[ -z ${__corrector_is_bound-} && ($__corrector_ways == *hook* || $__corrector_ways == *check*) ]] && {
    __corrector_may_hide ||
      [[ " ${__corrector_statuses#* * } " == *' 127 '* || (${__corrector_code[0]} == 1 && $__corrector_seen == *"$__corrector_gap"sudo\ *) ]]
  }; then
    __corrector_ask_after
  fi
  if [[ -n $__corrector_hints && -n ${__corrector_done-} && -z $__corrector_next ]] && __corrector_load call && __corrector_find hint; then
    # Started from a subshell, it is no job of this shell's.
    (__corrector_event=hint; __corrector_start_named hint '' '' $$ >/dev/null &)
  fi
  __corrector_done=${__corrector_row[0]}
}

# Before 5.1 every prompt adds a row. An empty line leaves the status and the last command as they were, and Ctrl-C
# the command; in bash 3.2 that is the hook's own. Only the history tells a typo that was typed twice.
function __corrector_is_new_line {
  local before=${__corrector_last_seen[0]-} ending=${__corrector_seen#*"$__corrector_gap"} entry=''
  [[ ${ending##*"$__corrector_gap"} != *__corrector_zero* ]] || return 1
  ((__corrector_code != 127)) || entry=$(\builtin history 1)
  __corrector_last_seen=("${__corrector_code[0]}$entry$__corrector_gap$ending")
  [[ $__corrector_code -ne 130 || ${before#*"$__corrector_gap"} != "$ending" ]] || return 1
  [[ ${__corrector_last_seen[0]} != "$before" || -e $__corrector_handover ]]
}

# Whether a line that is new in the history may have gone on after a missing command, in a bash with no hook for that.
function __corrector_may_hide {
  ((__corrector_version < 400)) || return 1
  local before=${__corrector_entry-}
  __corrector_entry=$(HISTTIMEFORMAT=''; \builtin history 1)
  # At the first prompt, the last entry is another shell's.
  [[ -n ${__corrector_done-} && $__corrector_entry != "$before" && ($__corrector_entry == *\;* || $__corrector_entry == *'||'*) ]]
}

# Takes what the not-found hook has left: aliases, and the line as it was mended.
# shellcheck source=/dev/null
function __corrector_take_over {
  local __corrector_mended='' __corrector_typed='' __corrector_last
  \builtin source "$__corrector_handover"
  # The rm on the user's PATH may be a wrapper that asks, prints or keeps the file.
  \builtin command -p rm -f -- "$__corrector_handover" "$__corrector_handover.now"
  # An old bash whose line was ended from a trap leaves BASH_COMMAND as it was, until a trap has run to its end.
  [[ -z ${__corrector_real-} ]] || ((__corrector_version >= 501)) || \builtin kill -URG $$
  [[ -n $__corrector_mended ]] && __corrector_load call || return 0
  __corrector_add_row "${__corrector_real:-${__corrector_code[0]}}" '' "=$__corrector_mended"
  __corrector_real=''
  # The fix takes the typo's place, unless a hook has saved that already: bash would then count the fix as saved too.
  __corrector_last=$(HISTTIMEFORMAT=$__corrector_gap; \builtin history 1)
  if [[ ${__corrector_last#*"$__corrector_gap"} == "$__corrector_typed" && -n $(\builtin history -a /dev/stdout) ]]; then
    __corrector_last=${__corrector_last%%"$__corrector_gap"*}
    \builtin history -d "${__corrector_last//[!0-9]/}"
  fi
  __corrector_remember "$__corrector_mended"
}

function __corrector_remember {
  \builtin history -s -- "$1"
  __corrector_at[0]=${HISTCMD:-0}
  # To an old bash's next prompt, the new entry must not look like a new line.
  ((__corrector_version >= 501)) || __corrector_is_new_line || :
}

# A command was not found, and the not-found hook did not ask: it stood behind a wrapper such as `env`, was a path,
# or this is bash 3.2, which has no such hook.
function __corrector_ask_after {
  __corrector_line=$(HISTTIMEFORMAT=$__corrector_gap; \builtin history 1)
  __corrector_load check && __corrector_has_unknown "${__corrector_line#*"$__corrector_gap"}" && __corrector_load call || return 0
  __corrector_call after '' ''
  [[ $__corrector_action == run ]] || return 0
  __corrector_remember "$__corrector_fix"
  # The status stands if Ctrl-C ends the fix.
  __corrector_add_row 130 '' "=$__corrector_fix"
  __corrector_next=$'__corrector_show 0\n'$__corrector_fix$'\n__corrector_after_fix'
}

# The other prompt hooks have run before the fix, so they run again to show its folder and status.
function __corrector_after_fix {
  local __corrector_status=$? __corrector_each
  __corrector_rows[__corrector_row]="- - $__corrector_status$__corrector_gap$__corrector_gap"
  # Under VS Code in an old bash, its hook is still to come.
  [[ ${PROMPT_COMMAND[*]-} == *__corrector_wake* ]] || return 0
  __corrector_unwrap
  for __corrector_each in "$__corrector_theirs" "${PROMPT_COMMAND[@]:1}"; do
    [[ $__corrector_each == *__corrector_wake* ]] && break
    __corrector_return "$__corrector_status" && :
    \builtin eval "$__corrector_each"
    # Of a plain string, the slice above is the text less one letter. bash 3.2 cannot count one under `set -u`.
    [[ $__corrector_version -ge 501 && ${#PROMPT_COMMAND[@]} -gt 1 ]] || break
  done
  return "$__corrector_zero"
}
