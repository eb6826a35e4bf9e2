import path from 'node:path'
import js from '@eslint/js'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** A folder of src/ imports only from those after it. */
const LAYERS =
  'commands doctor project cli resident hook hints engine fixers safety rules analysis context store shells line scoring support'.split(
    ' ',
  )

const oneWayImports = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({source}) {
      if (!source?.value?.startsWith('.')) return
      const layerOf = (file) => path.relative(path.join(import.meta.dirname, 'src'), file).split(path.sep)[0]
      const [from, to] = [context.filename, path.resolve(context.filename, '..', source.value)].map(layerOf)
      if (!LAYERS.includes(from)) context.report({message: `Give src/${from} a place in LAYERS.`, node: source})
      else if (LAYERS.indexOf(to) < LAYERS.indexOf(from))
        context.report({message: `src/${from} must not import src/${to}, which is above it.`, node: source})
    },
  }),
}

const SHELL_NAME = '/^(bash|zsh|fish|nu|tcsh|pwsh)$/'

export default tseslint.config(
  {ignores: ['.tools', 'coverage', 'dist']},
  js.configs.recommended,
  // Control characters are this project's subject matter.
  {languageOptions: {globals: globals.node}, rules: {eqeqeq: 'error', 'no-control-regex': 'off'}},
  {files: ['bin/**'], languageOptions: {sourceType: 'commonjs'}},
  {files: ['test/**'], languageOptions: {globals: globals.mocha}},
  {
    extends: [tseslint.configs.recommendedTypeChecked],
    files: ['src/**/*.ts'],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['src/*/**/*.ts'],
    plugins: {layout: {rules: {'one-way-imports': oneWayImports}}},
    rules: {'layout/one-way-imports': 'error'},
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/shells/**', 'src/line/**'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          message: 'What differs between shells is a field of the shell: see src/shells/types.ts.',
          selector: `:matches(BinaryExpression, SwitchCase) > Literal[value=${SHELL_NAME}]`,
        },
      ],
    },
  },
)
