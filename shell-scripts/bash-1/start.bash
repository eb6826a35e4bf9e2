# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# What every bash reads at its start: the prompt hook, and stubs that read the other files at their first use.
#
# After a correct line the prompt hook runs no command at all, so DEBUG traps (VS Code, bash-preexec, timers) and
# `set -x` see nothing. Its work is done by expansions in redirections, which bash makes before it looks at the
# command; the command itself stands behind a file that usually cannot be opened.

# What the hook assigns is held in arrays, which `set -a` does not export.
if [[ -z ${__corrector_zero-} ]]; then
  __corrector_rows=('- - 0') __corrector_notes=() __corrector_row=($((__corrector_version < 501 ? -1 : 0))) __corrector_faults=(0) __corrector_at=(0)
  __corrector_code=(0) __corrector_is_odd=(0) __corrector_shape=(0) __corrector_was=(0)
  __corrector_zero=0 __corrector_gap=$'\x1f' __corrector_number='\#'
  # A later shell with the same process id must not take over what this one left behind.
  __corrector_handover=${XDG_CACHE_HOME:-~/.cache}/corrector/bash-$$-$RANDOM$RANDOM
  __corrector_gates=("$__corrector_handover" /dev/null)
fi
__corrector_is_due=(1) __corrector_is_settled='' __corrector_profile=${BASH_SOURCE[${#BASH_SOURCE[@]} - 1]}

# Adds a row to the trail that `f` reads: the history's number before and after the line, its statuses, its last
# argument and its last command. Rows are numbered by `\#`, which an empty line and Ctrl-C leave as it is, and `=`
# assigns only once. A syntax error leaves `\#` too, so those are counted. bash before 5.1 has neither number here.
__corrector_record='__corrector_faults+=$?==2&&HISTCMD!=__corrector_at,__corrector_row=${__corrector_number@P}+__corrector_faults'
# sudo gives status 1 for a command that it cannot find. The zero is cut off only if the last command starts with it.
__corrector_record+=',__corrector_is_odd|=$?==1&&1${__corrector_zero#"${BASH_COMMAND##sudo *}"0}==1'
((__corrector_version >= 501)) || __corrector_record='++__corrector_row'
__corrector_record='$((__corrector_code=$?,__corrector_is_odd=$?==127,'$__corrector_record'))${__corrector_rows[__corrector_row]=$__corrector_at $HISTCMD $? ${PIPESTATUS[*]-}$__corrector_gap$_$__corrector_gap$BASH_COMMAND}'
# The text is thrown away as a pattern that does not match, which leaves `<&00`: no redirection at all.
__corrector_record='<&"${__corrector_zero+${__corrector_zero#"'$__corrector_record'"}}0"'

# Tells the DEBUG traps of VS Code and bash-preexec that no command of the user's is starting.
__corrector_hide='<&$((${__vsc_in_command_execution+__corrector_was=__vsc_in_command_execution,__vsc_in_command_execution=1,}${__bp_inside_preexec+__bp_inside_preexec=1,}0))'

# The gate is the file that the not-found hook leaves, or /dev/null when something else is due: a command that may
# be missing, or a PROMPT_COMMAND that was edited or exported.
# A fix runs outside any function, so that `declare` stays global.
__corrector_measure=0
((__corrector_version < 501)) || __corrector_measure='36#0${PROMPT_COMMAND@a}+${#PROMPT_COMMAND}'
__corrector_hook='{ __corrector_wake; } 2>/dev/null 97<"${__corrector_zero+${__corrector_gates[__corrector_at=HISTCMD,'
__corrector_hook+='__corrector_is_due||__corrector_is_odd||__corrector_shape!='$__corrector_measure']}}" '
__corrector_hook+=$__corrector_hide' && \builtin eval "$__corrector_next"'

# Sets __corrector_theirs to the first element of PROMPT_COMMAND without our hook, which a parent may have exported.
function __corrector_unwrap {
  local mark=$'{ #corrector\n' rest inner after
  __corrector_theirs=${PROMPT_COMMAND-}
  [[ $__corrector_theirs == *"$mark"*$'\n{ __corrector_wake;'*'}}0"'* ]] || return 0
  rest=${__corrector_theirs#*"$mark"}
  inner=${rest%%$'\n{ __corrector_wake;'*} after=${rest##*'}}0"'}
  # `${PROMPT_COMMAND:+$PROMPT_COMMAND; }more` has put a separator behind the hook, where there may be no command now.
  if [[ $inner != *[![:space:]\;]* || ${inner%"${inner##*[![:blank:]]}"} == *[$';\n'] ]]; then
    after=${after#"${after%%[![:blank:]\;\&]*}"}
  fi
  __corrector_theirs=${__corrector_theirs%%"$mark"*}$inner$after
}

# Puts the hook into PROMPT_COMMAND. As an element of its own it has the real `$?`, leaves the others' text alone and
# outlives `PROMPT_COMMAND=...`. But an array is not exported, and needs bash 5.1. There the hook wraps the others in
# a group, whose redirection sees the status first and changes nothing.
# shellcheck disable=SC2178
function __corrector_attach {
  local own="{ $__corrector_hook; } $__corrector_record" each kind='' others=0
  __corrector_unwrap
  if ((__corrector_version >= 501)); then
    PROMPT_COMMAND[0]=$__corrector_theirs
    for each in "${PROMPT_COMMAND[@]:1}"; do
      if [[ $each == "$own" ]]; then own=''; else ((++others)); fi
    done
    \builtin eval 'kind=${PROMPT_COMMAND@a}'
    if [[ $kind != *x* || $others != 0 || -z $__corrector_is_settled ]]; then
      [[ -z $own ]] || PROMPT_COMMAND+=("$own")
      return 0
    fi
    \builtin unset PROMPT_COMMAND
    \builtin export PROMPT_COMMAND
  fi
  PROMPT_COMMAND=$'{ #corrector\n'$__corrector_theirs$'\n'"$__corrector_hook; } $__corrector_record"
}

# Runs when the gate is open. Its status says whether __corrector_next holds a fix to run.
function __corrector_wake {
  if [[ $- == *a* ]]; then
    # `set -a` would export each variable and function that is defined from here.
    \builtin set +a
    __corrector_wake || :
    \builtin set -a
    [[ -n $__corrector_next ]] && return "$__corrector_zero"
    return $((1 + __corrector_zero))
  fi
  __corrector_next=''
  [[ -n $__corrector_is_settled ]] || __corrector_settle
  # VS Code moves the first element into a function of its own, and calls the hook from there.
  [[ ${__vsc_original_prompt_command-} == *__corrector_wake* ]] || __corrector_attach
  \builtin eval "__corrector_shape=\$(($__corrector_measure))"
  if ((__corrector_is_due || __corrector_is_odd)) || [[ -e $__corrector_handover ]]; then
    if __corrector_load prompt; then __corrector_after_line; else __corrector_return "${__corrector_code[0]}" || __corrector_tell; fi
  fi
  [[ -n $__corrector_next ]] || __corrector_show 1
}

# Undoes $__corrector_hide, and returns the status that it is given.
function __corrector_show {
  [[ -z ${__vsc_in_command_execution-} ]] || __vsc_in_command_execution=${__corrector_was[0]}
  # In one command, since under `set -T` the trap would fire for the next.
  [[ -z ${__bp_inside_preexec-} ]] || return $((__bp_inside_preexec = 0, $1 + __corrector_zero))
  # bash 3.2 keeps this as its last command, and the name in it shows that no line has run since.
  return $(($1 + __corrector_zero))
}

function __corrector_return { return "$1"; }

# Waits for the first prompt, so that it sees what the rest of the profile binds and defines.
function __corrector_settle {
  local found=$'\n#corrector\n' key=\"$__corrector_key\" config=~/.config profile='' is_rebound=''
  [[ $OSTYPE != msys* && $OSTYPE != cygwin* ]] || config=${APPDATA:-$config}
  __corrector_is_settled=1 __corrector_hints=''
  [[ -e ${XDG_CONFIG_HOME:-$config}/corrector/hint-after-command || -n ${CORRECTOR_HINT_AFTER_COMMAND-} ]] && __corrector_hints=1
  __corrector_is_due[0]=$((__corrector_version < 501 || ${#__corrector_hints}))
  # The init code of the first release may be in the profile too.
  ! \builtin declare -F __corrector_prompt >/dev/null || { function __corrector_prompt { :; }; __corrector_define; }
  # The list of readline's own functions is long, and seldom has the key unless an inputrc file or the profile binds it.
  [[ ! -f $__corrector_profile ]] || IFS='' \builtin read -rd '' profile <"$__corrector_profile" || :
  [[ ! -r ${INPUTRC:-~/.inputrc} && $profile != *bind\ * ]] || is_rebound=1
  # bash can only print a function, a trap or a binding, so reading one takes a subshell. Any `bind` sets readline
  # up, which the subshell would otherwise do a second time.
  \builtin bind -q abort &>/dev/null || :
  [[ -z $is_rebound ]] && __corrector_has_nothing_to_read || found=$(
    \builtin declare -f command_not_found_handle
    \builtin printf '\n#corrector\n'
    \builtin trap -p URG
    [[ -z ${BLE_VERSION-} ]] || exit 0
    { \builtin bind -q accept-line; \builtin bind -s; \builtin bind -X; [[ -n $is_rebound ]] && \builtin bind -p; } 2>/dev/null
  ) || :
  [[ $__corrector_ways != *hook* ]] || __corrector_catch "${found%%$'\n#corrector'*}" "$found"
  if [[ -n ${BLE_VERSION-} || $__corrector_ways == *check* || $__corrector_ways == *chosen* ]]; then
    __corrector_load keys && __corrector_bind_all "$found"
  elif [[ $__corrector_ways == *key* && $found != *$'\n'"$key"* && $found != *$'\n'"${key/\\e/\\M-}: "[!s]* ]]; then
    # A key that the user has bound stays theirs.
    __corrector_bind "$__corrector_key" __corrector_on_key emacs vi-insert
  fi
  return 0
}

# A builtin fails if it has anything to print to a stream that cannot be written. An old bash may print it later.
function __corrector_has_nothing_to_read {
  [[ $__corrector_version -ge 501 && $__corrector_ways != *check* ]] || return 1
  ! \builtin declare -F command_not_found_handle >/dev/null || return 1
  { \builtin trap -p URG && \builtin bind -s && \builtin bind -X; } 1</dev/null 2>/dev/null
}

# DEFINITION TRAPS: takes over the not-found hook, and keeps the handler that was there.
# shellcheck disable=SC2317
function __corrector_catch {
  if [[ -n $1 && $1 != *__corrector_* ]]; then
    \builtin eval "function __corrector_previous_handler${1#command_not_found_handle}" && __corrector_flags=handler
  fi
  # The redirection is expanded before the first command, while BASH_COMMAND still holds the command as typed.
  function command_not_found_handle {
    if { __corrector_load missing && __corrector_on_missing "$@"; } 2>/dev/null; then
      \builtin eval "$__corrector_fix"
    elif [[ ${__corrector_flags-} == handler && -z ${__corrector_is_chained-} ]]; then
      __corrector_is_chained=1 __corrector_previous_handler "$@"
    else
      \builtin printf '%s: %s: command not found\n' "${BASH##*/}" "$1" >&2
      return 127
    fi
  } <&"${__corrector_zero#"x${__corrector_command:=$BASH_COMMAND}"}"
  # That hook runs in a copy of the shell. For `cd` and its like it signals the shell itself, which runs the trap
  # before the line goes on. Nothing else sends SIGURG to a shell, and without a trap it is ignored.
  # In POSIX mode, no trap is printed as `-`.
  [[ $2 != *$'#corrector\ntrap -- '[!-]* || $2 == *__corrector_take_fix* ]] || return 0
  __corrector_can_defer=1
  \builtin trap '{ __corrector_load missing && __corrector_take_fix; } 2>/dev/null && { \builtin eval "$__corrector_next" || __corrector_end_line; }' URG
}

# KEY FUNCTION KEYMAP...: `$_` as the last argument keeps it as it was.
function __corrector_bind {
  local map
  [[ $__corrector_version -ge 400 && ${TERM-dumb} != dumb && (-o emacs || -o vi) ]] || return 1
  for map in "${@:3}"; do
    \builtin bind -m "$map" -x "\"$1\":{ __corrector_unseen $2 \"\$_\"; } 2>/dev/null $__corrector_hide"
  done
}

function __corrector_unseen {
  "$1" || :
  __corrector_show 0
}

function __corrector_on_key {
  __corrector_load call && __corrector_call key "$READLINE_LINE" ''
  [[ ${__corrector_action-} != run ]] || READLINE_LINE=$__corrector_fix READLINE_POINT=${#__corrector_fix}
  __corrector_action=''
}

function __corrector_define {
  [[ $__corrector_ways == *fix* ]] || return 0
  if [[ ${__corrector_fix_name-} != "$__corrector_name" ]] && \builtin type -t "$__corrector_name" >/dev/null; then
    \builtin echo "corrector: $__corrector_name is already a command here, and stays so; choose another name with --fix-name, or pass --no-fix" >&2
    return 0
  fi
  __corrector_fix_name=$__corrector_name
  \builtin eval "function $__corrector_name"' {
    { __corrector_run_f "$?" "$_" "$@" || return; } 2>/dev/null
    \builtin eval "$__corrector_fix"
  }'
}

function __corrector_run_f {
  if __corrector_load call; then __corrector_on_fix "$@"; else \builtin echo "$__corrector_gone" >/dev/tty; return 1; fi
}

__corrector_define
if ! \builtin declare -g +r PROMPT_COMMAND 2>/dev/null && ((__corrector_version >= 402)); then
  # An administrator has made it read-only. The not-found hook and `f` work without it.
  __corrector_settle
else
  __corrector_attach
  # There a later `PROMPT_COMMAND=...` would remove the hook before its first run.
  ((__corrector_version >= 501)) || { __corrector_settle; __corrector_is_settled=''; }
fi
