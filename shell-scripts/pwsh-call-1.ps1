# What PowerShell tells Node, and how. pwsh-1.ps1 adds these blocks to its table at the first correction.
@{
    # `f`: finds the previous line, its status and its errors.
    FixPrevious = {
        param($succeeded, $options)
        $state = $global:__corrector; $run = $state.Run
        $history = @(Microsoft.PowerShell.Core\Get-History -Count 20)
        $entry = $null
        # A line that called `f`, under whatever name, is never the one to fix. This line will get the next id.
        foreach ($each in $history) { if (-not $run.FixLines[$each.Id] -and ($each.CommandLine.Trim() -split '\s')[0] -ne $state.FixName) { $entry = $each } }
        $run.FixLines[[long]$(if ($history) { $history[-1].Id + 1 } else { 1 })] = $true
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
        $reply = & $state.Module.Ask fix $line $run.Status $output '' $state.FixName @options
        $run.Records = @()
        if ($reply.action -ne 'run') { return {} }
        if ($run.IsReady -and $function:PSConsoleHostReadLine) { $run.Next = $reply.line; return {} }
        # Without PSReadLine no prompt can run the fix, so `f` does.
        $now = [datetime]::Now
        $added = [pscustomobject]@{ CommandLine = $reply.line; ExecutionStatus = 'Completed'; StartExecutionTime = $now; EndExecutionTime = $now }
        $run.Added = (Microsoft.PowerShell.Core\Add-History -InputObject $added -PassThru).Id
        # The fix has taken the id that this line would have got.
        $run.FixLines[$run.Added] = $false; $run.FixLines[[long]($run.Added + 1)] = $true
        [scriptblock]::Create("$($reply.line)`n`$global:__corrector.Run.Status = [int](-not `$?)")
    }

    # The commands that only this session knows, and the parameters of those in the line.
    Names = {
        param($line, $flags)
        $state = $global:__corrector; $commands = $ExecutionContext.InvokeCommand
        '#flags'; $flags
        if ($PSVersionTable.PSVersion.Major -lt 7) { 'desktop' }
        if ($state.Previous) { 'handler' }
        '#alias'; foreach ($alias in $commands.GetCommands('*', 'Alias', $true)) { $alias.Name + "`t" + $alias.Definition }
        '#function'; $commands.GetCommands('*', 'Function, Filter', $true).Name
        '#cmdlet'; $commands.GetCommands('*', 'Cmdlet', $true).Name
        $typed = @(foreach ($command in & $state.Module.Commands $line $true) { $command.GetCommandName() }) -match '^[\w-]+$'
        # Listing the modules that are not loaded is slow, and only a Verb-Noun typo needs them.
        if ($typed -match '-' -and -not $state.Run.All) { $state.Run.All = (Microsoft.PowerShell.Core\Get-Command -CommandType Cmdlet, Function).Name }
        $state.Run.All
        '#parameters'
        if ($line -notmatch '\s-') { return }
        foreach ($name in $typed) {
            $command = @($commands.GetCommands($name, 'Alias, Function, Cmdlet', $true))
            if ($command -and $command[0].CommandType -eq 'Alias') { $command = @($command[0].ResolvedCommand) }
            if (-not ($command -and $command[0])) { continue }
            # Asking a function for its parameters would run its `dynamicparam` block, which is the user's code.
            $isPlainFunction = $command[0].CommandType -eq 'Function' -and $command[0].CmdletBinding -and $command[0].Definition -notmatch '\bdynamicparam\b'
            if ($isPlainFunction -or $command[0].CommandType -eq 'Cmdlet') {
                (@($command[0].Name) + @(foreach ($parameter in $command[0].Parameters.Values) { $parameter.Name; $parameter.Aliases })) -join ' '
            }
        }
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
        @(
            & $module.Names $line $flags
            if ($kind -eq 'check') { '#known'; $global:__corrector.Run.Guarded }
            if ($kind -in 'fix', 'key') { & $module.Facts $line }
            # This shell's own history. It comes last, because one of its lines can look like a heading.
            if ($kind -eq 'fix') {
                '#recent'
                foreach ($entry in Microsoft.PowerShell.Core\Get-History -Count 200) { if ($entry.CommandLine -notmatch '\n') { $entry.CommandLine } }
            }
        ) -join "`n"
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
