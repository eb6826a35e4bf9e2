# The check on Enter, and the filter that keeps Node from starting for a correct line. The filter may report too
# much: corrector parses the line again.
typeset -g __corrector_can_check=1

function __corrector_check {
  builtin emulate -L zsh
  typeset -ga __corrector_known=()
  (( $#BUFFER <= __corrector_limit )) && __corrector_has_unknown "$BUFFER" && __corrector_load call || return 0
  builtin zle -I
  __corrector_call check "$BUFFER" ''
  __corrector_was_asked=$__corrector_wrote
  case $__corrector_action in
    (run) BUFFER=$__corrector_fix ;;
    (cancel) BUFFER= ;;
    (keep) typeset -g __corrector_asked=1 ;;
  esac
}

# LINE [STATE]: whether the line has a command word that the shell cannot find. Builtins only, and no subshell.
function __corrector_has_unknown {
  local word wrapper state=${2:-first} found=1 inner
  for word in ${(Z:C:)1}; do
    # A substitution is one word to zsh's tokenizer, so its inside is checked as a line. Quoted parts hold none.
    inner=${(S)word//(\'*\'|\\?)/}
    if [[ $inner == (*\$|[\<\>=])\([^\(]*\)* ]]; then
      [[ $inner == [\<\>=]* ]] && inner=${word#?\(} || inner=${word#*\$\(}
      __corrector_has_unknown "${inner%\)*}" command && found=0
    elif [[ $inner == *\`*\`* ]]; then
      __corrector_has_unknown "${${word#*\`}%%\`*}" command && found=0
    fi
    case $state:$word in
      (list:')') state=argument ;;
      (list:*) ;;
      # What follows `||` need not run. If it does, the not-found hook asks.
      (*:(|[0-9])'<<'(|-) | *:(PATH|path)(|+)=* | *:'||') break ;;
      (*:'()') return 1 ;;
      (*:(';'|'|'|'&&'|'&'|'|&'|'&|'|'&!')) state=command wrapper= ;;
      (*:*'=(' | argument:'(') state=list ;;
      (argument:*) [[ $__corrector_providing == *" $word "* ]] && break ;;
      (value:*) state=command ;;
      (*:('[['|'(('*)) break ;;
      (*:(if|while|until|do|!|'{'|'('|[A-Za-z_]*=*)) ;;
      (*)
        [[ $__corrector_last_words == *" $word "* ]] && break
        if [[ -n $wrapper && $word == [-+0-9]* ]]; then
          [[ $__corrector_value_flags == *" $wrapper$word "* ]] && state=value
          [[ $__corrector_stop_flags == *" $wrapper$word "* ]] && state=argument
          # `command -v` is a probe.
          [[ $wrapper$state == commandargument ]] && break
          continue
        elif [[ $word == ([%\!^~=]*|*\$?*|*[\"\'\\\`\(\)\<\>\*\?\{\}]*) ]]; then
          :
        elif [[ $word == */* ]]; then
          [[ $state != first || -e $word || -n $__corrector_autocd ]] || found=0
        elif builtin whence -- $word >/dev/null || [[ -n $wrapper && ( -x /usr/sbin/$word || -x /sbin/$word ) ]] ||
          __corrector_is_folder $word; then
          __corrector_known+=($word)
          [[ $__corrector_wrappers == *" $word "* ]] && wrapper=$word state=command && continue
        else
          found=0
        fi
        state=argument
        ;;
    esac
  done
  return found
}

# Whether `autocd` takes the word: a folder here or on cdpath, or with `cdablevars` a name that `~` could precede.
function __corrector_is_folder {
  [[ -n $__corrector_autocd ]] || return 1
  () { (( $# )) } $1(N-/) ${^cdpath}/$1(N-/) && return 0
  [[ -n $__corrector_cdablevars && $1 != *[^[:alnum:]_.-]* ]] || return 1
  [[ -d $nameddirs[$1] || ( $1 != ([0-9]*|*[.-]*) && ${(P)1} == /* && -d ${(P)1} ) || -d $userdirs[$1] ]]
}
