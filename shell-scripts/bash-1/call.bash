# shellcheck shell=bash disable=SC2034,SC2154
# The one way from bash to corrector, and `f`. docs/architecture.md describes the protocol.

# EVENT LINE STATUS [ARGUMENT...]: sets __corrector_action and __corrector_fix, and defines the aliases that were chosen.
# shellcheck source=/dev/null
function __corrector_call {
  local __corrector_reply='' __corrector_event=$1 __corrector_client=${__corrector_script%?bin?run.js}/shell-scripts/resident-1.bash
  __corrector_action=keep
  __corrector_find "$1" || return 0
  # The resident process is tried first.
  { [[ $__corrector_ways == *resident* && -r $__corrector_client ]] && \builtin source "$__corrector_client" && __corrector_resident_call "$@"; } ||
    __corrector_reply=$(__corrector_start_named "$@") || return 0
  case $__corrector_reply in
    run[$' \n']* | edit[$' \n']*) __corrector_action=run ;;
    defer[$' \n']*) __corrector_action=defer ;;
    pass*) __corrector_action=pass; return 0 ;;
    cancel*) __corrector_action=cancel; return 0 ;;
    *) return 0 ;;
  esac
  __corrector_reply=${__corrector_reply#*$'\n'}
  __corrector_fix=${__corrector_reply#*$'\n'}
  \builtin eval "${__corrector_reply%%$'\n'*}"
}

# Sets __corrector_program. Node may have moved since the init code was printed.
function __corrector_find {
  __corrector_program=("$__corrector_node" "$__corrector_script")
  [[ -x $__corrector_node ]] || __corrector_program[0]=$(\builtin type -P node || :)
  # A relative folder on PATH would let a project supply it.
  [[ -r $__corrector_script && (-x $__corrector_node || ${__corrector_program[0]} == /*) ]] && return 0
  if [[ $1 == fix ]]; then \builtin echo "$__corrector_gone" >/dev/tty; elif [[ $1 != missing ]]; then __corrector_return 127 || __corrector_tell; fi
  return 1
}

# EVENT LINE STATUS [ARGUMENT...]: lists the names beside Node's start, not before it. It needs a subshell.
# Before bash 5.1, POSIX mode cannot parse `<(`.
function __corrector_start_named {
  [[ $__corrector_version -ge 501 || ! -o posix ]] || \builtin set +o posix
  \builtin eval '__corrector_start "$@" < <(__corrector_names)'
}

# EVENT LINE STATUS [ARGUMENT...]: becomes Node, so it needs a subshell. The two emptied variables would slow its start.
function __corrector_start {
  \builtin export _CORRECTOR_CA_CERTS="${NODE_EXTRA_CA_CERTS-}" _CORRECTOR_NODE_OPTIONS="${NODE_OPTIONS-}" HISTFILE
  local __corrector_errors=/dev/null
  if [[ $OSTYPE == msys* || $OSTYPE == cygwin* ]]; then
    # With all three streams redirected, mintty would give Node a hidden console. And Git Bash would rewrite a line
    # that starts like a path.
    [[ $1 == hint ]] || __corrector_errors=/dev/tty
    \builtin export MSYS2_ENV_CONV_EXCL="_CORRECTOR_LINE${MSYS2_ENV_CONV_EXCL:+;$MSYS2_ENV_CONV_EXCL}"
  fi
  _CORRECTOR_LINE=$2 _CORRECTOR_STATUS=$3 _CORRECTOR_HANDOVER=$__corrector_handover NODE_EXTRA_CA_CERTS='' NODE_OPTIONS='' \
    \builtin exec "${__corrector_program[@]}" __hook 1 "$1" bash "${@:4}" 2>|"$__corrector_errors"
}

# Prints what only this shell knows.
function __corrector_names {
  \builtin printf '#flags\n%s\n' "${__corrector_flags-} ${__corrector_more_flags-}"
  # Why the history's last line may not be the last that was typed here.
  [[ -o history && -z ${HISTIGNORE-} && ${HISTCONTROL-} != *ignore[sb]* ]] || \builtin echo skips
  [[ ${HISTCONTROL-} != *erasedups* ]] || \builtin echo erases
  [[ "${PROMPT_COMMAND[*]-} ${__vsc_original_prompt_command-}" != *history\ -[cnr]* ]] || \builtin echo shares
  \builtin printf '#known\n%s\n#alias\n' "${__corrector_known-}"
  \builtin alias -p
  \builtin printf '#function\n'
  \builtin compgen -A function || :
  \builtin printf '#builtin\n'
  \builtin compgen -b
  \builtin printf '#variable\n'
  \builtin compgen -v
  \builtin printf '#trail\n'
  __corrector_list_trail
  \builtin printf '#recent\n'
  local HISTTIMEFORMAT=$__corrector_gap
  \builtin history 200 || :
}

# The last rows of the trail, each with the note that was made while its line ran; then the line that runs now.
function __corrector_list_trail {
  # The first row is the shell's start, or has lost its note.
  local at note=f row
  for ((at = __corrector_row > 30 ? __corrector_row - 30 : 0; at <= __corrector_row; at++)); do
    [[ -n ${__corrector_rows[at]-} ]] || continue
    row=${__corrector_rows[at]}$__corrector_gap$note note=${__corrector_notes[at]-}
    # Before 5.1 the history's numbers mean nothing in a prompt hook.
    ((__corrector_version >= 501)) || row="- - ${row#* * }"
    \builtin printf '%s\n' "${row//$'\n'/$'\x1e'}"
  done
  [[ ${__corrector_event-} == missing ]] || return 0
  __corrector_is_attached || note=''
  ((__corrector_version >= 501)) && __corrector_is_attached && row="${__corrector_at[0]} $((${HISTCMD:-0} + 1))" || row='- -'
  row+=" 127$__corrector_gap$__corrector_gap$__corrector_command$__corrector_gap$note"
  \builtin printf '%s\n' "${row//$'\n'/$'\x1e'}"
}

# Whether the prompt hook runs. PROMPT_COMMAND may be read-only, and an old bash loses the hook to an assignment.
function __corrector_is_attached {
  [[ "${PROMPT_COMMAND[*]-} ${__vsc_original_prompt_command-}${BLE_VERSION:+__corrector_wake}" == *__corrector_wake* ]]
}

# STATUS LAST_ARGUMENT [NOTE]: adds a row for what the prompt hook did not see. A note is `=LINE`, or `f` for no line.
function __corrector_add_row {
  [[ -z ${3-} ]] || __corrector_notes[__corrector_row]=$3
  __corrector_rows[++__corrector_faults, ++__corrector_row]="- - $1$__corrector_gap$2$__corrector_gap"
}

# STATUS LAST_ARGUMENT [ARGUMENT...]: `f`. It returns 0 when __corrector_fix is to run, and else keeps the status.
function __corrector_on_fix {
  # Without the prompt hook the trail would end at an older line.
  if ! __corrector_is_attached; then
    ((__corrector_row >= 0)) || __corrector_row[0]=0
    __corrector_add_row "$1" "$2"
  fi
  __corrector_call fix '' '' "$__corrector_name" "${@:3}"
  if [[ $__corrector_action == run ]]; then
    __corrector_notes[__corrector_row]="=$__corrector_fix"
    # This takes the place of `f` in the history.
    \builtin history -s -- "$__corrector_fix"
  else
    __corrector_notes[__corrector_row]=f __corrector_fix=''
    return "$1"
  fi
}
