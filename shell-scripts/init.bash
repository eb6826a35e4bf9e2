# shellcheck shell=bash disable=SC2034
# Init code for bash 3.2 and later. It is pasted into profiles, so it holds only the settings and the way to
# shell-scripts/bash-1/, which every release keeps.
# `\builtin` and the `function` keyword keep the user's aliases and functions out of it, here and there.
if [[ $- == *i* ]]; then
  __corrector_node=__NODE__
  __corrector_script=__SCRIPT__
  __corrector_ways=__WAYS__ __corrector_name=__FIX_NAME__ __corrector_key=__KEY__ __corrector_limit=__LINE_LIMIT__
  __corrector_gone=__GONE__
  __corrector_last_words=__LAST_WORDS__
  __corrector_providing=__PROVIDING_ARGUMENTS__ __corrector_wrappers=__WRAPPERS__
  __corrector_value_flags=__VALUE_FLAGS__
  __corrector_stop_flags=__STOP_FLAGS__
  __corrector_version=$((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1]))

  # Reads one file of bash-1/. A version manager moves the package with Node, and then its link on PATH leads there.
  # shellcheck source=/dev/null
  function __corrector_load {
    if [[ ! -r $__corrector_script ]] && \builtin type -P corrector >/dev/null; then
      __corrector_script=$(\command readlink -f -- "$(\builtin type -P corrector)" 2>/dev/null) || :
    fi
    \builtin set -- "${__corrector_script%?bin?run.js}/shell-scripts/bash-1/$1.bash"
    [[ -r $1 ]] && \builtin source "$1"
  }

  # Says once, at a command that is not found, that Node has gone. With only the package gone, it was uninstalled.
  function __corrector_tell {
    [[ $? != 127 || -x $__corrector_node || -n ${__corrector_told-} ]] || { __corrector_told=1; \builtin echo "$__corrector_gone" >/dev/tty; }
  }

  if ! __corrector_load start; then
    # A child shell that inherits it, and lacks our functions, expands this to nothing.
    # shellcheck disable=SC2016
    [[ -x $__corrector_node ]] || PROMPT_COMMAND+=$'\n''${__corrector_gone+__corrector_tell}'
    #if fix
    \builtin type -t __FIX_NAME__ >/dev/null || function __BARE_FIX_NAME__ { \builtin echo "$__corrector_gone" >&2; return 1; }
    #end
  fi
fi
