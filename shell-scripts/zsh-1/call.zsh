# The one way from zsh to corrector, with `f` and the not-found hook. docs/architecture.md describes the protocol.

# EVENT LINE STATUS [ARGUMENT...]: sets __corrector_action and __corrector_fix, and defines the aliases that were chosen.
function __corrector_call {
  builtin emulate -L zsh
  local __corrector_reply= __corrector_client=${__corrector_script:h:h}/shell-scripts/resident-1.zsh
  typeset -g __corrector_action=keep __corrector_fix= __corrector_wrote=
  __corrector_find $1 || return 0
  # The resident process is tried first. The names are listed beside Node's start, not before it.
  { [[ $__corrector_ways == *resident* && -r $__corrector_client ]] && builtin source $__corrector_client && __corrector_resident_call "$@" } ||
    __corrector_reply=$(__corrector_start "$@" < <(__corrector_names)) || return 0
  local -a answer=("${(@f)__corrector_reply}")
  [[ $answer[1] != *' wrote' ]] || __corrector_wrote=1
  case ${answer[1]%% *} in
    (run | edit)
      __corrector_action=run __corrector_fix=${(F)answer[3,-1]}
      builtin eval $answer[2]
      ;;
    (pass | cancel) __corrector_action=${answer[1]%% *} ;;
  esac
}

# Sets __corrector_program. Node may have moved since the init code was printed.
function __corrector_find {
  builtin emulate -L zsh
  typeset -ga __corrector_program=($__corrector_node $__corrector_script)
  [[ -x $__corrector_node ]] || __corrector_program[1]=$(builtin unhash node 2>/dev/null; builtin whence -p node)
  # A relative folder on PATH would let a project supply it.
  [[ $__corrector_program[1] == /* && -x $__corrector_program[1] && -r $__corrector_script ]] && return 0
  if [[ $1 == fix ]]; then builtin print -r -- $__corrector_gone >/dev/tty; elif [[ $1 != missing ]]; then () { return 127 } || __corrector_tell; fi
  return 1
}

# EVENT LINE STATUS [ARGUMENT...]: becomes Node, so it needs a subshell. The two emptied variables would slow its start.
function __corrector_start {
  builtin emulate -L zsh
  builtin export _CORRECTOR_LINE=$2 _CORRECTOR_STATUS=$3 _CORRECTOR_HANDOVER=$__corrector_handover \
    _CORRECTOR_CA_CERTS=${NODE_EXTRA_CA_CERTS-} _CORRECTOR_NODE_OPTIONS=${NODE_OPTIONS-} \
    NODE_EXTRA_CA_CERTS= NODE_OPTIONS= HISTFILE=${HISTFILE-} ZDOTDIR=${ZDOTDIR:-$HOME}
  builtin exec $__corrector_program __hook 1 $1 zsh "${@[4,-1]}" 2>/dev/null
}

# Prints what only this shell knows.
function __corrector_names {
  builtin emulate -L zsh
  builtin print -rl -- '#flags' $__corrector_flags '#known' $__corrector_known '#function' ${${(k)functions}:#[_+.-]*} \
    '#builtin' ${(k)builtins} '#variable' ${(k)parameters} '#alias'
  (( ! $#aliases )) || builtin printf '%s\t%s\n' "${(@)${(@kv)aliases}//$'\n'/; }"
  # `fc` refuses to run inside the line editor.
  local at
  builtin print '#recent'
  for ((at = HISTCMD > 200 ? HISTCMD - 200 : 1; at < HISTCMD; at++)) builtin print -r -- ${history[$at]:#*$'\n'*}
  return 0
}

# STATUS [ARGUMENT...]: `f`. It returns 0 when __corrector_fix is to run, and else keeps the status.
function __corrector_on_fix {
  builtin emulate -L zsh
  # Under an alias or in a function, the line that calls `f` has been noted as if it were another.
  [[ -z $__corrector_is_new ]] || typeset -g __corrector_last=$__corrector_earlier __corrector_is_new=
  __corrector_call fix "$__corrector_last" "$__corrector_status" $__corrector_name "${@[2,-1]}"
  [[ $__corrector_action == run ]] || { __corrector_fix=; return $1; }
  typeset -g __corrector_earlier=$__corrector_fix __corrector_last=$__corrector_fix __corrector_is_new=1
  builtin print -rs -- $__corrector_fix
}

# WORD [ARGUMENT...]: the second net, for a command that the check could not judge. It runs in a copy of the shell,
# and returns 0 when __corrector_fix is to run there.
function __corrector_on_missing {
  builtin emulate -L zsh
  local __corrector_flags=$__corrector_flags
  [[ ${__corrector_last#*$1} != *(\;|'&&'|'||'|$'\n')* ]] || __corrector_flags+=' followed'
  __corrector_call missing "${(j: :)${(@q-)@}}" ''
  [[ $__corrector_action != cancel ]] || __corrector_fix='return 130'
  [[ $__corrector_action == (run|cancel) ]]
}
