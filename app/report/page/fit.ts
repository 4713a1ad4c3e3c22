import type { Block } from '../blocks'
import { Flow, type Slice } from './flow'
import { setBlock } from './set-blocks'
import type { Typefaces } from './typefaces'

/**
 * Keeps those spare blocks, rank by rank, with which what is under this title takes no more than so many pages. What is
 * not spare is never left out, and if it takes more pages, spare blocks may fill the last.
 */
export function fitted(faces: Typefaces, title: Slice, blocks: readonly Block[], mostPages: number): Block[] {
  const kept = new Set<number>()
  const chosen = (): Block[] =>
    blocks.flatMap((block) => (block.type !== 'spare' ? block : kept.has(block.rank) ? block.blocks : []))
  const pagesTaken = (): number => {
    const flow = new Flow()
    flow.add(title)
    for (const block of chosen()) Array.from(setBlock(flow, faces, block))
    return flow.finish().length
  }
  const room = Math.max(mostPages, pagesTaken())
  const ranks = new Set(blocks.flatMap((block) => (block.type === 'spare' ? block.rank : [])))
  for (const rank of [...ranks].sort((a, b) => a - b)) {
    kept.add(rank)
    if (pagesTaken() > room) kept.delete(rank)
  }
  return chosen()
}
