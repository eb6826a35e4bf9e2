# Init code for nushell. It has no `def`: a second copy in one file would then fail to parse.
if $nu.is-interactive and $env.__corrector? == null {
  # A hook can only define a command by sourcing a file, whose name nobody else can guess.
  let file = $nu.temp-dir | path join $"corrector-(random uuid).nu"
  let config = $env.XDG_CONFIG_HOME? | default $env.APPDATA? | default ('~/.config' | path expand)
  $env.__corrector = {
    last: '', status: 0, is_running: false, step: 'install', after: '', is_told: false
    hints: (($config | path join corrector hint-after-command | path exists) or $env.CORRECTOR_HINT_AFTER_COMMAND? != null)

    # The reply, or null. Node may have moved since this code was printed.
    call: {|event, line, status, flags, args|
      let node = __NODE__
      let script = __SCRIPT__
      let program = if ($script | path exists) {
        [(if ($node | path exists) { $node } else { which node | get 0?.path }) $script]
      } else { [(which corrector | get 0?.path)] }
      if $program.0 == null or ($program.0 | path expand --no-symlink) != $program.0 {
        let is_due = $event == fix or not (($node | path exists) or $env.__corrector.is_told or $event == hint)
        if $is_due { print -e __GONE__ }
        return {action: gone, wrote: $is_due}
      }
      let names = if $event == hint { '' } else {
        let commands = help commands | where name !~ ' '
        [
          '#flags' $flags
          '#alias' ...(scope aliases | each {|it| $"($it.name)\t($it.expansion)" })
          '#function' ...($commands | where command_type == custom | get name)
          '#builtin' ...($commands | where command_type != custom | get name)
        ] | str join "\n"
      }
      let variables = {
        _CORRECTOR_LINE: $line, _CORRECTOR_STATUS: $"($status)", _CORRECTOR_PROFILE: $nu.config-path, _CORRECTOR_SHELL: $nu.current-exe
        _CORRECTOR_CA_CERTS: ($env.NODE_EXTRA_CA_CERTS? | default ''), NODE_EXTRA_CA_CERTS: ''
        _CORRECTOR_NODE_OPTIONS: ($env.NODE_OPTIONS? | default ''), NODE_OPTIONS: ''
      }
      try {
        let result = with-env $variables { $names | run-external $program.0 ...($program | skip 1) __hook '1' $event nu ...$args | complete }
        {action: keep, wrote: false} | merge ($result.stdout | from json --strict)
      } catch { {action: keep, wrote: false} }
    }

    #if check
    # The command to stand in for, if the line has one that cannot be found; else null.
    find_unknown: {|line|
      let tokens = ast --flatten $line
      mut wrapper = ''
      mut owner = ''
      mut is_value = false
      for token in $tokens {
        let word = $token.content
        if $token.shape != shape_externalarg { $wrapper = '' }
        if $token.shape == shape_internalcall and $word in [source source-env use 'overlay use'] { return null }
        if $word == PATH or ($token.shape == shape_externalarg and $wrapper == '' and $word in __PROVIDING_ARGUMENTS__) { return null }
        if $token.shape == shape_external { $owner = $word } else if $wrapper == '' { continue }
        if $is_value { $is_value = false; continue }
        if $wrapper != '' and $word =~ '^[-+\d]|=' {
          $is_value = $"($wrapper)($word)" in __VALUE_FLAGS__
          if $"($wrapper)($word)" in __STOP_FLAGS__ { $wrapper = '' }
          continue
        }
        if $word !~ `^[~.]|['"$(/\\]` and (which $word | is-empty) and not ($word | path exists) and not ($wrapper != '' and ($"/usr/sbin/($word)" | path exists)) {
          # Nothing can stand in for `^name` or an alias.
          return (if $"^($owner)" in $line or (which $owner | any {|it| $it.type != external }) { null } else { $owner })
        }
        $wrapper = if $word in __WRAPPERS__ { $word } else { '' }
      }
    }
    #end
  }

  $env.config.hooks.pre_execution = $env.config.hooks.pre_execution? | default [] | append [
    {||
      let line = commandline
      if $env.__corrector.is_running { $env.__corrector.status = $env.LAST_EXIT_CODE? | default 0 }
      let is_new = ($line | str trim | split row ' ' | get 0) not-in ['' __FIX_NAME__] and '__corrector' not-in $line
      $env.__corrector.is_running = $is_new
      if not $is_new { return }
      let earlier = $env.__corrector.last
      $env.__corrector.last = $line
      #if check
      let word = if ($line | str length) <= __LINE_LIMIT__ { do $env.__corrector.find_unknown $line }
      if $word == null { return }
      let reply = do $env.__corrector.call check $line '' '' []
      if $reply.action == gone { $env.__corrector.is_told = true }
      if $reply.action not-in [run cancel] { return }
      # The line cannot be rewritten here. A new name for the typo mends it; for anything more,
      # a stand-in that lacks arguments keeps all of it from parsing, and the next prompt runs the fix.
      let plan = if ($reply.renames | is-not-empty) {
        $env.__corrector.last = $reply.line
        {
          before: ($reply.renames | each {|it| $"alias ($it.name) = ($it.command)" })
          after: ($reply.renames | each {|it| $"hide ($it.name | to nuon)" })
        }
      } else {
        $env.__corrector.last = $earlier
        $env.__corrector.is_running = false
        let parameters = 0..(ast --flatten $line | length) | each {|it| $"stopped_($it)" } | str join ' '
        {
          before: [$"def ($word | to nuon) [($parameters)] {}" 'print -n "\e[?1049h"']
          after: [$"hide ($word | to nuon)" 'print -n "\e[?1049l"']
        }
      }
      try {
        $plan.before | str join "\n" | save $file
        $env.__corrector.after = $plan.after | append $reply.define | str join "\n"
        $env.__corrector.next = if $reply.action == run and ($reply.renames | is-empty) { $reply.line }
        $env.__corrector.step = 'before'
      } catch { print -e $"corrector: cannot write ($file), so the line runs as typed" }
      #end
    }
    {condition: {|| $env.__corrector.step == before }, code: $"source ($file | to nuon)"}
  ]

  $env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt? | default [] | append [
    #if fix
    {
      condition: {|| $env.__corrector.step == install and (which __FIX_NAME__ | is-empty) }
      code: ('def --wrapped ' + __FIX_NAME__ + ' [...args] {
        let reply = do $env.__corrector.call fix $env.__corrector.last $env.__corrector.status "" ([' + __FIX_NAME__ + '] | append $args)
        if $reply.action == run { commandline edit --replace --accept $reply.line }
      }; $env.__corrector.step = "installed"')
    }
    #end
    {||
      #if fix
      if $env.__corrector.step == install { print -e __TAKEN__ }
      #end
      let is_due = $env.__corrector.step == before
      $env.__corrector.step = if $is_due { $env.__corrector.after | save --force $file; 'after' } else { '' }
      if $env.__corrector.hints and $env.__corrector.is_running {
        job spawn { do $env.__corrector.call hint $env.__corrector.last '' '' [$"($nu.pid)"] } | ignore
      }
    }
    {condition: {|| $env.__corrector.step == after }, code: $"source ($file | to nuon); $env.__corrector.step = 'done'"}
    {
      condition: {|| $env.__corrector.step == done }
      code: {||
        rm --permanent $file
        if $env.__corrector.next? != null { commandline edit --replace --accept $env.__corrector.next }
      }
    }
  ]

  #if key
  let key = __KEY__ | split row ' '
  if not ($env.config.keybindings | any {|it| $it.modifier == $key.0 and $it.keycode == $key.1 }) {
    $env.config.keybindings ++= [{
      name: corrector, modifier: $key.0, keycode: $key.1, mode: [emacs vi_insert]
      event: {
        send: executehostcommand
        cmd: 'do {|reply| if $reply.action == edit { commandline edit --replace $reply.line } } (do $env.__corrector.call key (commandline) "" newline [])'
      }
    }]
  }
  #end
}
