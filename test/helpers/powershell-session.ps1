# Runs each line of a JSON file in this session, and writes down what `f` would learn about it. Dot-source it.
param($__job)
$__job = Get-Content -Raw $__job | ConvertFrom-Json
. ([scriptblock]::Create($__job.setup))
$__runs = foreach ($__line in $__job.lines) {
    $Error.Clear(); $__succeeded = $false; $__faults = $null
    $null = [Management.Automation.Language.Parser]::ParseInput($__line, [ref]$null, [ref]$__faults)
    if (-not $__faults) { try { $null = . ([scriptblock]::Create("$__line`n`$__succeeded = `$?")) *>&1 } catch { $__succeeded = $false } }
    $__records = @($Error | Where-Object { $_ -is [Management.Automation.ErrorRecord] })
    @{
        exitCode = if ($__succeeded) { 0 } elseif ($__records.Exception -is [Management.Automation.CommandNotFoundException]) { 127 } else { 1 }
        output = if ($__faults) { $__faults.Message -join "`n" } else { $__records -join "`n" }
        facts = & $__job.script $__line $__records
    }
    Set-Location $__job.folder
}
$__aliases = @{}
foreach ($__alias in Get-Alias) { $__aliases[$__alias.Name] = $__alias.Definition }
$__names = @{ cmdlet = (Get-Command -CommandType Cmdlet).Name -join "`n"; function = (Get-Command -CommandType Function).Name -join "`n" }
@{ runs = @($__runs); aliases = $__aliases; names = $__names; modules = $env:PSModulePath } | ConvertTo-Json -Depth 4 | Set-Content $__job.result
