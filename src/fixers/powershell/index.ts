import type {Fixer} from '../types.js'

/** Mistakes in PowerShell's own language. */
export const powershell: Fixer = {find: () => [], mechanisms: {}, on: ['failure', 'success', 'typing']}
