import type { Block } from '../blocks'
import { figureSlice } from './figure'
import type { Flow, Slice } from './flow'
import { calloutSlices, headingSlice, listSlices, paragraphSlices } from './prose'
import { tableSlices } from './table'
import type { Typefaces } from './typefaces'

function slicesOf(faces: Typefaces, block: Block): Iterable<Slice> {
  switch (block.type) {
    case 'heading':
      return [headingSlice(faces, block.level, block.text, block.aside)]
    case 'paragraph':
      return paragraphSlices(faces, block)
    case 'list':
      return listSlices(faces, block)
    case 'callout':
      return calloutSlices(faces, block)
    case 'table':
      return tableSlices(faces, block)
    case 'figure':
      return [{ ...figureSlice(faces, block.drawings), keepWithNext: block.keepWithNext }]
    default:
      return []
  }
}

/** Sets a block on the flow's pages. It yields after each slice, where its caller may rest. */
export function* setBlock(flow: Flow, faces: Typefaces, block: Block, provisional = false): Generator<void> {
  if (block.type === 'pageBreak') flow.breakPage()
  if (block.type === 'provisional') for (const inner of block.blocks) yield* setBlock(flow, faces, inner, true)
  for (const slice of slicesOf(faces, block)) {
    flow.add(provisional ? { ...slice, provisional } : slice)
    yield
  }
  yield
}
