# The one way from fish to corrector. docs/architecture.md describes the protocol.

# EVENT LINE STATUS FLAGS [ARGUMENT...]: prints the reply. The two emptied variables would slow Node's start.
function __corrector_call -a event line code flags
    __corrector_find $event; or return
    set -lx _CORRECTOR_LINE $line
    set -lx _CORRECTOR_STATUS $code
    set -lx _CORRECTOR_CA_CERTS "$NODE_EXTRA_CA_CERTS"
    set -lx _CORRECTOR_NODE_OPTIONS "$NODE_OPTIONS"
    set -lx NODE_EXTRA_CA_CERTS ''
    set -lx NODE_OPTIONS ''
    if test $event = hint
        $__corrector_program __hook 1 hint fish $fish_pid </dev/null &>/dev/null &
        disown $last_pid 2>/dev/null
    else
        # fish starts Node before it runs a function that writes to it, so the two overlap.
        __corrector_names $flags | $__corrector_program __hook 1 $event fish $argv[5..] 2>/dev/null
    end
end

# Sets __corrector_program. Node may have moved since the init code was printed.
function __corrector_find -a event
    set -g __corrector_program $__corrector_node $__corrector_script
    test -x $__corrector_node -a -r $__corrector_script; and return 0
    set __corrector_program[1] (command -s node; or echo)
    # A relative folder on PATH would let a project supply it.
    test -r $__corrector_script; and string match -q '/*' -- $__corrector_program[1]; and return 0
    if test $event = fix
        echo $__corrector_gone >&2
    else if not set -q __corrector_told
        # The cursor is at the end of the typed line.
        contains $event check key; and not test -x $__corrector_node; and echo >&2
        __corrector_not_found; __corrector_tell
    end
    return 1
end

# Prints what only this shell knows.
function __corrector_names -a flags
    printf '%s\n' '#flags' $flags '#known' $__corrector_known '#function' (functions -n) '#builtin' (builtin -n) \
        '#variable' (set -n) '#abbreviation' (abbr --show) '#alias'
    # `alias` records what it stands for in the description. Reading that loads a function, so fish's own are left out.
    set -l stock $__fish_data_dir/functions/*.fish
    set -l pattern (string replace -r '.*/(.*)\.fish' '\\\\Q$1\\\\E' -- $stock | string join '|')
    for name in (functions -n | string match -rv "^(?:fish_.*|$pattern)\$")
        string replace -rf '^alias [^ =]+[ =]' $name\t -- (functions --details --verbose -- $name)[5]
    end
    printf '%s\n' '#recent' $__corrector_recent[-1..1]
end

# REPLY...: sets __corrector_fix and defines the aliases that were chosen, if the reply has a fix.
function __corrector_accept
    string match -qr '^(run|edit)( wrote)?$' -- "$argv[1]"; or return 1
    eval $argv[2]
    set -g __corrector_fix (string join \n -- $argv[3..] | string collect)
    return 0
end

# EVENT LINE: asks from a key binding, and puts the answer on the command line.
function __corrector_edit -a event line
    set -l row (commandline --line)
    set -l reply (__corrector_call $event "$line" '' newline)
    __corrector_accept $reply; and commandline -r -- $__corrector_fix
    string match -q 'cancel*' -- "$reply[1]"; and commandline -r ''
    string match -q '* wrote' -- "$reply[1]"; or return 0
    # The prompt is drawn again below the question, and fish goes up by the prompt's height first.
    set -l above (math (count (fish_prompt)) + $row - 2)
    test $above -gt 0; and string repeat -N -n $above \n
    commandline -f repaint
end
