# The part of the PowerShell init code that is read at its first use. It keeps to the syntax of 5.1.
# It gives a table of script blocks, so that it adds no command to the user's session.
$global:__corrector.Known = [Collections.Generic.HashSet[string]]::new([StringComparer]::OrdinalIgnoreCase)
$global:__corrector.Run = @{ IsBusy = $false; IsReady = $false; IsAsked = $false; Next = $null; Last = $null; Status = 0; Hints = $false; Answers = @{}; AnswersFor = -1; All = $null; Added = 0; Parts = @{}; Records = @() }

@{
    # Stands in for PSConsoleHostReadLine: the line that it returns runs as if it had been typed.
    Read = {
        param($succeeded)
        $state = $global:__corrector; $run = $state.Run
        # After a message, an empty line gets a new prompt.
        if (-not $run.IsReady -and (& $state.Module.Install)) { return '' }
        $run.IsAsked = $false
        if ($run.Hints -and $run.Last) { $null = & $state.Module.Call hint $run.Last '' '' '' $PID }
        $run.Last = $null
        if ($run.Next) {
            $line = $run.Next; $run.Next = $null
            [Console]::WriteLine($line)
            [Microsoft.PowerShell.PSConsoleReadLine]::AddToHistory($line)
            return $line
        }
        # PSReadLine colours the prompt by $?.
        if (-not $succeeded) { Microsoft.PowerShell.Utility\Write-Error '' -ErrorAction Ignore }
        $line = & $function:PSConsoleHostReadLine
        if ($state.Checks -and $line -is [string] -and $line.Length -le $state.LineLimit -and (& $state.Module.HasUnknown $line)) {
            $reply = & $state.Module.Call check $line '' '' ''
            if ($reply.action -eq 'run') { $line = $reply.line; [Microsoft.PowerShell.PSConsoleReadLine]::AddToHistory($line) }
            elseif ($reply.action -eq 'cancel') { $line = '' }
            $run.IsAsked = $reply.action -eq 'keep'
        }
        $run.Last = $line
        $line
    }

    # Gives $true if it wrote a message.
    Install = {
        $state = $global:__corrector
        $state.Run.IsReady = $true
        $config = if ($env:XDG_CONFIG_HOME) { $env:XDG_CONFIG_HOME } elseif ($env:APPDATA) { $env:APPDATA } else { "$HOME/.config" }
        $state.Run.Hints = $env:CORRECTOR_HINT_AFTER_COMMAND -or [IO.File]::Exists("$config/corrector/hint-after-command")
        # A program of that name is looked for here, because a search of PATH would delay every script's start.
        if ($state.HasFix -and @($ExecutionContext.InvokeCommand.GetCommands($state.FixName, 'Application, ExternalScript', $false))) {
            Microsoft.PowerShell.Management\Remove-Item "function:$($state.FixName)" -ErrorAction Ignore
            [Console]::Error.WriteLine("`r$($state.Taken)")
            $true
        }
        $editor = 'Microsoft.PowerShell.PSConsoleReadLine' -as [type]
        # A key that the user has bound stays theirs. The PSReadLine of 5.1 cannot be asked about one key.
        if ($state.Key -and $editor -and ($PSVersionTable.PSVersion.Major -lt 7 -or -not @($editor::GetKeyHandlers([string[]]$state.Key)))) {
            $editor::SetKeyHandler([string[]]$state.Key, $state.Module.Key, 'corrector', 'Fix the line without running it')
        }
    }

    Key = {
        $line = ''; $cursor = 0
        [Microsoft.PowerShell.PSConsoleReadLine]::GetBufferState([ref]$line, [ref]$cursor)
        $reply = & $global:__corrector.Module.Call key $line '' '' newline
        if ($reply.wrote) { [Microsoft.PowerShell.PSConsoleReadLine]::InvokePrompt($null, [Console]::CursorTop) }
        if ($reply.action -eq 'edit') { [Microsoft.PowerShell.PSConsoleReadLine]::Replace(0, $line.Length, $reply.line) }
    }

    # The commands of a line that are meant to exist: one inside `try` is a probe.
    Commands = {
        param($line, $isDeep)
        $errors = $null
        $tree = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$null, [ref]$errors)
        if ($errors) { return }
        foreach ($command in $tree.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $isDeep)) {
            $parent = $command.Parent
            while ($parent -and $parent -isnot [Management.Automation.Language.TryStatementAst]) { $parent = $parent.Parent }
            if (-not $parent) { $command }
        }
    }

    Find = {
        param($name)
        $global:__corrector.Run.IsBusy = $true
        try { $ExecutionContext.InvokeCommand.GetCommand($name, 'All') } finally { $global:__corrector.Run.IsBusy = $false }
    }

    HasUnknown = {
        param($line)
        $state = $global:__corrector; $lists = $state.Lists
        # In a remote session the commands are another machine's.
        if (($Host.PSObject.Properties['IsRunspacePushed'] -and $Host.IsRunspacePushed) -or $line -match '\b(function|filter)\s|\$env:path\b') { return $false }
        foreach ($command in & $state.Module.Commands $line $false) {
            if ($command.InvocationOperator -eq 'Dot') { return $false }
            $wrapper = ''; $isValue = $false; $isArgument = $false
            foreach ($element in $command.CommandElements) {
                $word = $element.Extent.Text
                if ($isArgument) { if ($lists.Providing.Contains(" $word ")) { return $false }; continue }
                if ($isValue) { $isValue = $false; continue }
                if ($wrapper -and $word -match '^[-+\d]|=') {
                    $isValue = $lists.Values.Contains(" $wrapper$word "); $isArgument = $lists.Stops.Contains(" $wrapper$word ")
                    continue
                }
                if ($lists.Providers.IndexOf(" $word ", [StringComparison]::OrdinalIgnoreCase) -ge 0) { return $false }
                if (-not $state.Known.Contains($word) -and $word -notmatch '[/\\$''"`({*?[]') {
                    if (-not ((& $state.Module.Find $word) -or ($wrapper -and [IO.File]::Exists("/usr/sbin/$word")))) { return $true }
                    $null = $state.Known.Add($word)
                }
                if ($lists.Wrappers.Contains(" $word ")) { $wrapper = $word } else { $isArgument = $true }
            }
        }
        $false
    }

    # CommandNotFoundAction: the second net, and the only one without PSReadLine. It can replace the name alone.
    Missing = {
        param($name, $lookup)
        $state = $global:__corrector; $run = $state.Run
        if ($run.IsBusy) { return }
        $command = if (-not $run.IsAsked) { & $state.Module.FindTyped $name }
        if ($command) {
            # A loop meets the same typo many times.
            $line = @(Microsoft.PowerShell.Core\Get-History -Count 1 | Microsoft.PowerShell.Core\ForEach-Object Id) -join ''
            if ($run.AnswersFor -ne $line) { $run.Answers = @{}; $run.AnswersFor = $line }
            if (-not $run.Answers[$name]) { $run.Answers[$name] = & $state.Module.Call missing $command.Extent.Text '' '' '' }
            $reply = $run.Answers[$name]
            if ($reply.action -eq 'cancel') { $lookup.CommandScriptBlock = { throw [Management.Automation.PipelineStoppedException]::new() } }
            elseif ($reply.action -eq 'run') {
                $meant = @($reply.renames | Microsoft.PowerShell.Core\Where-Object name -eq $name)[0].command
                if ($meant -notmatch ' ') { $lookup.Command = & $state.Module.Find $meant }
                else { $lookup.CommandScriptBlock = [scriptblock]::Create("if (`$MyInvocation.ExpectingInput) { `$input | $meant @args } else { $meant @args }") }
            }
            if ($reply.action -in 'run', 'cancel') { $lookup.StopSearch = $true; return }
        }
        if ($state.Previous) { $state.Previous.Invoke($name, $lookup) }
    }

    # The command of this name in a line typed at the prompt. Scripts, functions and probes have none.
    FindTyped = {
        param($name)
        $start = [Environment]::GetCommandLineArgs() -join ' '
        if ([Console]::IsInputRedirected -or ($start -match ' -(noni\w*|c|co\w*d|com\w*|f|file|e|ec|enc\w*)( |$)' -and $start -notmatch ' -noe')) { return }
        $global:__corrector.Run.IsBusy = $true
        try { $frames = @(Microsoft.PowerShell.Utility\Get-PSCallStack) } finally { $global:__corrector.Run.IsBusy = $false }
        # The first three frames are this block, Missing and the action itself.
        if ($frames.Count -le 3) { return }
        foreach ($frame in $frames[3..$frames.Count]) { if ($frame.ScriptName -or $frame.FunctionName -notlike '<ScriptBlock>*') { return } }
        foreach ($command in & $global:__corrector.Module.Commands $frames[3].Position.StartScriptPosition.GetFullScript() $true) {
            if ($command.GetCommandName() -ceq $name) { return $command }
        }
    }

    # `f`. It gives a script block for the caller to run, which is empty where the next prompt runs the fix.
    Fix = {
        param($succeeded, $options)
        $state = $global:__corrector; $run = $state.Run
        $history = @(Microsoft.PowerShell.Core\Get-History -Count 20)
        $entry = $null
        foreach ($each in $history) { if (($each.CommandLine.Trim() -split '\s')[0] -ne $state.FixName) { $entry = $each } }
        $records = @(foreach ($record in $global:Error) {
                if ($entry -and $record -is [Management.Automation.ErrorRecord] -and $record.InvocationInfo -and $record.InvocationInfo.HistoryId -eq $entry.Id) { $record }
            })
        $code = $ExecutionContext.SessionState.PSVariable.GetValue('LASTEXITCODE')
        if ($entry -and $entry.Id -eq $history[-1].Id -and $entry.Id -ne $run.Added) { $run.Status = if ($succeeded) { 0 } elseif ($records -or -not $code) { 1 } else { $code } }
        if ($run.Status -and $records -and $records[0].Exception -is [Management.Automation.CommandNotFoundException]) { $run.Status = 127 }
        $line = if ($entry) { $entry.CommandLine } else { '' }
        # A line that does not parse leaves $? as it was, and no error record.
        $faults = $null
        $null = [Management.Automation.Language.Parser]::ParseInput($line, [ref]$null, [ref]$faults)
        $output = $records -join "`n"
        if ($faults) { $run.Status = 1; $output = $faults.Message -join "`n" }
        $run.Records = $records
        $reply = & $state.Module.Call fix $line $run.Status $output '' $state.FixName @options
        $run.Records = @()
        if ($reply.action -ne 'run') { return {} }
        if ($run.IsReady -and $function:PSConsoleHostReadLine) { $run.Next = $reply.line; return {} }
        $now = [datetime]::Now
        $added = [pscustomobject]@{ CommandLine = $reply.line; ExecutionStatus = 'Completed'; StartExecutionTime = $now; EndExecutionTime = $now }
        $run.Added = (Microsoft.PowerShell.Core\Add-History -InputObject $added -PassThru).Id
        [scriptblock]::Create("$($reply.line)`n`$global:__corrector.Run.Status = [int](-not `$?)")
    }

    Names = {
        param($line, $flags)
        $state = $global:__corrector; $commands = $ExecutionContext.InvokeCommand
        '#flags'; $flags
        if ($PSVersionTable.PSVersion.Major -lt 7) { 'desktop' }
        if ($state.Previous) { 'handler' }
        '#alias'; foreach ($alias in $commands.GetCommands('*', 'Alias', $true)) { $alias.Name + "`t" + $alias.Definition }
        '#function'; $commands.GetCommands('*', 'Function, Filter', $true).Name
        '#cmdlet'; $commands.GetCommands('*', 'Cmdlet', $true).Name
        $typed = @(& $state.Module.Commands $line $true | Microsoft.PowerShell.Core\ForEach-Object GetCommandName) -match '^[\w-]+$'
        # Listing the modules that are not loaded is slow, and only a Verb-Noun typo needs them.
        if ($typed -match '-' -and -not $state.Run.All) { $state.Run.All = (Microsoft.PowerShell.Core\Get-Command -CommandType Cmdlet, Function).Name }
        $state.Run.All
        '#parameters'
        foreach ($name in @($typed | Microsoft.PowerShell.Core\Where-Object { $line -match '\s-' })) {
            $command = @($commands.GetCommands($name, 'Alias, Function, Cmdlet', $true))
            if ($command -and $command[0].CommandType -eq 'Alias') { $command = @($command[0].ResolvedCommand) }
            if ($command -and $command[0] -and ($command[0].CommandType -eq 'Cmdlet' -or ($command[0].CommandType -eq 'Function' -and $command[0].CmdletBinding))) {
                (@($command[0].Name) + @(foreach ($parameter in $command[0].Parameters.Values) { $parameter.Name; $parameter.Aliases })) -join ' '
            }
        }
    }

    # The script block of another file in this folder, or nothing where that file is missing.
    Part = {
        param($name)
        $parts = $global:__corrector.Run.Parts
        if (-not $parts.ContainsKey($name)) {
            $file = [IO.Path]::Combine([IO.Path]::GetDirectoryName($global:__corrector.Runtime), $name)
            $parts[$name] = if ([IO.File]::Exists($file)) { [scriptblock]::Create([IO.File]::ReadAllText($file)) }
        }
        $parts[$name]
    }

    # What this session knows of a line's types, members and values. A fault in there must not cost the other fixes.
    Facts = {
        param($line)
        $state = $global:__corrector
        $part = & $state.Module.Part 'pwsh-facts-1.ps1'
        if (-not $part) { return }
        $state.Run.IsBusy = $true
        try { $json = & $part $line $state.Run.Records; '#facts'; $json } catch { $global:Error.RemoveAt(0) } finally { $state.Run.IsBusy = $false }
    }

    # What Node reads on its standard input.
    Sections = {
        param($kind, $line, $flags)
        if ($kind -eq 'hint') { return '' }
        $module = $global:__corrector.Module
        @(& $module.Names $line $flags; if ($kind -in 'fix', 'key') { & $module.Facts $line }) -join "`n"
    }

    # Every call to Node goes through here. It gives the reply, which is `keep` if there is none.
    Call = {
        param($kind, $line, $status, $output, $flags)
        $state = $global:__corrector
        $nothing = @{ action = 'keep'; wrote = $false }
        $node = $state.Node
        if (-not [IO.File]::Exists($node)) { $node = & $state.Module.Find node | Microsoft.PowerShell.Core\ForEach-Object Source }
        if (-not ($node -and [IO.File]::Exists($state.Script))) {
            if ($kind -eq 'fix' -or -not ($node -or $state.IsTold)) { $state.IsTold = $true; [Console]::Error.WriteLine($state.Gone) }
            return $nothing
        }
        $folder = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
        $request = @{
            Node = $node; Script = $state.Script; Kind = $kind; Line = $line; Flags = $flags
            Arguments = @('__hook', '1', $kind, 'pwsh') + @($args -replace '[^\w.+-]', '_')
            Folder = if ([IO.Directory]::Exists($folder)) { $folder } else { '' }
            Variables = @{
                _CORRECTOR_LINE = $line; _CORRECTOR_STATUS = "$status"; _CORRECTOR_PROFILE = "$global:PROFILE"
                _CORRECTOR_OUTPUT = $output.Substring(0, [Math]::Min($output.Length, 8000)).Replace("`0", '')
                _CORRECTOR_CA_CERTS = "$env:NODE_EXTRA_CA_CERTS"; _CORRECTOR_NODE_OPTIONS = "$env:NODE_OPTIONS"
            }
        }
        try {
            $client = if ($state['IsResident'] -and $kind -ne 'hint' -and [IO.Path]::DirectorySeparatorChar -eq '/') { & $state.Module.Part 'resident-1.ps1' }
            $text = if ($client) { & $client $request }
            if (-not $text) { $text = & $state.Module.Start $request }
            if ($text -notlike '{"action":*') { return $nothing }
            $reply = Microsoft.PowerShell.Utility\ConvertFrom-Json $text
            if ($reply.define) { $null = & ([scriptblock]::Create($reply.define)) }
            $reply
        } catch {
            $global:Error.RemoveAt(0)
            $nothing
        }
    }

    # Starts Node through .NET, which leaves $LASTEXITCODE, the environment and the console's encoding alone.
    Start = {
        param($request)
        $start = [Diagnostics.ProcessStartInfo]::new($request.Node, "`"$($request.Script)`" $($request.Arguments -join ' ')")
        $start.UseShellExecute = $false
        $start.RedirectStandardInput = $start.RedirectStandardOutput = $start.RedirectStandardError = $true
        $start.WorkingDirectory = $request.Folder
        $variables = $start.EnvironmentVariables
        foreach ($name in $request.Variables.Keys) { $variables[$name] = $request.Variables[$name] }
        $variables.Remove('NODE_EXTRA_CA_CERTS'); $variables.Remove('NODE_OPTIONS')
        $process = [Diagnostics.Process]::Start($start)
        # Node is starting while the names are gathered.
        try {
            $bytes = [Text.Encoding]::UTF8.GetBytes((& $global:__corrector.Module.Sections $request.Kind $request.Line $request.Flags))
            $process.StandardInput.BaseStream.Write($bytes, 0, $bytes.Length)
        } finally { $process.StandardInput.Close() }
        if ($request.Kind -eq 'hint') { return '' }
        $null = $process.StandardError.ReadToEndAsync()
        $process.StandardOutput.ReadToEnd()
        $process.WaitForExit()
    }
}
