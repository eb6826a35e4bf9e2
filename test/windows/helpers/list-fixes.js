// Runs in Windows' Node: reads {lines, ...request} as JSON, and prints all the fixes of each line.
// One process answers every line, because a start under Wine takes a second.
import fs from 'node:fs'

const load = (file) => import(`file:///C:/node/node_modules/corrector/dist/${file}`)
const {createContext} = await load('context/index.js')
const {findSuggestions} = await load('engine/suggest.js')
const {currentMachine} = await load('support/machine.js')

const {lines, shell, ...request} = JSON.parse(fs.readFileSync(0, 'utf8'))
// The hook works with such a copy, in which the case of a name matters.
const machine = {...currentMachine(), env: {...process.env}}
const fixes = {}
for (const line of lines) {
  const context = createContext({machine, shell, warn: console.error})
  fixes[line] = (await findSuggestions({...request, context, line})).map(({command}) => command)
}
console.log(JSON.stringify(fixes))
