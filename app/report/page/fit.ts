import type { Block } from '../blocks'
import { Flow, type Slice } from './flow'
import { setBlock } from './set-blocks'
import type { Typefaces } from './typefaces'

/**
 * Leaves out spare blocks, the last in rank first, until what is under this title takes no more than so many pages.
 * What is not spare is never left out, whatever it takes.
 */
export function fitted(faces: Typefaces, title: Slice, blocks: readonly Block[], mostPages: number): Block[] {
  const upTo = (rank: number): Block[] =>
    blocks.flatMap((block) => (block.type !== 'spare' ? block : block.rank <= rank ? block.blocks : []))
  const fits = (rank: number): boolean => {
    const flow = new Flow()
    flow.add(title)
    for (const block of upTo(rank)) Array.from(setBlock(flow, faces, block))
    return flow.finish().length <= mostPages
  }
  const ranks = new Set(blocks.flatMap((block) => (block.type === 'spare' ? block.rank : [])))
  return upTo([...ranks].sort((a, b) => b - a).find(fits) ?? -Infinity)
}
