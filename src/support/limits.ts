/** Bounds on input, each far above real use. docs/safety.md lists them. */
export const LIMITS = {
  /** Files of a copy or an archive that are checked for an overwrite; past it, one is assumed. */
  comparedFiles: 2000,
  /** Bytes of a config, rule, hint or project file. */
  fileSize: 1024 * 1024,
  /** Commands that one fix sets off, through scripts and wrappers; past it, a loss is assumed. */
  judgedCalls: 2000,
  /** Characters of a line. */
  lineLength: 16_384,
  /** Brackets inside one another, in a line or a rule's template. */
  nesting: 32,
  /** Characters of a command's output; the middle is dropped. */
  outputSize: 65_536,
  /** Milliseconds for the regular expressions of one rule or hint. */
  patternTime: 200,
  /** Files in one rules folder. */
  ruleFiles: 500,
  /** Bytes that the start of an archive may unpack to. */
  unpackedSize: 32 * 1024 * 1024,
}
