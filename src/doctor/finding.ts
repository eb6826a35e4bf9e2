export interface Finding {
  check: string
  level: 'note' | 'ok' | 'problem'
  /** How to mend it. */
  mend?: string
  message: string
  shell?: string
}

export const ok = (check: string, message: string): Finding => ({check, level: 'ok', message})
export const note = (check: string, message: string, mend: string): Finding => ({check, level: 'note', mend, message})
export const problem = (check: string, message: string, mend: string): Finding => ({
  check,
  level: 'problem',
  mend,
  message,
})
