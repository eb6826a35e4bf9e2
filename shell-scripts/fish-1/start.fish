# What every fish reads at its start: the event handlers, and stubs that read the other files at their first use.

set -g __corrector_name $__corrector_settings[1]
set -e __corrector_is_settled

# Waits for the first prompt, so that it sees what the rest of the profile binds.
function __corrector_settle
    set -g __corrector_is_settled 1
    set -l config $XDG_CONFIG_HOME ~/.config
    test -e $config[1]/corrector/hint-after-command -o -n "$CORRECTOR_HINT_AFTER_COMMAND"; and set -g __corrector_hints 1
    # The init code of the first release may be in the profile too.
    functions -e __corrector_prompt __corrector_install
    # fish loads the prompt's file after this event, and tide's binds Enter.
    functions -q fish_prompt
    # fish 4 names its keys; fish 3 takes their bytes.
    set -l key $__corrector_settings[2]
    set -g __corrector_enters enter ctrl-j
    if string match -q '3.*' $version
        set __corrector_enters \r \n
        set key (string unescape -- (string replace ctrl- '\c' -- (string replace alt- '\e' -- $key)))
    end
    string match -q '*check*' $__corrector_ways; or set __corrector_enters
    string match -q '*key*' $__corrector_ways; or return 0
    for mode in default insert
        # The default key stays the user's if they have bound it.
        if string match -q '*chosen*' $__corrector_ways; or not bind -s --user -M $mode $key | string length -q
            bind -M $mode $key __corrector_on_key
        end
    end
end

# Puts the check before whatever Enter does now. Prompts and `fish_vi_key_bindings` rebind it at any time, so this
# runs at each prompt, and does nothing while the bindings are as it left them.
function __corrector_guard_enter
    set -l now $fish_key_bindings (bind -s --user $__corrector_enters[1]; bind -s --user -M insert $__corrector_enters[1])
    test "$now" = "$__corrector_bound" -a -n "$__corrector_bound"; and return
    for mode in default insert
        for key in $__corrector_enters
            set -l binding (bind -s --user -M $mode $key)
            if string match -q '*__corrector_on_enter*' -- "$binding"
                # One that stands before fish's own has to follow a change between emacs and vi keys.
                string match -q '*__corrector_on_enter stock*' -- "$binding"; or continue
                bind -e -M $mode $key
                set binding
            end
            set -l steps __corrector_on_enter
            if not set -q binding[1]
                set binding (bind -s --preset -M $mode $key)
                set steps '__corrector_on_enter stock'
            end
            set -q binding[1]; or continue
            echo $binding[-1] | read -lat parts
            argparse -i preset user 'M=' 'm=' -- $parts[2..]; and set -q argv[2]; or continue
            # fish 3 cannot mix its own input functions with commands in one binding.
            for step in $argv[2..]
                if test $step = execute; or contains -- $step (bind --function-names)
                    set -a steps "commandline -f $step"
                else
                    set -a steps $step
                end
            end
            set -a _flag_m $mode
            bind -M $mode -m $_flag_m[1] $key $steps
        end
    end
    set -g __corrector_bound $fish_key_bindings (bind -s --user $__corrector_enters[1]; bind -s --user -M insert $__corrector_enters[1])
end

function __corrector_on_enter
    # The binding also fires for `read`.
    set -q __corrector_is_at_prompt; or return 0
    functions -q __corrector_check; or __corrector_load check; and __corrector_check
end

function __corrector_on_key
    __corrector_load call; and __corrector_edit key (commandline | string collect -a)
end

function __corrector_before_prompt -e fish_prompt
    set -q __corrector_is_settled; or __corrector_settle
    set -g __corrector_is_at_prompt 1
    set -q __corrector_enters[1]; and __corrector_guard_enter
    set -q __corrector_next; or return 0
    # The fix of `f` is entered from here. fish 4 carries out `execute` at once, and forgets it when the next prompt
    # begins; after a `repaint` it queues it, as fish 3 always does, so the prompt is drawn first. An
    # autosuggestion that came in late would stay on the screen, as if it had run too.
    set -l fix $__corrector_next
    set -e __corrector_next
    test (commandline | string collect -a) = "$fix"; and commandline -f repaint suppress-autosuggestion execute
end

function __corrector_before_line -e fish_preexec
    set -e __corrector_is_at_prompt
end

# The line is as typed, whatever the history keeps.
function __corrector_after_line -e fish_postexec -a line
    set -l code $status
    # `f` may have run under an alias or in a function.
    if set -q __corrector_was_fix
        set -e __corrector_was_fix
        return
    end
    string match -qr '^\s*(?:\Q'$__corrector_name'\E(?:\s|$)|$)' -- $line; and return
    set -g __corrector_ran $line $code
    # fish's own list keeps one copy of a line, which hides how often it was typed.
    string match -qr '^\S.*\z' -- $line; and set -g __corrector_recent $line $__corrector_recent[1..99]
    if test $code = 127; and not test -r $__corrector_script
        __corrector_not_found; __corrector_tell
    end
    set -q __corrector_hints; and __corrector_load call; and __corrector_call hint $line ''
end

function __corrector_not_found
    return 127
end

if not string match -q '*fix*' $__corrector_ways
else if test "$__corrector_fix_name" != $__corrector_name; and begin; type -q $__corrector_name; or abbr -q $__corrector_name; end
    echo "corrector: $__corrector_name is already a command here, and stays so; choose another name with --fix-name, or pass --no-fix" >&2
else
    set -g __corrector_fix_name $__corrector_name
    function $__corrector_name -d 'Fix the previous command'
        if not __corrector_load call
            echo $__corrector_gone >&2
            return 1
        end
        set -q __corrector_is_at_prompt; or set -g __corrector_was_fix 1
        __corrector_accept (__corrector_call fix "$__corrector_ran[1]" "$__corrector_ran[2]" '' $__corrector_name $argv)
        and commandline -r -- $__corrector_fix
        and set -g __corrector_next $__corrector_fix
    end
end

# `source` gives the last status.
true
