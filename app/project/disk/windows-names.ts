import { InputError, type Problem } from '../problems/problem'

/** A drive, and the marks of a long or device path, hold characters that no name may. */
const ROOT = /^([\\/]{2}[?.][\\/])?([a-z]:)?/i
// eslint-disable-next-line no-control-regex
const FORBIDDEN = /[<>:"|?*\x00-\x1f]/
const DEVICE = /^(con|prn|aux|nul|com[1-9¹²³]|lpt[1-9¹²³])(?= *(\.|$))/i

/**
 * Why Windows forbids a path, if it does. Left to itself it says only that the file is missing. Worse, Node writes
 * `a:b.csv` into a hidden stream of `a`, and makes a `nul.csv` or an `a.` that Explorer can neither open nor delete.
 */
export function forbiddenName(path: string): Problem | undefined {
  for (const name of path.replace(ROOT, '').split(/[\\/]/)) {
    const character = FORBIDDEN.exec(name)?.[0]
    if (character !== undefined) {
      const shown = character < ' ' ? JSON.stringify(character).slice(1, -1) : character
      return { cause: 'disk.name.character', terms: { path, character: shown } }
    }
    const device = DEVICE.exec(name)?.[0]
    if (device !== undefined) return { cause: 'disk.name.reserved', terms: { path, name: device } }
    if (/[. ]$/.test(name) && name !== '.' && name !== '..') return { cause: 'disk.name.ending', terms: { path } }
  }
  return undefined
}

export function refuseForbiddenName(path: string): void {
  const problem = process.platform === 'win32' ? forbiddenName(path) : undefined
  if (problem) throw new InputError([problem])
}
