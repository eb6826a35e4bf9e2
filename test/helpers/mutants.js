/** A pattern that no output matches. */
const NEVER = '(?!)'

/** Every copy of a compiled rule that lacks one condition or one branch, with words for what it lacks. */
export function listMutants(rule) {
  const changed = (what, change) => ({rule: {...rule, ...change}, what})
  const conditions = ['when', 'proof', 'clues'].flatMap((key) =>
    withoutEach(rule[key] ?? []).map(({rest, text}) => changed(`without ${text} in ${key}`, {[key]: rest})),
  )
  const evidence = ['proof', 'clues']
    .filter((key) => rule[key])
    .map((key) =>
      changed(`whose ${key} never holds`, {[key]: [{args: [], name: 'any', options: [], isNegated: false}]}),
    )
  const errors = rule.errors.map((pattern, index) =>
    changed(`without the error ${pattern}`, {errors: rule.errors.with(index, NEVER)}),
  )
  const anyOutput = rule.errors.length > 0 ? [changed('that takes any output for its error', {errors: ['']})] : []
  const suggestions = rule.suggestions.flatMap((suggestion, index) => [
    changed(`without suggestion ${index + 1}`, {suggestions: rule.suggestions.toSpliced(index, 1)}),
    ...withoutEach(suggestion.when).map(({rest, text}) =>
      changed(`without ${text} in suggestion ${index + 1}`, {
        suggestions: rule.suggestions.with(index, {...suggestion, when: rest}),
      }),
    ),
  ])
  return [...conditions, ...evidence, ...errors, ...anyOutput, ...suggestions]
}

/** The list without each condition in turn, and without each part of an `any` or `all` in it. */
function withoutEach(conditions) {
  return conditions.flatMap((condition, index) => [
    {rest: conditions.toSpliced(index, 1), text: condition.text},
    ...withoutEach(condition.options ?? []).map(({rest, text}) => ({
      rest: conditions.with(index, {...condition, options: rest}),
      text: `${text} of ${condition.name}(...)`,
    })),
  ])
}
