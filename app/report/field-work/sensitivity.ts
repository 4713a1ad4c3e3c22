import { sensitivityOf } from '../../../calc/field-work/sensitivity'
import { doubtsAmong } from '../../studies/design/headroom'
import { methodWords, sensitivityListing, summaryWords } from '../../studies/field-work/sensitivity'
import { drawSensitivity, sensitivityChart } from '../../studies/field-work/sensitivity-chart'
import { callout, figure, FIGURE_WIDTH, heading, pageBreak, paragraph, provisional, smallPrint } from '../blocks'
import type { Chapter } from '../chapter'
import { listingTable } from '../design/listing'
import { PROVISIONAL_SIGN } from '../marks'
import { circuitName } from '../circuit-name'

export const sensitivity: Chapter = {
  id: 'sensitivity',
  title: 'fieldWork.sensitivity.title',
  optional: true,
  effort: 20,
  appliesTo: ({ circuits }) => circuits.length > 0,
  *blocks({ say, project, circuits, counting }) {
    yield paragraph(methodWords(say))
    let pageFull = false
    for (const { circuit } of counting(circuits)) {
      const found = sensitivityOf(project, circuit)
      if (pageFull && found) yield pageBreak()
      yield heading(circuitName(say, circuit.id))
      if (!found) {
        yield callout('incomplete', say.t('fieldWork.sensitivity.unsolved'))
        continue
      }
      const doubts = doubtsAmong(say, [found])
      yield* provisional(found.provisional, [
        paragraph(summaryWords(say, found)),
        ...(doubts ? [smallPrint([PROVISIONAL_SIGN, ` ${doubts}`])] : []),
        figure(drawSensitivity(sensitivityChart(say, found), FIGURE_WIDTH, say)),
        listingTable(sensitivityListing(say, found)),
      ])
      pageFull = true
    }
  },
}
