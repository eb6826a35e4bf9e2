# Init code for nushell. It has no `def`: a second copy in one file would then fail to parse.
# Only what every start needs is here; shell-scripts/nu-1.nu, which every release keeps, is read at the first line.
if $nu.is-interactive and $env.__corrector? == null {
  $env.__corrector = {
    node: __NODE__, script: __SCRIPT__, gone: __GONE__, name: __FIX_NAME__, checks: __CHECKS__, limit: __LINE_LIMIT__
    lists: {
      Providing: __PROVIDING_ARGUMENTS__, Wrappers: __WRAPPERS__
      Values: __VALUE_FLAGS__
      Stops: __STOP_FLAGS__
    }
    # A hook can only define a command by sourcing a file, whose name nobody else can guess.
    file: $"($nu.temp-dir)/corrector-(random uuid).nu"
    load: ('source (if (' + (__RUNTIME__ | to nuon) + ' | path exists) { ' + (__RUNTIME__ | to nuon) + ' } else { null })')
  }
  $env.config.hooks.pre_execution = $env.config.hooks.pre_execution? | append [
    {condition: {|| 'last' not-in $env.__corrector }, code: ($env.__corrector.load + '
      $env.__corrector.last = ""
      if "call" not-in $env.__corrector and not ($env.__corrector.node | path exists) { print -e $env.__corrector.gone }')}
    {|| if 'call' in $env.__corrector { do --env $env.__corrector.before_line } }
    {condition: {|| $env.__corrector.has_file? == true }, code: $"source ($env.__corrector.file | to nuon)"}
  ]

  #if fix
  # The first prompt defines it, and so sees all that the profile has defined.
  $env.config.hooks.pre_prompt = $env.config.hooks.pre_prompt? | append {
    condition: {|| 'is_named' not-in $env.__corrector and (which $env.__corrector.name | is-empty) }
    code: ('$env.__corrector.is_named = true; def --wrapped ' + __FIX_NAME__ + ' [...args] {
      if "call" in $env.__corrector { do $env.__corrector.fix $args } else { print -e $env.__corrector.gone } }')
  } | append {|| if 'is_named' not-in $env.__corrector { $env.__corrector.is_named = false; print -e __TAKEN__ } }
  #end

  #if key
  if __KEY__ not-in ($env.config.keybindings | each {|it| $"($it.modifier) ($it.keycode)" }) {
    $env.config.keybindings ++= [{
      name: corrector, modifier: (__KEY__ | split words).0, keycode: (__KEY__ | split row ' ').1, mode: [emacs vi_insert]
      event: {send: executehostcommand, cmd: ($env.__corrector.load + '; if "call" in $env.__corrector { do $env.__corrector.key }')}
    }]
  }
  #end
}
