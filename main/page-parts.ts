// The HTML file holds the code that is needed late as inert text, between two marks (build/page/one-file.js). Sending
// all that to a window would hold up its first screen, so the window gets the rest, and asks for each chunk by name.

const [FIRST_MARK, LAST_MARK] = ['<!--stored-->', '<!--/stored-->']

export interface PageParts {
  firstScreen: Buffer<ArrayBuffer>
  /** Empty for a name that the file lacks. */
  chunk(name: string): string
}

/** A file without both marks is damaged. It is served as it is, and says so itself. */
export function pageParts(file: Buffer<ArrayBuffer>): PageParts {
  const [start, end] = [file.indexOf(FIRST_MARK), file.lastIndexOf(LAST_MARK)]
  if (start < 0 || end < start) return { firstScreen: file, chunk: () => '' }
  const stored = file.subarray(start, end)
  return {
    firstScreen: Buffer.concat([file.subarray(0, start), file.subarray(end + LAST_MARK.length)]),
    chunk(name) {
      const opening = `<script type="text/plain" id="${name}">`
      const at = stored.indexOf(opening)
      return at < 0 ? '' : stored.toString('utf8', at + Buffer.byteLength(opening), stored.indexOf('</script>', at))
    },
  }
}
