/** The quotation mark that closes a field opened at `start`, or -1. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at
}

/**
 * Delimited text in which each cell that is a lone `"` has been quoted properly. People type one for “the same as
 * above”, and a parser would take everything up to the next for a single cell.
 */
export function quoteDittos(text: string, delimiter: string): string {
  const isEdge = (at: number): boolean => (text[at] ?? '\n') === '\n' || text[at] === delimiter
  const endsField = (at: number): boolean => isEdge(at + 1) || (text[at + 1] === ' ' && isEdge(at + 2))
  let mended = ''
  let done = 0
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
    if (!isEdge(at - 1)) continue
    const close = closingQuote(text, at)
    const isClosed = close >= 0 && endsField(close)
    // A quoted cell may start with a line break or the delimiter, but hardly ends with one as well.
    if (endsField(at) && (!isClosed || isEdge(close - 1))) {
      mended += `${text.slice(done, at)}""""`
      done = at + (isEdge(at + 1) ? 1 : 2)
    } else if (isClosed) at = close
  }
  return mended + text.slice(done)
}
