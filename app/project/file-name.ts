/** Far below any system's limit, to leave room for the folder's own path. */
const LONGEST_STEM = 80
const FORBIDDEN = /[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu
/** Windows takes these for devices, whatever extension follows. */
const DEVICE = /^(?:con|prn|aux|nul|(?:com|lpt)\d)(?=\.|$)/i

/** A signed report has two or more, as in `relazione.pdf.p7m`. */
export const withoutExtension = (name: string): string => name.replace(/(?<=.)(?:\.pdf(?:\.p7m)+|\.[a-z\d]+)$/i, '')

/**
 * A name, such as a project's title, as one that every system accepts for a file. With `wordsOnly`, dashes stand for
 * all but its letters and digits, so that it needs no quotes in a shell.
 */
export function safeFileName(name: string, extension: string, { wordsOnly = false } = {}): string {
  const suffix = `.${extension}`
  const stem = name.toLowerCase().endsWith(suffix) ? name.slice(0, -suffix.length) : name
  const allowed = wordsOnly ? (stem.normalize().match(/[\p{L}\p{N}]+/gu) ?? []).join('-') : stem.replace(FORBIDDEN, '-')
  const short = [...allowed].slice(0, LONGEST_STEM).join('')
  return `${short.replace(/^[.\s]+|[.\s]+$/g, '').replace(DEVICE, '$&_') || 'Binario'}${suffix}`
}
