# What every zsh reads at its start: the hooks, and stubs that read the other files at their first use.
# The hooks send their standard error to /dev/null, and with it what `set -x` would print of them.

# Waits for the first prompt, so that it sees what the rest of the profile binds and defines.
function __corrector_settle {
  builtin emulate -L zsh
  typeset -g __corrector_is_settled=1 __corrector_hints=
  [[ -e ${XDG_CONFIG_HOME:-~/.config}/corrector/hint-after-command || -n $CORRECTOR_HINT_AFTER_COMMAND ]] && __corrector_hints=1
  # The init code of the first release may be in the profile too.
  if (( $precmd_functions[(I)__corrector_precmd] )); then
    function __corrector_precmd __corrector_preexec __corrector_finish { }
    __corrector_define
  fi
  [[ $__corrector_ways != *hook* ]] || __corrector_catch
  [[ -o zle ]] || return 0
  [[ $__corrector_ways != *check* ]] || __corrector_watch
  [[ $__corrector_ways == *key* ]] || return 0
  builtin zle -N __corrector_on_key
  # The default key stays the user's if they have bound it. `=(<<<)` is a temporary file that costs no fork.
  [[ $__corrector_ways == *chosen* ]] ||
    () { builtin bindkey $__corrector_key >|$1; [[ $(<$1) == *undefined-key ]] } =(<<<'') || return 0
  builtin bindkey -M emacs $__corrector_key __corrector_on_key
  builtin bindkey -M viins $__corrector_key __corrector_on_key
}

# Joins the widget that runs when a line is accepted. Loading add-zle-hook-widget would take as long as all the rest,
# so it is used only where something else has done that.
function __corrector_watch {
  if (( $+functions[azhw:zle-line-finish] )); then
    add-zle-hook-widget line-finish __corrector_on_finish
  elif [[ -z $__corrector_is_watching || $widgets[zle-line-finish] != *__corrector_* ]]; then
    builtin zle -A zle-line-finish __corrector_earlier_finish 2>/dev/null
    builtin zle -N zle-line-finish __corrector_both_finishes
  fi
  typeset -g __corrector_is_watching=1
}

function __corrector_both_finishes {
  # A plugin that wraps widgets may have put this one inside the earlier one.
  [[ -z ${__corrector_is_finishing-} ]] || return 0
  local __corrector_is_finishing=1
  ! builtin zle -la __corrector_earlier_finish || builtin zle __corrector_earlier_finish || :
  __corrector_on_finish
}

# Takes over the not-found hook, and keeps the handler that was there.
function __corrector_catch {
  if [[ -n $functions[command_not_found_handler] && $functions[command_not_found_handler] != *__corrector_* ]]; then
    functions[__corrector_previous_handler]=$functions[command_not_found_handler]
    typeset -g __corrector_flags=handler
  fi
  function command_not_found_handler {
    # Not for functions, sourced files, substitutions, completions or prompts; nor after a question on Enter.
    if [[ $ZSH_EVAL_CONTEXT == toplevel:shfunc && $ZSH_SUBSHELL -eq 1 && -z ${__corrector_asked-} ]] &&
      { __corrector_load call && __corrector_on_missing "$@" } 2>/dev/null; then
      builtin eval "$__corrector_fix"
    elif [[ ${__corrector_flags-} == handler && -z ${__corrector_is_chained-} ]]; then
      __corrector_is_chained=1 __corrector_previous_handler "$@"
    else
      builtin print -ru2 -- "zsh: command not found: ${(V)1}"
      return 127
    fi
  }
}

# Runs for every key that accepts a line, and rebinds none of them. It leaves the options alone, since it reads some
# of the user's, and turns `correct` and `correct_all` off for a line that has had its question: zsh would ask again.
function __corrector_on_finish {
  local __corrector_autocd= __corrector_cdablevars= __corrector_was_asked=
  [[ -o autocd ]] && __corrector_autocd=1
  [[ -o cdablevars ]] && __corrector_cdablevars=1
  [[ $CONTEXT == start && -z ${__corrector_asked-} ]] && { [[ -n ${__corrector_can_check-} ]] || __corrector_load check } && __corrector_check
  if [[ -n $__corrector_was_asked && ( -o correct || -o correctall ) ]]; then
    typeset -ga __corrector_corrects=()
    [[ ! -o correct ]] || __corrector_corrects+=(correct)
    [[ ! -o correctall ]] || __corrector_corrects+=(correctall)
    builtin unsetopt correct correctall
    preexec_functions+=(__corrector_restore) precmd_functions+=(__corrector_restore)
  fi
  return 0
}

# Turns them on again once the line is parsed, or at the next prompt if it does not parse.
function __corrector_restore {
  {
    builtin setopt "${__corrector_corrects[@]}"
    preexec_functions=("${(@)preexec_functions[@]:#__corrector_restore}") precmd_functions=("${(@)precmd_functions[@]:#__corrector_restore}")
  } 2>/dev/null
}

function __corrector_on_key {
  builtin emulate -L zsh
  builtin zle -I
  __corrector_load call || return 0
  __corrector_call key "$BUFFER" ''
  [[ $__corrector_action != run ]] || { BUFFER=$__corrector_fix; CURSOR=$#BUFFER; }
}

# $1 is the line as typed, whatever the history keeps. Neither an empty line nor Ctrl-C comes here.
function __corrector_before_line {
  {
    builtin emulate -L zsh
    # Without (A), a single word would give its first letter.
    [[ ${${(A)=1}[1]} == $__corrector_name ]] ||
      typeset -g __corrector_earlier=$__corrector_last __corrector_last=$1 __corrector_is_new=1
  } 2>/dev/null
}

function __corrector_after_line {
  {
    local code=$?
    builtin emulate -L zsh
    [[ -n $__corrector_is_settled ]] || __corrector_settle
    # The not-found hook runs in a copy of the shell, and leaves its aliases in this file.
    if [[ -e $__corrector_handover ]]; then
      builtin source $__corrector_handover
      # The rm on the user's PATH may be a wrapper that asks, prints or keeps the file.
      \builtin command -p rm -f -- $__corrector_handover
    fi
    if [[ -n $__corrector_is_new ]]; then
      typeset -g __corrector_status=$code
      [[ $code != 127 || -r $__corrector_script ]] || () { return 127 } || __corrector_tell
      # Started from a subshell, it is no job of this shell's.
      if [[ -n $__corrector_hints ]] && __corrector_load call && __corrector_find hint; then
        (__corrector_start hint "$__corrector_last" '' $$ </dev/null >/dev/null &)
      fi
    fi
    typeset -g __corrector_asked= __corrector_is_new=
  } 2>/dev/null
}

function __corrector_define {
  [[ $__corrector_ways == *fix* ]] || return 0
  # Without `hashcmds`, the look-up does not read all of PATH.
  builtin setopt localoptions nohashcmds
  if [[ $__corrector_fix_name != $__corrector_name ]] && builtin whence $__corrector_name >/dev/null; then
    builtin print -ru2 -- "corrector: $__corrector_name is already a command here, and stays so; choose another name with --fix-name, or pass --no-fix"
    return 0
  fi
  typeset -g __corrector_fix_name=$__corrector_name
  # The fix is evaluated here, under the user's own options and aliases.
  function $__corrector_name {
    { __corrector_run_f $? "$@" || return } 2>/dev/null
    builtin eval "$__corrector_fix"
  }
}

function __corrector_run_f {
  if __corrector_load call; then __corrector_on_fix "$@"; else builtin print -r -- "$__corrector_gone" >/dev/tty; return 1; fi
}

__corrector_define
typeset -g __corrector_is_settled= __corrector_can_check=
# A later shell with the same process id must not take over what this one left behind.
typeset -g __corrector_handover=${__corrector_handover:-${XDG_CACHE_HOME:-$HOME/.cache}/corrector/zsh-$$-$RANDOM$RANDOM}
typeset -ga precmd_functions=(${precmd_functions:#__corrector_after_line} __corrector_after_line)
typeset -ga preexec_functions=(${preexec_functions:#__corrector_before_line} __corrector_before_line)
