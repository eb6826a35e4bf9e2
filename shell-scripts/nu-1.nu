# The part of the nushell init code that is read at its first use. It adds no command to the user's session.
$env.__corrector = {status: 0, is_running: false, is_told: false, last: ''} | merge $env.__corrector | merge {
  hints: ($env.CORRECTOR_HINT_AFTER_COMMAND? != null or (
    $env.XDG_CONFIG_HOME? | default $env.APPDATA? | default ('~/.config' | path expand) | path join corrector hint-after-command | path exists
  ))

  # The reply. Node may have moved since the init code was printed.
  call: {|event, line, flags, args|
    let state = $env.__corrector
    let node = if ($state.node | path exists) { $state.node } else { which node | get 0?.path }
    if $node == null or ($node | path expand --no-symlink) != $node or not ($state.script | path exists) {
      let is_due = $event == fix or ($node == null and $event == check and not $state.is_told)
      if $is_due { print -e $state.gone }
      return {action: gone}
    }
    # Listing the commands takes about 15 ms, which a hint does not need. A name with a space is a subcommand.
    let names = if $event == hint { '' } else {
      let commands = help commands | where name !~ ' '
      # `history` builds a table of every line, which is slow. The usual file holds the same, and is read instead.
      let is_saved = $env.config.history.file_format == plaintext and ($env.config.history.path? | is-empty)
      [
        '#flags' $flags
        '#alias' ...(scope aliases | each {|it| $"($it.name)\t($it.expansion)" })
        '#function' ...($commands | where command_type == custom | get name)
        '#builtin' ...($commands | where command_type != custom | get name)
        '#recent' ...(if $event == fix and not $is_saved { try { history | last 200 | get command } catch { [] } } else { [] })
      ] | str join "\n"
    }
    # The two emptied variables would slow Node's start.
    let variables = {
      _CORRECTOR_LINE: $line, _CORRECTOR_STATUS: $"($state.status)"
      _CORRECTOR_PROFILE: $nu.config-path, _CORRECTOR_SHELL: $nu.current-exe
      _CORRECTOR_CA_CERTS: ($env.NODE_EXTRA_CA_CERTS? | default ''), NODE_EXTRA_CA_CERTS: ''
      _CORRECTOR_NODE_OPTIONS: ($env.NODE_OPTIONS? | default ''), NODE_OPTIONS: ''
    }
    # Without `complete`, nushell would not wait, and its editor would fight the question for the terminal.
    try {
      let result = with-env $variables { $names | run-external $node $state.script __hook '1' $event nu ...$args | complete }
      {action: keep} | merge ($result.stdout | from json --strict)
    } catch { {action: keep} }
  }

  # The command to stand in for, if the line has one that cannot be found; else null.
  find_unknown: {|line|
    let lists = $env.__corrector.lists
    # `owner` is the command that the word belongs to: `sudo` in `sudo gti`. `is_value` skips a wrapper's flag value.
    mut wrapper = ''
    mut owner = ''
    mut is_value = false
    for token in (ast --flatten $line) {
      let word = $token.content
      if $token.shape != shape_externalarg { $wrapper = '' }
      # What follows may be provided by the line, or is not run now: a definition, a branch, a stored closure.
      if $token.shape == shape_internalcall and $word =~ '^(?:export )?(?:source|source-env|use|overlay use|def|alias|module|try|if|match|which)$' { return null }
      if $token.shape == shape_closure and $line =~ '(?:=|:)\s*\{' { return null }
      if $word == PATH or ($token.shape == shape_externalarg and $wrapper == '' and $" ($word) " in $lists.Providing) { return null }
      if $token.shape == shape_external { $owner = $word } else if $wrapper == '' { continue }
      if $is_value { $is_value = false; continue }
      if $wrapper != '' and $word =~ '^[-+\d]|=' {
        $is_value = $" ($wrapper)($word) " in $lists.Values
        if $" ($wrapper)($word) " in $lists.Stops { $wrapper = '' }
        continue
      }
      # A path, a quoted word and a variable are not judged. sudo also looks in /usr/sbin.
      if (which $word | is-empty) and $word !~ `^[~.]|['"$(/\\]` and not ($word | path exists) and not ($wrapper != '' and ($"/usr/sbin/($word)" | path exists)) {
        # Nothing can stand in for `^name` or an alias.
        return (if $"^($owner)" in $line or (which $owner | any {|it| $it.type != external }) { null } else { $owner })
      }
      $wrapper = if $" ($word) " in $lists.Wrappers { $word } else { '' }
    }
  }

  # Notes the line and the status of the one before for `f`. A key binding's command passes through here too.
  before_line: {||
    let line = commandline
    let state = $env.__corrector
    let head = ($line | str trim | split row ' ').0
    let is_own = $head == $state.name or (scope aliases | any {|it| $it.name == $head and ($it.expansion | split row ' ').0 == $state.name })
    let is_new = $head != '' and not $is_own and '__corrector' not-in $line
    $env.__corrector = $state | merge {
      is_running: $is_new
      last: (if $is_new { $line } else { $state.last })
      status: (if $state.is_running { $env.LAST_EXIT_CODE? | default 0 } else { $state.status })
    }
    let word = if $is_new and $state.checks == 1 and ($line | str length) <= $state.limit { do $state.find_unknown $line }
    if $word != null { do --env $state.ask $line $word $state.last }
    if $state.hints and $env.__corrector.is_running {
      do --env $state.at_prompt 'job spawn { do $env.__corrector.call hint $env.__corrector.last "" [$"($nu.pid)"] } | ignore'
    }
  }

  # The line cannot be rewritten here. A new name for the typo mends it; for anything more, a stand-in that lacks
  # arguments keeps all of the line from parsing, out of sight on the other screen, and the next prompt runs the fix.
  ask: {|line, word, earlier|
    let state = $env.__corrector
    let reply = do $state.call check $line '' []
    if $reply.action == gone { $env.__corrector.is_told = true }
    if $reply.action in [run cancel] {
      let is_renamed = $reply.renames | is-not-empty
      let parameters = 0..(ast --flatten $line | length) | each {|it| $"stopped_($it)" } | str join ' '
      let plan = if $is_renamed {
        {
          before: ($reply.renames | each {|it| $"alias ($it.name) = ($it.command)" })
          after: ($reply.renames | each {|it| $"hide ($it.name | to nuon)" })
        }
      } else {
        {
          before: [$"def ($word | to nuon) [($parameters)] {}" 'print -n "\e[?1049h"']
          after: [$"hide ($word | to nuon)" 'print -n "\e[?1049l"' (if $reply.action == run { 'commandline edit --replace --accept $env.__corrector.next' })]
        }
      }
      if (try { $plan.before | str join "\n" | save $state.file; true } catch { false }) {
        $env.__corrector = $state | merge {has_file: true, next: $reply.line, is_running: $is_renamed, last: (if $is_renamed { $reply.line } else { $earlier })}
        # A `hide` and the new definition of the same name must be parsed one after the other.
        do --env $state.at_prompt ($plan.after | compact | append 'rm --force --permanent $env.__corrector.file; $env.__corrector.has_file = false' | str join "\n")
        do --env $state.at_prompt $reply.define
      } else { print -e $"corrector: cannot write ($state.file), so the line runs as typed" }
    }
  }

  # Runs code once, at the next prompt. A hook that is a string can define and hide commands.
  at_prompt: {|code|
    let remove = '$env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt | where {|it| ($it | describe) != string or "__corrector" not-in $it }'
    $env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt? | append $"($remove)\n($code)"
  }

  # `--accept` runs the fix at the top level, as a typed line.
  fix: {|args|
    let reply = do $env.__corrector.call fix $env.__corrector.last '' ([$env.__corrector.name] | append $args)
    if $reply.action == run { commandline edit --replace --accept $reply.line }
  }

  key: {||
    let reply = do $env.__corrector.call key (commandline) newline []
    if $reply.action == edit { commandline edit --replace $reply.line }
  }
}
