import { hasCrossings, hasFixedCurrent, hasSingleLineWorking } from '../../../calc/single-track/findings'
import { CROSSING_GROUPS, CROSSINGS, SINGLE_LINE_STATIONS } from '../../project/lists/single-track'
import type { Chapter } from '../chapter'
import { crossingBlocks } from './crossings'
import { reversalBlocks } from './reversal'
import { singleLineBlocks } from './single-line'

export const SINGLE_TRACK_CHAPTERS: readonly Chapter[] = [
  {
    id: 'level-crossings',
    title: 'crossings.title',
    appliesTo: hasCrossings,
    lists: [CROSSING_GROUPS, CROSSINGS],
    judges: ({ subjectKind }) => subjectKind === 'crossing' || subjectKind === 'crossingGroup',
    blocks: crossingBlocks,
  },
  {
    id: 'block-reversal',
    title: 'reversal.title',
    appliesTo: hasFixedCurrent,
    judges: ({ subjectKind }) => subjectKind === 'stretch',
    blocks: reversalBlocks,
  },
  {
    id: 'single-line-working',
    title: 'singleLine.title',
    appliesTo: hasSingleLineWorking,
    lists: [SINGLE_LINE_STATIONS],
    blocks: singleLineBlocks,
  },
]
