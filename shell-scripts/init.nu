# Init code for nushell. It has no `def`: a second copy in one file would then fail to parse.
# Only what every start needs is here; shell-scripts/nu-1.nu, which every release keeps, is read at the first line.
if $nu.is-interactive and $env.__corrector? == null {
  # A version manager moves the package with Node, and then its link on PATH leads there.
  let script = __SCRIPT__
  let script = if ($script | path exists) { $script } else { which corrector | get 0?.path | default $script | path expand }
  let runtime = $script | path dirname --num-levels 2 | path join shell-scripts nu-1.nu | to nuon
  $env.__corrector = {
    node: __NODE__, script: $script, gone: __GONE__, name: __FIX_NAME__, checks: __CHECKS__, limit: __LINE_LIMIT__
    lists: {
      Providing: __PROVIDING_ARGUMENTS__, Wrappers: __WRAPPERS__
      Values: __VALUE_FLAGS__
      Stops: __STOP_FLAGS__
    }
    # A hook can only define a command by sourcing a file, whose name nobody else can guess.
    file: $"($nu.temp-dir)/corrector-(random uuid).nu"
    load: ('source (if (' + $runtime + ' | path exists) { ' + $runtime + ' } else { null })')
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
  # The default key stays the user's if they have bound it. Of two bindings for one key, the later counts.
  if __KEY_IS_CHOSEN__ == 1 or __KEY__ not-in ($env.config.keybindings | each {|it| $"($it.modifier) ($it.keycode)" }) {
    $env.config.keybindings ++= [{
      name: corrector, modifier: (__KEY__ | split words).0, keycode: (__KEY__ | split row ' ').1, mode: [emacs vi_insert]
      event: {send: executehostcommand, cmd: ($env.__corrector.load + '; if "call" in $env.__corrector { do $env.__corrector.key }')}
    }]
  }
  #end
}
