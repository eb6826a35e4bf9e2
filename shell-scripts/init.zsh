# Init code for zsh. It is pasted into profiles, so it holds only the settings and the way to shell-scripts/zsh-1/,
# which every release keeps. Functions start with `emulate -L zsh`, which sets the user's options aside.
if [[ -o interactive ]]; then
  typeset -g __corrector_node=__NODE__
  typeset -g __corrector_script=__SCRIPT__
  typeset -g __corrector_ways=__WAYS__ __corrector_name=__FIX_NAME__ __corrector_key=__KEY__ __corrector_limit=__LINE_LIMIT__
  typeset -g __corrector_gone=__GONE__
  typeset -g __corrector_last_words=__LAST_WORDS__
  typeset -g __corrector_providing=__PROVIDING_ARGUMENTS__ __corrector_wrappers=__WRAPPERS__
  typeset -g __corrector_value_flags=__VALUE_FLAGS__
  typeset -g __corrector_stop_flags=__STOP_FLAGS__

  # Reads one file of zsh-1/, without the user's aliases. A version manager moves the package with Node, and then
  # its link on PATH leads there.
  function __corrector_load {
    \builtin emulate -L zsh -o noaliases
    # The table of commands may be older than the move.
    [[ -r $__corrector_script ]] || { \builtin unhash corrector; \builtin hash corrector && __corrector_script=${commands[corrector]:A} } 2>/dev/null
    local file=${__corrector_script:h:h}/shell-scripts/zsh-1/$1.zsh
    [[ -r $file ]] && \builtin source $file
  }

  # Says once, at a command that is not found, that Node has gone. With only the package gone, it was uninstalled.
  function __corrector_tell {
    [[ $? != 127 || -x $__corrector_node || -n ${__corrector_told-} ]] || { typeset -g __corrector_told=1; \builtin print -r -- "$__corrector_gone" >/dev/tty; }
  }

  if ! __corrector_load start; then
    precmd_functions+=(__corrector_tell)
    #if fix
    \builtin whence __FIX_NAME__ >/dev/null || function __BARE_FIX_NAME__ { \builtin print -ru2 -- "$__corrector_gone"; return 1; }
    #end
  fi
fi
