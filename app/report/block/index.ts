import { usesBlock } from '../../../calc/project/block'
import { reminderGroupsFor } from '../../checks/block/reminders'
import { OVERLAYS, SIGNALS } from '../../project/lists/block'
import type { Chapter } from '../chapter'
import { approachBlocks } from './approaches'
import { inputBlocks } from './inputs'
import { reminderBlocks } from './reminders'

export const BLOCK_CHAPTERS: readonly Chapter[] = [
  {
    id: 'coded-block',
    title: 'block.title',
    appliesTo: usesBlock,
    lists: [SIGNALS, OVERLAYS],
    *blocks(context) {
      // A partial report covers circuits only, and so has none of the checks that these inputs explain.
      if (context.partial) return
      yield* inputBlocks(context)
      yield* approachBlocks(context)
    },
  },
  {
    id: 'reminders',
    title: 'reminders.title',
    optional: true,
    appliesTo: (project) => reminderGroupsFor(project).length > 0,
    blocks: reminderBlocks,
  },
]
