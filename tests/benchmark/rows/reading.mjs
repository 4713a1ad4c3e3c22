import { LIST_FORMATS, listsOf } from '../lists.mjs'
import { BASELINE } from '../processes.mjs'
import { ratioRow } from '../table.mjs'

/** Turning a list into a project reads it, and verifies nothing. */
export default function readingRows({ file, binario, baseline, inTurns }) {
  return listsOf(10_000).map((content, at) => {
    const format = LIST_FORMATS[at]
    const args = ['export', file(`list.${format}`, content), '-o', file('list.binario')]
    const ms = inTurns({ now: binario(...args), then: baseline(...args) })
    return ratioRow(`Reading 10,000 rows of ${format.toUpperCase()}`, ms.now, `The same at ${BASELINE}`, ms.then)
  })
}
