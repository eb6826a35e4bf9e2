// Extracts names from @withfig/autocomplete (MIT), adds specs/*.yaml, and writes one small file per tool.
import fs from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {parseAllDocuments} from 'yaml'

const FIG = path.resolve('node_modules/@withfig/autocomplete/build')
/** A larger spec gives its larger subcommands files of their own, so that a request reads little. */
const SPLIT = {subcommand: 2000, tool: 60_000}
const OUTPUT_FLAG = /^-o$|^-O$|out|dest|target|log|write|save|export|report|pid|cache|dump/i

export async function buildSpecs() {
  const specs = new Map()
  const names = new Set(fs.readdirSync(FIG).map((entry) => entry.replace(/\.js$/, '')))
  for (const name of [...names].filter((each) => /^\w/.test(each) && !/^(?:index|dynamic|example)\b/.test(each))) {
    specs.set(name.toLowerCase(), await load(name))
  }
  for (const file of ['tools.yaml', 'cmdlets.yaml']) {
    // Each document of a file may add to the same tools.
    for (const document of parseAllDocuments(fs.readFileSync(`specs/${file}`, 'utf8'))) {
      if (document.errors[0]) throw new Error(`specs/${file}: ${document.errors[0].message}`)
      for (const [key, addition] of Object.entries(document.toJS())) amend(specs, key, addition)
    }
  }
  fs.rmSync('dist/specs', {force: true, recursive: true})
  fs.mkdirSync('dist/specs', {recursive: true})
  fs.writeFileSync('dist/vocabulary.txt', `\n${collectVocabulary(specs).join('\n')}\n`)
  fs.writeFileSync('dist/specs/owners.txt', `\n${listOwners(specs).join('\n')}\n`)
  for (const [name, spec] of specs) write(name, structuredClone(spec))
  fs.copyFileSync(path.join(FIG, '..', 'LICENSE'), 'dist/specs/LICENSE')
}

async function load(name) {
  const folder = path.join(FIG, name)
  // A tool with several versions has a folder of them instead of a file.
  const versions = fs.existsSync(folder) ? fs.readdirSync(folder).filter((file) => /^\d.*\.js$/.test(file)) : []
  const newest = versions.sort((a, b) => a.localeCompare(b, 'en', {numeric: true})).at(-1)
  const file = newest ? path.join(folder, newest) : `${folder}.js`
  if (!fs.existsSync(file)) return {}
  const source = (await import(pathToFileURL(file))).default
  return typeof source === 'object' ? convert(source, name.split('/')[0]) : {}
}

async function convert(source, tool) {
  if (typeof source.loadSpec === 'string' && source.loadSpec !== tool) return load(source.loadSpec)
  const spec = {}
  const flags = list(source.options).flatMap((option) => list(option.name).map((name) => describeFlag(name, option)))
  if (flags.some(Boolean)) spec.flags = flags.filter(Boolean).join(' ')
  const args = list(source.args).map((arg) => `${describeArgument(arg)}${arg.isVariadic ? '...' : ''}`)
  // Generated subcommands, such as a project's own scripts, cannot be listed here.
  if (args.length > 0 || source.generateSpec) spec.args = args.join(' ') || 'text'
  for (const command of list(source.subcommands)) {
    const [name, ...others] = list(command.name).filter((each) => /^[\w][\w:.@+-]*$/.test(each))
    if (!name) continue
    spec.commands ??= {}
    spec.commands[name] = await convert(command, tool)
    for (const other of others) spec.commands[other] ??= name
  }
  return spec
}

function describeFlag(name, option) {
  const flag = name.replace(/[= ].*/, '')
  if (!/^--?[\w?@#][\w:.+-]*$/.test(flag)) return ''
  const [arg] = list(option.args)
  if (!arg) return flag
  const kind = describeArgument(arg)
  const isJoinedOnly = arg.isOptional || option.requiresSeparator || option.requiresEquals
  return `${flag}=${isJoinedOnly ? '?' : ''}${kind === 'file' && list(option.name).some((each) => OUTPUT_FLAG.test(each)) ? 'new' : kind}`
}

function describeArgument(arg) {
  if (arg.isCommand || arg.isScript || arg.isModule) return 'stop'
  const templates = [arg, ...list(arg.generators)].flatMap((each) => list(each.template))
  if (templates.some((name) => name === 'filepaths' || name === 'folders'))
    return OUTPUT_FLAG.test(arg.name ?? '') ? 'new' : 'file'
  const choices = list(arg.suggestions).flatMap((each) => list(each.name ?? each))
  const isClosedList =
    choices.length > 1 &&
    choices.length < 200 &&
    !arg.generators &&
    choices.every((each) => /^[A-Za-z][\w.-]*$/.test(each))
  return isClosedList ? `(${choices.join(',')})` : 'text'
}

/** Applies one entry of specs/*.yaml. Its key is a command path, in which commas separate several names. */
function amend(specs, key, addition) {
  const {args, commands, flags, like, ...plain} = typeof addition === 'string' ? {args: addition} : addition
  const [tools, ...steps] = key.split(' ').map((step) => step.split(','))
  let nodes = tools.map((tool) => {
    const name = tool.toLowerCase()
    if (like || !specs.has(name)) specs.set(name, like ? structuredClone(specs.get(like)) : {})
    return specs.get(name)
  })
  for (const names of steps) nodes = nodes.flatMap((node) => names.map((name) => child(node, name)))
  for (const node of new Set(nodes)) {
    Object.assign(node, plain)
    if (commands === '') delete node.commands
    if (args !== undefined) node.args = args || undefined
    // Later flags win, so these can correct the extracted ones.
    if (flags) node.flags = `${node.flags ?? ''} ${flags.trim().replaceAll(/\s+/g, ' ')}`.trim()
    for (const entry of commands?.match(/\S+/g) ?? []) {
      const [name, target] = entry.split('=')
      if (target) (node.commands ??= {})[name] = target
      else child(node, name)
    }
  }
}

function child(node, name) {
  node.commands ??= {}
  if (!Object.hasOwn(node.commands, name)) node.commands[name] = {}
  return typeof node.commands[name] === 'string' ? child(node, node.commands[name]) : node.commands[name]
}

/** Names that several tools use are real words, and so are less likely to be typos. */
function collectVocabulary(specs) {
  const counts = new Map()
  const collect = (node, names) => {
    for (const flag of node.flags?.split(' ') ?? []) names.add(flag.replaceAll(/^-+|=.*/g, ''))
    for (const [name, next] of Object.entries(node.commands ?? {})) collect(next, names.add(name))
    return names
  }
  for (const spec of new Set([...specs.values()].map((each) => JSON.stringify(each)))) {
    for (const name of collect(JSON.parse(spec), new Set())) counts.set(name, (counts.get(name) ?? 0) + 1)
  }
  return [...counts]
    .filter(([name, count]) => count > 1 && name.length > 2)
    .map(([name]) => name)
    .sort()
}

/** A line for each subcommand, with the tools that have it. */
function listOwners(specs) {
  const owners = new Map()
  for (const [tool, {commands = {}}] of specs) {
    for (const name of Object.keys(commands)) owners.set(name, `${owners.get(name) ?? name} ${tool}`)
  }
  return [...owners.values()]
}

function write(name, spec) {
  const children = Object.entries(spec.commands ?? {}).filter(([, next]) => typeof next === 'object')
  if (JSON.stringify(spec).length > SPLIT.tool) {
    for (const [key, next] of children.filter(([, each]) => JSON.stringify(each).length > SPLIT.subcommand)) {
      const file = `${name}@${key.toLowerCase().replaceAll(':', '_')}`
      write(file, next)
      spec.commands[key] = {file}
    }
  }
  fs.writeFileSync(`dist/specs/${name}.json`, JSON.stringify(spec))
}

function list(value) {
  return [value ?? []].flat().filter(Boolean)
}
