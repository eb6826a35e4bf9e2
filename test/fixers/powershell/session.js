import {runInPowerShell} from '../../helpers/powershell.js'
import {Sandbox} from '../../helpers/sandbox.js'

const SETUP = `
$s = 'Hello World'; $name = ' Ada '; $count = 3; $numbers = 3, 1, 2; $today = Get-Date; $file = Get-Item notes.txt
$config = @{ Server = 'db'; Port = 5432; Limits = @{ Timeout = 5 } }; $tool = 'git'
$user = [pscustomobject]@{ FirstName = 'Ada'; Email = 'a@example.com' }; $people = Import-Csv people.csv
$queue = [Collections.Generic.List[string]]::new(); $procs = Get-Process -Id $PID; $doc = [xml]'<app><version>1</version></app>'
function Add-Numbers($First, $Second) { "$First $Second" }
function Get-Total([int[]]$Values) { $Values.Count }
function Get-Greeting { [CmdletBinding()] param([string]$Name, [ValidateSet('English', 'French')]$Language, [bool]$Loud) $Name }
function greet([string]$Person) { $Person }
function Get-Server { Write-Verbose 'asking'; $found = [pscustomobject]@{ Address = 'db'; Port = 1 }; return $found }
function Get-Stamp { Get-Date }
function Get-Label { [OutputType([string])] param() if ($count) { 'a' } else { 'b' } }
function Get-Either { if ($count) { return $user }; [pscustomobject]@{ Name = 'a' } }
function Get-Same { $user = $args[0]; $user }
function wrapper($Path) { $args }`

const DEPLOY = `[CmdletBinding()] param([ValidateSet('Debug', 'Release')]$Config, [ValidateSet('prod-us', 'staging')]$Environment, [switch]$SkipTests)`

const MACHINES = {
  linux: {
    env: {USER: 'ada'},
    programs: 'git node npm python3 ls cat grep sort rm cp mv mkdir touch head tail env ip docker',
  },
  win32: {
    env: {APPDATA: '/appdata', USERNAME: 'ada', USERPROFILE: '/users/ada'},
    programs: 'git.exe node.exe ipconfig.exe tracert.exe nslookup.exe notepad.exe',
  },
}

/** Runs the lines in a session with some variables, functions and files. */
export function makeSession(platform, lines) {
  const {env, programs} = MACHINES[platform]
  const sandbox = new Sandbox({systemPath: false}).programs(programs)
  Object.assign(sandbox.env, env)
  // The system's programs refuse a cmdlet's parameters.
  if (platform === 'linux')
    sandbox.program('sort', 'exit 2').program('ls', 'case $1 in -[A-Z][a-z][a-z]*) exit 2; esac')
  for (const name of ['notes.txt', 'app.log', 'a.txt', 'b.txt', 'src/main.js', 'build/out.js', 'venv/bin/Activate.ps1'])
    sandbox.write(name, 'one\ntwo\n')
  sandbox.write('people.csv', 'Name,Department,Salary\nAda,Research,10\n')
  sandbox.write('package.json', '{"version": "1.0.0", "scripts": {"build": "tsc"}}')
  sandbox.write('deploy.ps1', DEPLOY)
  sandbox.write('My Tools/run.sh', '#!/bin/sh\n')
  return runInPowerShell(sandbox, lines, {platform, setup: SETUP})
}
