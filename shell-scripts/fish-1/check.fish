# The check on Enter, and the filter that keeps Node from starting for a correct line. The filter may report too
# much: corrector parses the line again.

set -g __corrector_last_list (string split -n ' ' -- $__corrector_last_words) or
set -g __corrector_providing (string split -n ' ' -- $__corrector_lists[1])
set -g __corrector_wrappers (string split -n ' ' -- $__corrector_lists[2])

function __corrector_check
    # Enter also picks from the pager, and continues a block.
    not commandline --paging-mode; and commandline --is-valid; or return 0
    set -l line (commandline | string collect)
    test (string length -- "$line") -le $__corrector_settings[3]; and __corrector_has_unknown "$line"; or return 0
    __corrector_load call; and __corrector_edit check $line
end

# Whether the line has a command word that the shell cannot find. Builtins only.
function __corrector_has_unknown -a line
    set -g __corrector_known
    set -l found 1
    set -l state first
    set -l wrapper
    set -l is_condition
    # Quoted text becomes `{}`, up to any substitution in it. Then comments and the `&` of redirections go, and so
    # does an `&` inside a word, as in `R&D`. What follows `)` is an argument again.
    set -l plain (string replace -ra '(?s)\\\\.|\'(?:\\\\.|[^\'\\\\])*\'|"(?:\\\\.|[^"\\\\])*?(?:"|(?=\$\())|(?<=\))[^"\s()]*"|(?<=[^\s;|&<>])&(?=[^\s;|&<>])' '{}' -- $line |
        string replace -ra '(?<!\S)#.*|[<>]&\S*|&>' ' >' | string replace -a ')' ';{} ')
    for word in (string match -ra '\|\||[;|&(]|[^\s;|&(]+' -- (string join ';' -- $plain))
        switch $state:$word
            case '*:;' '*:|' '*:&' '*:('
                # The body of an `if` need not run, nor what follows `||`.
                test "$is_condition$word" = '1;'; and break
                set state command
                set wrapper
            case '*:||' '*:PATH' '*:PATH=*'
                break
            case 'argument:*'
                contains -- $word $__corrector_providing; and break
            case 'value:*'
                set state command
            case '*:if'
                set is_condition 1
            case '*:'{while,begin,and,not,!} '*=*'
            case '*'
                if set -q wrapper[1]; and string match -qr '^[-+\d]' -- $word
                    string match -q -- "* $wrapper$word *" $__corrector_lists[3]; and set state value
                    string match -q -- "* $wrapper$word *" $__corrector_lists[4]; and set state argument
                    # `command -q` is a probe.
                    test $wrapper$state = commandargument; and break
                    continue
                end
                contains -- $word $__corrector_last_list; and break
                if type -q -- $word
                    set -a __corrector_known $word
                    if contains -- $word $__corrector_wrappers
                        set wrapper $word
                        set state command
                        continue
                    end
                else if not __corrector_may_run (string replace -r '[<>].*' '' -- $word) $state $wrapper
                    set found 0
                end
                set state argument
        end
    end
    return $found
end

# Whether fish may take a word that `type` does not know. It is then on the list for corrector.
function __corrector_may_run -a word state wrapper
    string match -qr '^(?:\d?$|[%~]|\.\.$)|[{}*?]|\$.' -- "$word"; and return 0
    if string match -q '*/*' -- $word
        # An earlier command may make the file, and a folder's name is a `cd`.
        test $state != first -o -e $word; and return 0
        __corrector_is_on_cdpath $word; or return 1
    else if not type -q -- $word; and not abbr -q -- $word; and not test -n "$wrapper" -a -x /usr/sbin/$word
        __corrector_is_abbreviated $word; or return 1
    end
    set -a __corrector_known $word
    return 0
end

function __corrector_is_on_cdpath -a word
    for folder in $CDPATH
        test -d $folder/$word; and return 0
    end
    return 1
end

# An abbreviation with a regex is expanded by the Enter that follows this check. Only its listing has the regex.
function __corrector_is_abbreviated -a word
    for listed in (abbr --show | string match -e -- ' --regex ')
        echo $listed | read -lat parts
        set -l at (contains -i -- --regex $parts); or continue
        string match -qr -- '^(?:'$parts[(math $at + 1)]')$' $word; and return 0
    end
    return 1
end
