/** Far below any system's limit, to leave room for the folder's own path. */
const LONGEST_STEM = 80

export const withoutExtension = (name: string): string => name.replace(/(?<=.)\.[a-z\d]+$/i, '')

/** A name, such as a project's title, as one that every system accepts for a file. */
export function safeFileName(name: string, extension: string): string {
  const suffix = `.${extension}`
  const stem = name.toLowerCase().endsWith(suffix) ? name.slice(0, -suffix.length) : name
  const allowed = stem.replace(/[\p{Cc}\p{Cf}<>:"/\\|?*]+/gu, '-')
  const short = [...allowed].slice(0, LONGEST_STEM).join('')
  return `${short.replace(/^[.\s]+|[.\s]+$/g, '') || 'Binario'}${suffix}`
}
