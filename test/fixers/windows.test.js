import {expect} from 'chai'
import {findSuggestions} from '../../dist/engine/suggest.js'
import {contextFor, fixes} from '../helpers/engine.js'
import {Sandbox} from '../helpers/sandbox.js'

const REFUSED = 'The requested operation requires elevation.'
const SERVICE = "Service 'Spooler' cannot be stopped due to the following error: Cannot open 'Spooler' service"

/** The elevated line, or else the advice, on a Windows that has these programs. */
async function elevated(programs, line, output, options) {
  const sandbox = new Sandbox({systemPath: false}).programs(`net.exe tool.exe ${programs}`.trim())
  const context = contextFor(sandbox, {machine: {platform: 'win32'}, shell: 'pwsh', ...options})
  const advice = []
  const found = await findSuggestions({advise: (text) => advice.push(text), context, exitCode: 1, line, output})
  return found.find(({rule}) => rule === 'privilege') ?? advice[0]
}

describe('elevation on Windows', () => {
  it('puts sudo or gsudo before a program, and never doas', async () => {
    expect(await elevated('sudo.exe gsudo.exe', 'tool sync', REFUSED)).to.include({command: 'sudo tool sync'})
    expect(await elevated('gsudo.exe', 'tool sync', REFUSED)).to.include({command: 'gsudo tool sync'})
    expect(await elevated('doas.exe', 'tool sync', REFUSED)).to.match(/^it needs .*Run as administrator/)
  })

  it('advises where sudo was typed and there is none', async () => {
    expect(await elevated('', 'sudo tool sync')).to.match(/^neither sudo nor gsudo .*Run as administrator/)
  })

  it('gives a cmdlet a PowerShell to run in', async () => {
    const fix = async (...args) => (await elevated(args[0], 'Stop-Service Spooler', SERVICE, args[1])).command
    expect(await fix('gsudo.exe')).to.equal('gsudo { Stop-Service Spooler }')
    expect(await fix('sudo.exe')).to.equal('sudo pwsh { Stop-Service Spooler }')
    expect(await fix('sudo.exe', {isWindowsPowerShell: true})).to.equal('sudo powershell { Stop-Service Spooler }')
  })

  it('only advises where that PowerShell would lack a variable, or repeat a step', async () => {
    for (const line of ['Stop-Service $name', 'tool sync; Stop-Service Spooler'])
      expect(await elevated('sudo.exe', line, SERVICE), line).to.include('Run as administrator')
  })

  it("takes a plain denial for a want of rights only in the system's places", async () => {
    const denied = (file) => elevated('sudo.exe', `tool ${file}`, `Access to the path '${file}' is denied.`)
    expect(await denied('C:\\Windows\\a.txt')).to.include({command: 'sudo tool C:\\Windows\\a.txt'})
    expect(await denied('C:\\work\\a.txt')).to.equal(undefined)
  })

  it('says that it guesses without the error, and leaves other errors and elevated lines alone', async () => {
    expect(await elevated('', 'net start spooler')).to.match(/^it may need/)
    expect(await elevated('sudo.exe', 'net start spooler', 'The service name is invalid.')).to.equal(undefined)
    expect(await elevated('sudo.exe', 'sudo tool sync', REFUSED)).to.equal(undefined)
  })
})

describe('a Windows program that an alias of Windows PowerShell hides', () => {
  const fix = (line, aliases, programs = 'sc.exe curl.exe') => {
    const sandbox = new Sandbox({systemPath: false}).programs(programs)
    return fixes(sandbox, line, {exitCode: 1, live: {aliases}, machine: {platform: 'win32'}, shell: 'pwsh'})
  }
  const hiding = {curl: 'Invoke-WebRequest', sc: 'Set-Content'}

  it('gets its ending', async () => {
    expect((await fix('sc query Spooler', hiding))[0]).to.equal('sc.exe query Spooler')
    expect((await fix('curl -sL example.test', hiding))[0]).to.equal('curl.exe -sL example.test')
  })

  it('stays where the alias is meant, or the alias or the program is missing', async () => {
    const found = [fix('sc a.txt hi', hiding), fix('sc query x', {}), fix('sc query x', hiding, 'git.exe')]
    expect((await Promise.all(found)).flat().join()).not.to.include('sc.exe')
  })
})
