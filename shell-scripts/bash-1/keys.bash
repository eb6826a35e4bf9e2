# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# The bindings that are not the default: the Enter check, a fix key that the user chose, and those of ble.sh.

# LISTING: the bindings that the profile has left.
function __corrector_bind_all {
  if [[ -n ${BLE_VERSION-} ]]; then
    __corrector_join_ble
    return 0
  fi
  [[ $__corrector_ways != *check* ]] || __corrector_bind_enter "$1"
  [[ $__corrector_ways == *key* ]] || return 0
  if [[ $__corrector_ways != *chosen* ]]; then
    [[ $1 == *$'\n'\""$__corrector_key"\"* ]] || __corrector_bind "$__corrector_key" __corrector_on_key emacs vi-insert
  elif __corrector_bind "$__corrector_key" __corrector_on_key emacs vi-insert; then
    # At each prompt readline would give these three back to the terminal's own functions.
    [[ $__corrector_key != '\C-'[uvw] ]] || \builtin bind 'set bind-tty-special-chars off'
  elif [[ -z ${__corrector_told_key-} ]]; then
    __corrector_told_key=1
    \builtin echo 'corrector: the fix key is not bound: it needs bash 4 or later, line editing and a TERM other than dumb' >/dev/tty
  fi
}

# ble.sh replaces readline. It would never accept a line behind our Enter macro, so there the check stands down.
function __corrector_join_ble {
  local key=${__corrector_key/\\e/M-}
  # It runs lines without counting them in `\#`, but tells each as typed.
  __corrector_number=$((__corrector_row - __corrector_faults))
  blehook PREEXEC!=__corrector_note_line 2>/dev/null || blehook PREEXEC+=__corrector_note_line
  [[ $__corrector_ways == *key* ]] || return 0
  [[ $__corrector_ways != *chosen* && $(ble-bind -P) == *" ${key#\\} "* ]] || ble-bind -x "${key#\\}" __corrector_on_key
}

function __corrector_note_line {
  ((++__corrector_number))
  __corrector_notes[__corrector_row]="=${1-}"
}

# Enter becomes a macro of two private keys: the check, and then accept-line.
function __corrector_bind_enter {
  # The row that lists the keys of accept-line, in whatever language.
  local map key accepting=${1#*accept-line}
  accepting=${accepting%%$'\n'*}
  __corrector_load check && __corrector_bind '\e[9991~' __corrector_on_enter emacs vi-insert vi-command || return 0
  # The prompt hook has to run each time, to tell a first line from those that continue it.
  __corrector_is_due=1 __corrector_enters=0
  for map in emacs vi-insert vi-command; do
    \builtin bind -m "$map" '"\e[9992~":accept-line'
    # A line that is typed ahead ends in Ctrl-J. A key that the user has bound to something else stays theirs.
    for key in '"\C-m"' '"\C-j"'; do
      [[ $accepting != *"$key"* ]] || \builtin bind -m "$map" "$key"':"\e[9991~\e[9992~"'
    done
  done
  [[ $accepting != *'"\C-m"'* ]] || __corrector_is_bound=1
}

function __corrector_on_enter {
  # Later lines continue the command, or are the input of `read -e`; the history knows which.
  if ((__corrector_enters++ > 0)); then
    __corrector_notes[__corrector_row]=''
    return 0
  fi
  if __corrector_has_unknown "$READLINE_LINE" && __corrector_load call; then
    __corrector_call check "$READLINE_LINE" ''
    case $__corrector_action in
      run) READLINE_LINE=$__corrector_fix READLINE_POINT=${#__corrector_fix} ;;
      cancel) READLINE_LINE='' READLINE_POINT=0 ;;
      keep) __corrector_asked=1 ;;
    esac
    __corrector_action=''
  fi
  # Only the history has a line with its `!` expanded.
  [[ $READLINE_LINE == *![!\ =\"]* || $READLINE_LINE == ^* ]] || __corrector_notes[__corrector_row]="=$READLINE_LINE"
}
