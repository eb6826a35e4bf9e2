# Init code for fish 3.4 and later.
if status is-interactive

# Sets __corrector_program. Node may have moved since this code was printed.
function __corrector_find -a event
    set -l node __NODE__
    set -l script __SCRIPT__
    set -g __corrector_program $node $script
    test -x $node -a -r $script; and return 0
    if test -r $script
        set __corrector_program (command -s node; or echo) $script
    else
        set __corrector_program (command -s corrector; or echo)
    end
    string match -q '/*' -- $__corrector_program[1]; and return 0
    if test $event = fix; or begin; not test -x $node; and not set -q __corrector_told; end
        set -g __corrector_told 1
        contains $event check key; and echo >&2
        echo __GONE__ >&2
    end
    return 1
end

function __corrector_names -a flags
    printf '%s\n' '#flags' $flags '#known' $__corrector_known '#function' (functions -n) '#builtin' (builtin -n) \
        '#variable' (set -n) '#abbreviation' (abbr --show) '#alias'
    # `alias` records what it stands for in the description. Reading that loads a function, so fish's own are left out.
    set -l stock $__fish_data_dir/functions/*.fish
    set -l pattern (string replace -r '.*/(.*)\.fish' '\\\\Q$1\\\\E' -- $stock | string join '|')
    for name in (functions -n | string match -rv "^(?:fish_.*|$pattern)\$")
        string replace -rf '^alias [^ =]+[ =]' $name\t -- (functions --details --verbose -- $name)[5]
    end
end

# Prints the reply. EVENT LINE STATUS FLAGS [ARGUMENT...]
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
        __corrector_names $flags | $__corrector_program __hook 1 $event fish $argv[5..] 2>/dev/null
    end
end

# Puts the fix of a reply on the command line, and defines the aliases that were chosen.
function __corrector_apply
    string match -qr '^(run|edit)( wrote)?$' -- "$argv[1]"; or return 1
    eval $argv[2]
    commandline -r -- (string join \n -- $argv[3..] | string collect)
    return 0
end

# After a question the prompt is drawn again below it, and fish goes up by the prompt's height first.
function __corrector_redraw
    string match -q '* wrote' -- "$argv[1]"; or return 0
    set -l above (math (count (fish_prompt)) + $argv[2] - 2)
    test $above -gt 0; and string repeat -N -n $above \n
    commandline -f repaint
end

#if check
# Whether the line has a command word that the shell cannot find. Builtins only.
function __corrector_has_unknown -a line
    set -g __corrector_known
    set -l found 1
    set -l state first
    set -l wrapper
    set -l plain (string replace -ra '(?s)\\\\.|\'(?:\\\\.|[^\'\\\\])*\'|"(?:\\\\.|[^"\\\\])*?(?:"|(?=\$\())|(?<=\))[^"\s()]*"' '{}' -- $line |
        string replace -ra '(?<!\S)#.*|[<>]&\S*|&>' ' >' | string replace -a ')' ';{} ')
    for word in (string match -ra '[;|&(]|[^\s;|&(]+' -- (string join ';' -- $plain))
        switch $state:$word
            case '*:;' '*:|' '*:&' '*:('
                set state command
                set wrapper
            case '*:PATH' '*:PATH=*'
                break
            case 'argument:*'
                contains -- $word __PROVIDING_ARGUMENTS__; and break
            case 'value:*'
                set state command
            case '*:'{if,else,while,begin,and,or,not,!} '*=*'
            case '*'
                if set -q wrapper[1]; and string match -qr '^[-+\d]' -- $word
                    contains -- $wrapper$word __VALUE_FLAGS__; and set state value
                    contains -- $wrapper$word __STOP_FLAGS__; and set state argument
                    continue
                end
                contains -- $word function __PROVIDERS__; and break
                set word (string replace -r '[<>].*' '' -- $word)
                if string match -qr '^(?:\d?$|[%~]|\.\.$)|[{}*?]|\$.' -- "$word"
                else if string match -q '*/*' -- $word
                    test $state != first -o -e $word; or set found 0
                else if type -q -- $word; or abbr -q -- $word; or test -n "$wrapper" -a -x /usr/sbin/$word
                    set -a __corrector_known $word
                    if contains -- $word __WRAPPERS__
                        set wrapper $word
                        set state command
                        continue
                    end
                else
                    set found 0
                end
                set state argument
        end
    end
    return $found
end

function __corrector_enter
    # The binding also fires for `read`, in the pager, and in the middle of a block.
    set -q __corrector_is_at_prompt; and not commandline --paging-mode; and commandline --is-valid; or return 0
    set -l line (commandline | string collect)
    test (string length -- "$line") -le __LINE_LIMIT__; and __corrector_has_unknown "$line"; or return 0
    set -l row (commandline --line)
    set -l reply (__corrector_call check $line '' newline)
    __corrector_apply $reply
    string match -q 'cancel*' -- "$reply[1]"; and commandline -r ''
    __corrector_redraw "$reply[1]" $row
end

# Puts the check before whatever the key does now.
function __corrector_bind_enter -a mode key
    set -l binding (bind --user -M $mode $key 2>/dev/null; or bind --preset -M $mode $key 2>/dev/null)
    string match -q '*__corrector_enter*' -- "$binding"; and return
    echo $binding[-1] | read -lat parts
    argparse -i preset user 'M=' 'm=' -- $parts[2..]; and set -q argv[2]; or return
    set -l steps
    # fish 3 cannot mix its own input functions with commands in one binding.
    for step in $argv[2..]
        contains -- $step $__corrector_inputs; and set -a steps "commandline -f $step"; or set -a steps $step
    end
    bind -M $mode -m (echo $_flag_m $mode | string split -f1 ' ') $key __corrector_enter $steps
end
#end

#if key
function __corrector_key
    set -l row (commandline --line)
    set -l reply (__corrector_call key (commandline | string collect -a) '' newline)
    __corrector_apply $reply
    __corrector_redraw "$reply[1]" $row
end
#end

#if fix
if test "$__corrector_fix_name" != __FIX_NAME__; and begin; type -q __FIX_NAME__; or abbr -q __FIX_NAME__; end
    echo __TAKEN__ >&2
else
    set -g __corrector_fix_name __FIX_NAME__
    function __FIX_NAME__ -d 'Fix the previous command'
        __corrector_apply (__corrector_call fix "$__corrector_last" "$__corrector_status" '' __FIX_NAME__ $argv); and commandline -f execute
    end
end
#end

# Waits for the first prompt, so that it sees what the rest of the profile binds.
function __corrector_install -e fish_prompt
    functions -e __corrector_install
    set -l config $XDG_CONFIG_HOME ~/.config
    test -e $config[1]/corrector/hint-after-command -o -n "$CORRECTOR_HINT_AFTER_COMMAND"; and set -g __corrector_hints 1
    # fish 4 names its keys; fish 3 takes their bytes.
    set -l keys enter ctrl-j __KEY__
    string match -q '3.*' $version; and set keys \r \n (string unescape (string replace alt- '\e' __KEY__ | string replace ctrl- '\c'))
    set -g __corrector_inputs (bind --function-names)
    for mode in default insert
        #if check
        __corrector_bind_enter $mode $keys[1]
        __corrector_bind_enter $mode $keys[2]
        #end
        #if key
        bind --user -M $mode $keys[3] &>/dev/null; or bind -M $mode $keys[3] __corrector_key
        #end
    end
    set -e __corrector_inputs
end

function __corrector_prompt -e fish_prompt
    set -g __corrector_is_at_prompt 1
end

function __corrector_preexec -e fish_preexec
    set -e __corrector_is_at_prompt
end

function __corrector_postexec -e fish_postexec -a line
    set -l code $status
    string match -qr '^\s*(?:\Q'__FIX_NAME__'\E(?:\s|$)|$)' -- $line; and return
    set -g __corrector_last $line
    set -g __corrector_status $code
    set -q __corrector_hints; and __corrector_call hint $line ''
end

end
