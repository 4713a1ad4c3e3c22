import { usesBlock } from '../../../calc/project/block'
import { BLOCK_CIRCUIT_RULES, BLOCK_LINE_RULES } from '../../../calc/rules/block'
import { reminderGroupsFor } from '../../checks/block/reminders'
import { OVERLAYS, SIGNALS } from '../../project/lists/block'
import type { Chapter } from '../chapter'
import { approachBlocks } from './approaches'
import { inputBlocks } from './inputs'
import { reminderBlocks } from './reminders'

const BLOCK_RULES = new Set([...BLOCK_CIRCUIT_RULES, ...BLOCK_LINE_RULES].map(({ id }) => id))

export const BLOCK_CHAPTERS: readonly Chapter[] = [
  {
    id: 'coded-block',
    title: 'block.title',
    appliesTo: usesBlock,
    lists: [SIGNALS, OVERLAYS],
    judges: ({ rule, subjectKind }) => ['signal', 'overlay'].includes(subjectKind) || BLOCK_RULES.has(rule),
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
