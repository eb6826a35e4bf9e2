// Every weight, ranking limit and priority band. Costs count in slips: 1 is about one wrong key. Lower is likelier.

/** Where fixes rank, in priority points. Built-in rules name one; users' rules may give a number on the same scale. */
export const BANDS = {
  /** What the user taught always comes first. */
  taught: 0,
  /** Nothing else explains the line. A rule without a priority has this. */
  certain: 1000,
  /** The start of the scale for corrected words, which add their cost to it. */
  spelling: 1100,
  /** Behind a word that is one or two slips off. */
  likely: 1300,
  /** The words are right, and something must be done first. */
  state: 1700,
  possible: 2000,
  /** The error points elsewhere. */
  doubtful: 2500,
  lastResort: 3000,
}

export const POINTS_PER_SLIP = 100

/** The priorities of the mechanisms that correct no spelling. */
export const PRIORITY = {
  /** The error says "denied", and the files agree. */
  rootProved: BANDS.certain + 50,
  /** One of the two says so. */
  rootIndicated: BANDS.likely + 200,
  /** The files say so, and the error says something else. */
  rootDoubtful: BANDS.doubtful - 100,
  usedPath: BANDS.state + 100,
  usedLine: BANDS.lastResort - 200,
  toldCommand: BANDS.possible - 100,
  toldFlag: BANDS.doubtful - 200,
  /** The files show that the rules for running a script do not apply. */
  beforeRules: BANDS.certain - 50,
  /** Behind a rule that knows the project's runner, and before any install. */
  ownTool: BANDS.certain + 20,
  /** Behind a near script or target of this folder. */
  otherFolder: BANDS.spelling + 100,
  /** A near word this likely explains the line, and nothing more is read. */
  explained: BANDS.spelling + 70,
  /** A near name this likely makes a look at the package index pointless. */
  sureSpelling: BANDS.spelling + 60,
  /** One this likely does the same for a package that only the index knows. */
  likelySpelling: BANDS.spelling + 110,
}

/** Past answers, in priority points. A yes says more than a no, which may mean "not now". */
export const VOTE = {accepted: 70, most: 300, refused: 35}

/** One slip of the hand. One that could have typed any letter is less likely to type this one than one with no choice. */
export const SLIP = {
  dropped: 0.62,
  droppedDash: 0.5,
  droppedDouble: 0.4,
  extra: 1.12,
  extraDouble: 0.45,
  /** A finger brushed the next key. */
  extraNeighbour: 0.88,
  /** People rarely get the first letter wrong. */
  firstLetter: 0.15,
  letterCase: 0.1,
  /** `v2` beside `v1` is the next of a series, not a typo. Digits in the wrong order are one. */
  otherNumber: 3,
  /** Two hands out of step move one letter or several, or double the wrong one. */
  movedLetter: 1.05,
  movedLetters: 1.3,
  otherDouble: 0.6,
  swapped: 0.55,
  wrong: 1.15,
  wrongDash: 0.5,
  wrongNeighbour: 0.8,
  wrongSound: 1,
}

/** The largest distance that is still a typo, by the typed word's length. */
export const LIMIT_BY_LENGTH = [0, 0.6, 0.8, 1.15, 1.35, 1.55, 1.8, 2, 2, 2.3, 2.3, 2.3, 2.7]

/** The value of the `similarity` setting that leaves those limits as they are. */
export const USUAL_SIMILARITY = 0.5

/** Factors on that limit: the more that speaks against a word, the further its fix may be. */
export const REACH = {
  byEvidence: {beside: 0.9, failed: 1, named: 1.3, none: 0.7},
  /** Less half the command's rarity. */
  commonCommand: 1.3,
  everydayCommandBonus: 0.2,
  otherCommand: 0.85,
  commonSubcommand: 1.15,
  /** A subcommand that only serves as a sign of its program. */
  supportingSubcommand: 0.8,
  /** A rule, or the tool's complaint, is other evidence already. */
  rule: 1.3,
  blamedByTool: 1.3,
  listedByTool: 0.8,
  /** corrector's own names, where an error message has nothing to lose. */
  ownName: 1.2,
}

/** Distances that end a search. */
export const FURTHEST = {
  /** Without evidence against a word, one slip is all that is believed. */
  unsuspected: 1,
  keyword: 0.75,
  /** A path this near makes a search in other folders pointless. */
  explainedPath: 0.65,
  /** The same for a subcommand, and the lists of packages. */
  explainedWord: 0.65,
  fileEnding: 1.12,
  historyLine: 1.05,
  mistypedStart: 0.6,
  /** A slip in a name that is in another folder too. */
  movedPath: 0.8,
  name: 1.2,
  /** With the program's rarity. */
  programName: 1.5,
  /** The same where the typed program exists, and its arguments are another's. */
  otherProgram: 1.3,
  nameWithSpaces: 1.3,
  shortVariable: 0.85,
  longVariable: 1.05,
  /** Options this far behind the best are noise. */
  behindBest: 1,
  /** The name of a real program is only taken for a typo of something very likely. */
  knownProgram: 0.6,
  /** The same where a subcommand of the near program follows, as in `spt update`. */
  knownProgramInUse: 0.9,
  /** A word such as `list` or `search` is spelt right, so it needs a common command one slip away. */
  plainWord: 1.2,
  /** Where it can be installed, that comes first and near names may follow. */
  installableProgram: 1.5,
}

/** What it costs to believe that a name was meant, before its spelling is looked at. */
export const RARITY = {
  commandTiers: [-0.12, 0, 0.2, 0.4],
  subcommandTiers: [0, 0.15],
  otherSubcommand: 0.4,
  /** The user's own alias or function. */
  own: 0.25,
  documented: 0.55,
  obscure: 0.8,
  /** Commands below this are typed every day. */
  frequent: 0.4,
}

/** The bonus for a command in the user's history, which grows with each doubling of its uses. */
export const HABIT = {first: 0.15, most: 0.8, perDoubling: 0.12}

/** Among equals, the shorter name or the earlier mention wins. */
export const TIE_BREAK = {perCharacter: 0.001, perOffset: 0.0001, perLevel: 0.05, perPlace: 0.01}

export const COMMAND = {
  /** `.py` and its kin, added or left out. */
  ending: 0.1,
  initials: 0.45,
  /** The name is the target of a link on PATH. */
  link: 0.3,
  /** A program in the working folder, and one whose ending was left out too. */
  local: 0.2,
  localEnding: 0.7,
  /** Puts a program's source behind the program. */
  notRunnable: 0.05,
  /** A path was typed for a program on PATH; behind a near file in that folder. */
  onPath: 1.25,
  /** The argument shows which program was meant; behind a file that only lacks its ending. */
  otherProgram: 0.65,
  otherVersion: 0.45,
  /** The typed program exists, so a slip is less likely than where it does not. */
  realProgram: 0.3,
  /** The product's name, as in `ripgrep` for `rg`. */
  product: 0.3,
  /** A hand lay one key aside; and the arguments agree. */
  shifted: 1.05,
  shiftedLine: 0.5,
  start: 1.15,
  /** A key left over from a pager or the last line, before a common command. */
  strayFirst: 1,
}

/** How well the next word fits a program. */
export const FIT = {
  /** Bonuses for the program. */
  argument: 0.12,
  /** A folder alone after a word near `cd`. */
  folder: 0.3,
  leastSubcommand: 0.15,
  subcommand: 0.3,
  /** Costs of the word; up to `plain` it counts as the program's own. */
  plain: 0.1,
  knownSubcommand: -0.2,
  noSuchSubcommand: 0.2,
  /** `exit` with a word after it ends the shell, and was hardly meant. */
  noArgument: 2,
  /** A file after `cd`, or one name after `mv`. */
  unusable: 0.5,
  unknownFlag: 0.3,
  oneLetterFile: 0.5,
  absentFile: 0.7,
  text: 0.75,
}

export const SPACE = {doubledWord: 0.2, extra: 0.4, missing: 0.55, missingInArguments: 0.75, moved: 0.45, replaced: 0.8}

export const SUBCOMMAND = {
  /** Specs lag behind their tools, so a word that other tools have may be new in this one. */
  realWord: 0.5,
  /** The word belongs to a group that was left out. */
  group: 1.25,
  /** A name stands before the subcommand that it is for; and that subcommand is known to take it. */
  nameFirst: 1.45,
  listedFirst: 0.05,
  /** A branch or a service stands alone; behind the same with its verb after it. */
  noVerb: 1.5,
  /** In letters. A shorter word is one slip from too many of other tools' words. */
  shortestMistyped: 5,
  /** Bonus: the next word is one of its own. */
  next: 0.5,
  start: 1.1,
  /** Both words are the tool's own, or mean one. */
  swapped: 0.6,
  synonym: 0.9,
}

export const FLAG = {
  /** Puts a flag behind a subcommand that is as near. */
  base: 0.1,
  dashes: 0.3,
  dashesAndSpelling: 0.4,
  /** `--rf` for `-rf`; a long run of letters is more likely a word. */
  shortCluster: 0.5,
  longCluster: 1.3,
  /** From a parent command or a manual page, which also mentions other programs' options. */
  notOwn: 0.1,
  /** Another tool's word for it, or a subcommand with dashes. */
  meaning: 0.7,
  otherCase: 1,
  realWord: 0.6,
  start: 1.2,
}

export const PATH = {
  /** Any name may be a file that does not exist yet, so paths come behind words from a list. */
  base: 0.2,
  /** A folder's name where a command should be. */
  asCommand: 0.4,
  expectedEnding: 0.2,
  /** A whole word of a longer name. */
  part: 1.4,
  otherEnding: 0.4,
  plural: 0.35,
  spaces: 0.1,
  start: 1.05,
}

/** Scripts, targets, branches and other listed names. */
export const LISTED = {base: 0.1, lowerCase: 0.4, part: 1.3}

/** Names that a tool's error offers. */
export const TOOL_NAME = {
  base: -0.1,
  /** The tool knows its own names, so its guess is believed from any distance, though after a near one. */
  far: 1.6,
  lastWordOnly: 0.2,
  listedOnly: 0.15,
  notBlamed: 0.3,
  start: 1.1,
}

/** As if they were typos of these costs: a well-known program comes before most near names, another after them. */
export const INSTALL = {other: 1.55, popular: 0.65}

/** One-letter flags without their dash, as in `dfh` or `ls la`. Others than the usual are behind a stray letter. */
export const LETTERS = {other: 1.3, usual: 0.8}

/** PowerShell's own names, where the shell has shown that the typed one does not exist. */
export const POWERSHELL = {
  /** Another language's word for it: behind a swap of two letters, before any other slip. */
  meaning: 0.6,
  /** The name starts or ends with the typed word, or the reverse. */
  part: 1.25,
  /** A type's namespace was left out. */
  namespace: 0.3,
  /** Every object has members such as GetType, which are seldom what was meant. */
  rareMember: 0.3,
  /** A method where a property was typed, or the reverse. */
  otherMemberKind: 0.35,
  /** In characters. The patterns look back along the line, so their cost grows with its square. */
  longestLine: 2000,
}

/** The right name in another place. Each is behind one likely slip and before two. */
export const PLACE = {
  above: 0.95,
  below: 0.8,
  eachLevelUp: 0.15,
  home: 1,
  /** A `/`, `./` or `~` too many or too few. */
  marks: 0.5,
  otherFolder: 1.5,
  root: 1.2,
  tracked: 1.1,
  /** Such as ~/Downloads. */
  usual: 1.3,
}

/** What one search for a path may read, however large the folders are. */
export const PATH_BUDGET = {
  depth: 3,
  entries: 3000,
  entriesOfOneFolder: 1000,
  folders: 150,
  /** Of git's index and zoxide's database. */
  indexBytes: 8 * 1024 * 1024,
  indexHits: 200,
  levelsUp: 3,
}

/** A flag's dash, typed as another key, apart from it, or not at all. */
export const DASH = {apart: 0.45, lost: 1.2, mistyped: 0.5}

/** Packages, programs and modules as arguments. */
export const NAME = {
  base: 0.1,
  /** Only in the system's index. */
  obscure: 0.3,
  /** The name of its program, module or product. */
  other: 0.5,
  /** npm's list has the most used first. */
  perRank: 0.00004,
  /** Behind what the project declares. */
  popular: 0.1,
  /** Below this length, one likely slip is all that is believed. */
  short: 6,
}

/** A subcommand without its program. */
export const LEFT_OUT = {
  base: 1,
  /** The first word of a shell's own command. */
  group: 0.5,
  /** The project's task has a real program's name, so an install comes first. */
  namesake: 1.6,
  /** Bonuses: the next word is the subcommand's own; the tool's project is here, or it was just used. */
  next: 0.4,
  sign: 0.45,
  /** The program is there, behind its subcommand. */
  swapped: 0.2,
  /** The project's own script, recipe or target. */
  task: 0.4,
}

/** Words too many, and a program's name in two words. */
export const STRAY = {
  dash: 0.5,
  folder: 2,
  glued: 0.9,
  group: 1.6,
  verb: 0.6,
  key: 1.1,
  lastLetter: 1.2,
  pipe: 0.7,
  repeated: 0.3,
  space: 1,
  word: 1.3,
}

/** Leaving a likely mistake in place, which puts that fix just behind the one that mends it. */
export const LEFT_AS_TYPED = 0.15

/** What the safety stage takes for the same name, mistyped: distances, then word lengths. */
export const SAME_THING = {
  slip: 0.9,
  longSlip: 1.3,
  /** A rival reading must be this much further for a slip to be plain. */
  lead: 0.3,
  /** Below each of these, one key makes another word more often. */
  shortWord: 3,
  longWord: 5,
  veryLongWord: 8,
}

/** An alias is proposed for the longer command when that has this share of the shorter one's uses. */
export const LONGER_ALIAS_SHARE = 0.8

/** How long a Windows console must be quiet before a question, as a share of the time that Node took to start. */
export const QUIET_SHARE_OF_START = 0.15

/** What `alias suggest` asks of a command's length and uses, and of a typo's count. */
export const LEAST_FOR_ALIAS = {characters: 8, typos: 2, uses: 5}

/** How much is looked at. Each is far above what real lines need, or bounds a cost in time. */
export const MOST = {
  alternatives: 3,
  /** Lines of one broken entry in a YAML file; each shorter reading of it is parsed. */
  entryLines: 200,
  includedMakefiles: 50,
  /** Matches that one `{{err}}` of a TOML rule joins. */
  joinedMatches: 20,
  /** Bytes that `file_matches` reads. */
  peekedBytes: 8192,
  countedStarts: 200,
  /** Subfolders in which `below(NAME)` looks. */
  subfoldersOfRule: 500,
  /** Fixes from one template whose placeholders have several values. */
  readingsOfTemplate: 20,
  /** Keeps git's command line within every system's limit. */
  pathsForGit: 200,
  aliasIdeas: 10,
  wordsInAlias: 4,
  chartRows: 10,
  /** Lines for which it is remembered that their hint was shown. */
  hintedLines: 200,
  storedAnswers: 10_000,
  storedWordLength: 100,
  storedLessons: 10_000,
  arguments: 200,
  argumentsForToolNames: 30,
  commandOptions: 4,
  comparedNames: 500,
  commands: 50,
  fixesFromToolNames: 3,
  joinedWords: 8,
  languagePasses: 3,
  nameLength: 20,
  namesAtStake: 3,
  pathReadings: 3,
  pathSegments: 40,
  flagLetters: 5,
  namesToComplete: 30,
  favouriteFolders: 20,
  visitedFolders: 5000,
  groups: 2,
  sniffedBytes: 512,
  scriptBytes: 128 * 1024,
  leftOutPrograms: 2,
  ownersOfSubcommand: 4,
  projectFolders: 2,
  recentLines: 5,
  suggestions: 8,
  tellingOperands: 3,
  toolNames: 500,
  unknownWords: 12,
  weighedCommands: 12,
  wordLength: 100,
}
