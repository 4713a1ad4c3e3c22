import { exploreReversal } from '../../../calc/single-track/reachable'
import { STATIONS, Y_TO_X, type BlockState } from '../../../calc/single-track/reversal'
import { reversalTestSequence } from '../../../calc/single-track/test-sequence'
import type { Translator } from '../../messages/translator'
import { proofWords, relayWords, testStepWords } from '../../checks/single-track/words'
import { bold, bullets, heading, paragraph, foreword, table, type Block, type Column, type Row } from '../blocks'
import type { ReportContext } from '../chapter'

/** One solid and one hollow: thin arrows cannot be told apart on a photocopy. */
const heavy = (text: string): string => text.replaceAll('↑', '⬆').replaceAll('↓', '⇩')

/** Two rows, one for each station. What has changed is in brackets. */
function stepRows(say: Translator, title: string, state: BlockState, before: BlockState): Row[] {
  const section = say.t(state.occupied ? 'reversal.section.occupied' : 'reversal.section.clear')
  return [
    { cells: [[title, { text: `  ·  ${section}`, bold: false }]], group: true },
    ...STATIONS.map((station) => {
      const earlier = relayWords(say, before, station)
      const signs = relayWords(say, state, station).map(({ on, sign }, n) =>
        on === earlier[n]?.on ? heavy(sign) : bold(`[${heavy(sign)}]`),
      )
      return { cells: [station, ...signs, '☐'] }
    }),
  ]
}

export function* reversalBlocks({ say }: ReportContext): Iterable<Block> {
  const relays = relayWords(say, Y_TO_X, 'X')
  yield paragraph(say.t('reversal.about'))
  yield heading(say.t('reversal.proof'))
  yield bullets(proofWords(say, exploreReversal()))
  yield heading(say.t('reversal.sequence'))
  yield foreword(relays.map(({ name, role }) => `${name}: ${role}.`).join(' '))
  yield foreword(heavy(say.t('reversal.legend')))
  const steps = reversalTestSequence()
  const headings = [say.t('field.station'), ...relays.map(({ name }) => name), say.t('reversal.seen')]
  yield table(
    headings.map((text): Column => ({ heading: text, align: 'centre', share: text.length > 3 ? 1.3 : 1 })),
    [
      ...stepRows(say, say.t('reversal.start'), Y_TO_X, Y_TO_X),
      ...steps.flatMap((step, n) =>
        stepRows(say, `${n + 1}. ${testStepWords(say, step)}`, step.state, steps[n - 1]?.state ?? Y_TO_X),
      ),
    ],
    { large: true, grid: true },
  )
}
