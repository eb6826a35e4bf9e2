# Init code for zsh. Its functions start with `emulate -L zsh`, which sets the user's options aside.
if [[ -o interactive ]]; then

# Sets __corrector_program. Node may have moved since this code was printed.
function __corrector_find {
  \builtin emulate -L zsh
  local node=__NODE__ script=__SCRIPT__
  typeset -ga __corrector_program=($node $script)
  [[ -x $node && -r $script ]] && return 0
  if [[ -r $script ]]; then __corrector_program[1]=${commands[node]-}; else __corrector_program=("${commands[corrector]-}"); fi
  [[ $__corrector_program[1] == /* && -x $__corrector_program[1] ]] && return 0
  if [[ $1 == fix || ( ! -x $node && -z ${__corrector_told-} ) ]]; then
    typeset -g __corrector_told=1
    \builtin print -ru2 -- __GONE__
  fi
  return 1
}

function __corrector_names {
  \builtin emulate -L zsh
  \builtin print -rl -- '#flags' $__corrector_flags '#known' $__corrector_known '#function' ${${(k)functions}:#[_+.-]*} \
    '#builtin' ${(k)builtins} '#variable' ${(k)parameters} '#alias'
  (( ! $#aliases )) || \builtin printf '%s\t%s\n' "${(@)${(@kv)aliases}//$'\n'/; }"
}

# EVENT LINE STATUS [ARGUMENT...]
function __corrector_start {
  \builtin emulate -L zsh
  \builtin export _CORRECTOR_LINE=$2 _CORRECTOR_STATUS=$3 _CORRECTOR_HANDOVER=$__corrector_handover \
    _CORRECTOR_CA_CERTS=${NODE_EXTRA_CA_CERTS-} _CORRECTOR_NODE_OPTIONS=${NODE_OPTIONS-} \
    NODE_EXTRA_CA_CERTS= NODE_OPTIONS= HISTFILE=${HISTFILE-} ZDOTDIR=${ZDOTDIR:-$HOME}
  \builtin exec $__corrector_program __hook 1 $1 zsh "${@[4,-1]}" 2>/dev/null
}

# Sets __corrector_action and __corrector_fix, and defines the aliases that were chosen.
function __corrector_call {
  \builtin emulate -L zsh
  local -a answer
  typeset -g __corrector_action=keep __corrector_fix=
  __corrector_find $1 || return 0
  local __corrector_reply= __corrector_resident=__RESIDENT__
  # The resident process is tried first, if there is one.
  { [[ -r $__corrector_resident ]] && \builtin source $__corrector_resident && __corrector_resident_call "$@" } ||
    __corrector_reply=$(__corrector_start "$@" < <(__corrector_names)) || return 0
  answer=("${(@f)__corrector_reply}")
  case ${answer[1]%% *} in
    (run | edit)
      __corrector_action=run __corrector_fix=${(F)answer[3,-1]}
      \builtin eval $answer[2]
      ;;
    (pass | cancel) __corrector_action=${answer[1]%% *} ;;
  esac
}

#if check
# Whether the line has a command word that the shell cannot find. Builtins only, and no subshell.
function __corrector_has_unknown {
  \builtin emulate -L zsh
  local word wrapper state=${2:-first} found=1 inner
  for word in ${(Z:C:)1}; do
    inner=${(S)word//(\'*\'|\\?)/}
    if [[ $inner == (*\$|[\<\>=])\([^\(]*\)* ]]; then
      [[ $inner == [\<\>=]* ]] && inner=${word#?\(} || inner=${word#*\$\(}
      __corrector_has_unknown "${inner%\)*}" command && found=0
    elif [[ $inner == *\`*\`* ]]; then
      __corrector_has_unknown "${${word#*\`}%%\`*}" command && found=0
    fi
    case $state:$word in
      (test:']]' | list:')') state=argument ;;
      (test:* | list:*) ;;
      (*:(|[0-9])'<<'(|-) | *:(PATH|path)(|+)=*) break ;;
      (*:'()') return 1 ;;
      (*:(';'|'|'|'||'|'&&'|'&'|'|&'|'&|'|'&!')) state=command wrapper= ;;
      (*:*'=(' | argument:'(') state=list ;;
      (argument:*) [[ $word == (__PROVIDING_ARGUMENTS__) ]] && break ;;
      (value:*) state=command ;;
      (*:'[[') state=test ;;
      (*:(if|then|elif|else|while|until|do|!|'{'|'('|[A-Za-z_]*=*)) ;;
      (*:(case|function|__PROVIDERS__)) break ;;
      (*)
        if [[ -n $wrapper && $word == [-+0-9]* ]]; then
          case $wrapper$word in (__VALUE_FLAGS__) state=value ;; (__STOP_FLAGS__) state=argument ;; esac
          continue
        elif [[ $word == ([%\!^~=]*|*\$?*|*[\"\'\\\`\(\)\<\>\*\?\{\}]*) ]]; then
          :
        elif [[ $word == */* ]]; then
          [[ $state != first || -e $word || -n $__corrector_autocd ]] || found=0
        elif \builtin whence -- $word >/dev/null || [[ -n $wrapper && ( -x /usr/sbin/$word || -x /sbin/$word ) ]] ||
          { [[ -n $__corrector_autocd ]] && () { (( $# )) } $word(N-/) ${^cdpath}/$word(N-/) }; then
          __corrector_known+=($word)
          [[ $word == (__WRAPPERS__) ]] && wrapper=$word state=command && continue
        else
          found=0
        fi
        state=argument
        ;;
    esac
  done
  return found
}

# Runs for every key that accepts a line, and rebinds none of them.
function __corrector_finish {
  local __corrector_autocd=
  [[ -o autocd ]] && __corrector_autocd=1
  \builtin emulate -L zsh
  typeset -ga __corrector_known=()
  [[ $CONTEXT == start && $#BUFFER -le __LINE_LIMIT__ ]] && __corrector_has_unknown "$BUFFER" || return 0
  \builtin zle -I
  __corrector_call check "$BUFFER" ''
  case $__corrector_action in
    (run) BUFFER=$__corrector_fix ;;
    (cancel) BUFFER= ;;
    (keep) typeset -g __corrector_asked=1 ;;
  esac
}
#end

#if key
function __corrector_key {
  \builtin emulate -L zsh
  \builtin zle -I
  __corrector_call key "$BUFFER" ''
  [[ $__corrector_action != run ]] || { BUFFER=$__corrector_fix; CURSOR=$#BUFFER; }
}
#end

#if hook
# The second net. It runs in a copy of the shell, for a command that the check could not judge.
function __corrector_missing {
  # Not for functions, sourced files, substitutions, completions or prompts.
  if [[ $ZSH_EVAL_CONTEXT == toplevel:shfunc:shfunc && $ZSH_SUBSHELL -eq 1 && -z ${__corrector_asked-} ]]; then
    __corrector_call missing "${(j: :)${(@q-)@}}" ''
    case $__corrector_action in
      (run) \builtin eval "$__corrector_fix"; return ;;
      (cancel) return 130 ;;
    esac
  fi
  if [[ ${__corrector_flags-} == handler && -z ${__corrector_is_chained-} ]]; then
    __corrector_is_chained=1 __corrector_previous_handler "$@"
  else
    \builtin print -ru2 -- "zsh: command not found: ${(V)1}"
    return 127
  fi
}
#end

#if fix
function __corrector_previous {
  \builtin emulate -L zsh
  __corrector_call fix "${__corrector_last-}" $1 __FIX_NAME__ "${@[2,-1]}"
  [[ $__corrector_action == run ]] || return $1
  __corrector_last=$__corrector_fix
  \builtin print -rs -- $__corrector_fix
}

if [[ ${__corrector_fix_name-} != __FIX_NAME__ ]] && () { \builtin setopt localoptions nohashcmds; \builtin whence __FIX_NAME__ >/dev/null }; then
  \builtin print -ru2 -- __TAKEN__
else
  typeset -g __corrector_fix_name=__FIX_NAME__
  function __FIX_NAME__ {
    __corrector_previous $? "$@" || return
    [[ $__corrector_action != run ]] || \builtin eval "$__corrector_fix"
  }
fi
#end

# Waits for the first prompt, so that it sees what the rest of the profile binds and defines.
function __corrector_install {
  \builtin emulate -L zsh
  typeset -g __corrector_is_installed=1
  [[ -e ${XDG_CONFIG_HOME:-~/.config}/corrector/hint-after-command || -n ${CORRECTOR_HINT_AFTER_COMMAND-} ]] && typeset -g __corrector_hints=1
  #if hook
  if (( $+functions[command_not_found_handler] )) && [[ $functions[command_not_found_handler] != *__corrector_missing* ]]; then
    functions[__corrector_previous_handler]=$functions[command_not_found_handler]
    typeset -g __corrector_flags=handler
  fi
  function command_not_found_handler { __corrector_missing "$@" }
  #end
  [[ -o zle ]] || return 0
  #if check
  \builtin autoload -Uz add-zle-hook-widget
  add-zle-hook-widget line-finish __corrector_finish
  #end
  #if key
  \builtin zle -N __corrector_key
  # A key that the user has bound stays theirs.
  if [[ $(\builtin bindkey __KEY__) == *undefined-key ]]; then
    \builtin bindkey -M emacs __KEY__ __corrector_key
    \builtin bindkey -M viins __KEY__ __corrector_key
  fi
  #end
}

function __corrector_preexec {
  [[ $1 == __FIX_NAME__ || $1 == __FIX_NAME__' '* ]] || typeset -g __corrector_last=$1 __corrector_is_new=1
}

function __corrector_precmd {
  [[ -n $__corrector_is_installed ]] || __corrector_install
  #if hook
  if [[ -e $__corrector_handover ]]; then
    \builtin source "$__corrector_handover"
    \command rm -f -- "$__corrector_handover"
  fi
  #end
  if [[ -n ${__corrector_hints-} && -n ${__corrector_is_new-} ]] && __corrector_find hint; then
    (__corrector_start hint "$__corrector_last" '' $$ </dev/null >/dev/null &)
  fi
  typeset -g __corrector_asked= __corrector_is_new=
}

typeset -g __corrector_is_installed= __corrector_handover="${XDG_CACHE_HOME:-$HOME/.cache}/corrector/zsh-$$"
() {
  \builtin emulate -L zsh
  typeset -ga precmd_functions=(${precmd_functions:#__corrector_precmd} __corrector_precmd)
  typeset -ga preexec_functions=(${preexec_functions:#__corrector_preexec} __corrector_preexec)
}

fi
