# Init code for fish 3.4 and later. It is pasted into profiles, so it holds only the settings and the way to
# shell-scripts/fish-1/, which every release keeps.
if status is-interactive
    set -g __corrector_node __NODE__
    set -g __corrector_script __SCRIPT__
    set -g __corrector_folder __FOLDER__
    set -g __corrector_ways __WAYS__
    set -g __corrector_settings __FIX_NAME__ __KEY__ __LINE_LIMIT__
    set -g __corrector_gone __GONE__
    set -g __corrector_last_words __LAST_WORDS__
    set -g __corrector_lists __PROVIDING_ARGUMENTS__ __WRAPPERS__
    set -a __corrector_lists __VALUE_FLAGS__
    set -a __corrector_lists __STOP_FLAGS__

    # Reads one file of fish-1/. A version manager moves the package with Node, and then its link on PATH leads there.
    function __corrector_load -a name
        if not test -r $__corrector_script; and command -q corrector
            set __corrector_script (builtin realpath -- (command -s corrector))
            set __corrector_folder (string replace -r '[^/]*/[^/]*$' shell-scripts/fish-1 -- $__corrector_script)
        end
        test -r $__corrector_folder/$name.fish; and source $__corrector_folder/$name.fish
    end

    # Says once, at a command that is not found, that Node has gone. With only the package gone, it was uninstalled.
    function __corrector_tell
        test $status != 127 -o -x $__corrector_node; or set -q __corrector_told; and return 0
        set -g __corrector_told 1
        echo $__corrector_gone >&2
    end

    if not __corrector_load start
        function __corrector_after_line -e fish_postexec; __corrector_tell; end
        #if fix
        type -q __FIX_NAME__; or function __BARE_FIX_NAME__; echo $__corrector_gone >&2; return 1; end
        #end
    end
end
