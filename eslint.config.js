import js from '@eslint/js'
import globals from 'globals'
import tseslint from 'typescript-eslint'

export default tseslint.config(
  {ignores: ['.tools', 'dist']},
  js.configs.recommended,
  // Control characters are this project's subject matter.
  {languageOptions: {globals: globals.node}, rules: {eqeqeq: 'error', 'no-control-regex': 'off'}},
  {files: ['bin/**'], languageOptions: {sourceType: 'commonjs'}},
  {files: ['test/**'], languageOptions: {globals: globals.mocha}},
  {
    extends: [tseslint.configs.recommendedTypeChecked],
    files: ['src/**/*.ts'],
    languageOptions: {parserOptions: {projectService: true}},
    rules: {'@typescript-eslint/explicit-function-return-type': ['error', {allowExpressions: true}]},
  },
)
