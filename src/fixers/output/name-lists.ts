/** Names that a tool's error offers: its own guesses, or all that it would accept. */
export interface NameList {
  isGuess: boolean
  names: string[]
}

const GUESS =
  /did you mean(?: (?:this|one of(?: these| the following)?|any of these|to (?:run|use|type)(?: one of these(?: commands)?)?|the following(?: \w+)?))?|(?:maybe|perhaps) you meant?(?: (?:this|one of these|to use))?|(?:the )?most similar (?:\w+ ){1,3}?(?:is|are)\b(?: ?:)?|(?:a |some )?similar \w+(?: or \w+)? exists?|with a similar name exists|suggested \w+|suggestions?:|possible (?:solutions|options|meanings?):|some candidates are|could be:|similar \w+:|do you mean/gi
const CHOICE =
  /choose from|choices(?: are)?:|(?:possible|valid|allowed|accepted|available|supported|known) (?:values|choices|arguments|options|commands|subcommands|tasks|targets|scripts|actions|operations)(?: are| include)?:?|(?:must be|expected|is not|should be) one of|^(?:sub)?commands:/gim
const NAME = /^-{0,2}[\w@][\w:./@+=-]*(?: [\w:.@/-]+){0,4}$/
const MOST_LINES = 400

export function readNameLists(output: string): NameList[] {
  const read = (pattern: RegExp, isGuess: boolean): NameList[] =>
    [...output.matchAll(pattern)]
      .slice(0, 8)
      .map((match) => ({isGuess, names: readNames(output.slice(match.index + match[0].length))}))
  const usage = [...output.matchAll(/[{<[]([\w-]+(?:[,|][\w-]+)+)[}>\]]/g)].map((match) => ({
    isGuess: false,
    names: (match[1] ?? '').split(/[,|]/),
  }))
  return [...read(GUESS, true), ...read(CHOICE, false), ...usage].filter(({names}) => names.length > 0)
}

/** The names after a phrase: on its line, or else on the lines below it. */
function readNames(text: string): string[] {
  const [sameLine = '', ...below] = text
    .split('\n', MOST_LINES)
    .map((line) => line.replace(/^(?:npm (?:ERR!|error) ?| ?›)/, ''))
  const inline = splitNames(sameLine)
  const start = below.findIndex((line) => line.trim())
  const rest = start < 0 ? [] : below.slice(start)
  // A list goes on while it is indented; one that is not has a single line.
  const end = rest.findIndex(
    (line, index) => line.trim() && !/^(?:\s|[*-] )/.test(line) && (index > 0 || inline.length > 0),
  )
  const listed = inline.length > 0 && start > 0 ? [] : rest.slice(0, end < 0 ? undefined : end)
  return [
    ...inline,
    ...listed.flatMap((line) =>
      line.includes(' | ')
        ? splitNames(line)
        : splitNames(
            line
              .trim()
              .replace(/^[*•-] +/, '')
              .split(/ {2,}|\t| # | - /)[0] ?? '',
          ),
    ),
  ]
}

function splitNames(text: string): string[] {
  const quoted = [...text.matchAll(/[`'"‘“]([^`'"‘’“”]+)[`'"’”]/g)].map((match) => match[1] ?? '')
  const bare = (): string[] =>
    text
      .replace(/[?)\]].*|\.(?: .*)?$/, '')
      .replace(/^[\s:?([{]+/, '')
      .split(/\s*(?:,\s*or |,| or |\|)\s*/)
  return (quoted.length > 0 ? quoted : text.trim().startsWith('?') ? splitNames(text.trim().slice(1)) : bare())
    .map((name) => name.trim().replace(/[:}]$/, ''))
    .filter((name) => NAME.test(name))
}
