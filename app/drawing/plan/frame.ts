import type { Project } from '../../../calc/project/project'
import { CODE_BOXES } from '../../../calc/project/title-block'
import type { Verdict } from '../../../calc/rules/verdict'
import { markWord } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import type { Imprint } from '../../report/frame/imprint'
import { revisionCells, revisionHeadings } from '../../report/frame/revisions'
import { fitted, textWidth } from '../labels'
import type { Box } from '../scene'
import { A3, label, stroke, type Figure, type Layer } from './figures'

/** The wider margin on the left is for filing. */
const BORDER: Box = { x: 42, y: 20, width: A3.width - 62, height: A3.height - 46 }
const ROW = 26
const FOOT = 4 * ROW
const TITLE_WIDTH = 540
const FOOT_Y = BORDER.y + BORDER.height - FOOT
const TITLE_X = BORDER.x + BORDER.width - TITLE_WIDTH

export const DRAWING: Box = {
  x: BORDER.x + 10,
  y: BORDER.y + 12,
  width: BORDER.width - 20,
  height: FOOT_Y - BORDER.y - 16,
}
export const LEGEND: Box = { x: BORDER.x + 8, y: FOOT_Y + 4, width: TITLE_X - BORDER.x - 16, height: FOOT - 8 }

interface Cell {
  heading: string
  words: string
  /** Of the row's width. */
  share: number
  size?: number
  layer?: Layer
}

const SMALLEST = 5.5

/** Long words are set smaller, then on two lines, and only then cut short. */
function cellWords({ words, size: largest = 8, layer = 'frame' }: Cell, x: number, y: number, room: number): Figure[] {
  const bold = largest > 8
  const size = Math.min(largest, (room - 0.1) / textWidth(words, { size: 1, bold, condensed: true }))
  const cut = words.lastIndexOf(' ', fitted(words, room, { size: SMALLEST, bold, condensed: true }).length - 1)
  if (size >= SMALLEST || cut <= 0)
    return label(layer, words, { size: Math.max(SMALLEST, size), bold, room }).at(x, y + 17)
  const lines = [words.slice(0, cut), words.slice(cut)]
  return lines.flatMap((line, at) => label(layer, line, { size: SMALLEST, bold, room }).at(x, y + 13.5 + 7 * at))
}

function cellsIn(row: number, cells: Cell[]): Figure[] {
  const y = FOOT_Y + row * ROW
  const total = cells.reduce((sum, { share }) => sum + share, 0)
  let right = TITLE_X
  const figures = cells.flatMap((cell) => {
    const [x, room] = [right, (TITLE_WIDTH * cell.share) / total - 6]
    right += room + 6
    return [
      stroke('frame', [x, y, x, y + ROW]),
      ...label('frame', cell.heading, { size: SMALLEST, room }).at(x + 3, y + 5.5),
      ...cellWords(cell, x + 3, y, room),
    ]
  })
  return row === 0 ? figures : [stroke('frame', [TITLE_X, y, right, y]), ...figures]
}

export interface SheetFacts {
  project: Project
  imprint: Imprint
  verdict: Verdict
  number: number
  total: number
}

/** The border and the title block. Every sheet states the verdict, so that none is built from unawares. */
export function drawFrame({ project, imprint, verdict, number, total }: SheetFacts, say: Translator): Figure[] {
  const { client = '', designer = '', work = '', code = {}, revisions = [] } = project.titleBlock ?? {}
  const revision = revisionCells(say, revisions.at(-1) ?? {})
  const { x, y, width, height } = BORDER
  const [right, bottom] = [x + width, y + height]
  const stamp = `${imprint.creator} · ${imprint.date} · SHA-256: ${imprint.file.sha256}`
  return [
    stroke('frame', [x, y, right, y]),
    stroke('frame', [right, y, right, bottom]),
    stroke('frame', [right, bottom, x, bottom]),
    stroke('frame', [x, bottom, x, y]),
    stroke('frame', [x, FOOT_Y, right, FOOT_Y]),
    ...cellsIn(0, [
      { heading: say.t('field.client'), words: client, share: 1 },
      { heading: say.t('field.designer'), words: designer, share: 1 },
      { heading: say.t('field.work'), words: work, share: 2 },
    ]),
    ...cellsIn(1, [
      { heading: say.t('circuitPlan.document'), words: imprint.heading, share: 1, size: 10 },
      { heading: say.t('circuitPlan.project'), words: imprint.title, share: 2 },
    ]),
    ...cellsIn(
      2,
      revisionHeadings(say).map((heading, at) => ({ heading, words: revision[at] ?? '', share: [0.3, 1.5][at] ?? 1 })),
    ),
    ...cellsIn(3, [
      ...CODE_BOXES.map((box) => ({
        heading: say.t(`report.code.${box}`),
        words: code[box] ?? '',
        share: box === 'opera' ? 1.7 : 1,
      })),
      {
        heading: say.t('circuitPlan.verdict'),
        words: markWord(say, verdict),
        share: 2.2,
        size: 9,
        layer: verdict === 'pass' ? 'frame' : 'findings',
      },
      {
        heading: say.t('circuitPlan.sheet'),
        words: say.t('circuitPlan.sheetOf', { number, total }),
        share: 1.5,
        size: 9,
      },
    ]),
    ...label('frame', stamp, { size: SMALLEST, room: width }).at(right, bottom + 6, 'end'),
  ]
}
