import { lineSheets } from '../../drawing/line/sheets'
import { figure, FIGURE_WIDTH, provisional } from '../blocks'
import type { Chapter } from '../chapter'

/** In the scene's units: what fits a page under the chapter's title. */
const TALLEST = 880

export const lineDiagram: Chapter = {
  id: 'line-diagram',
  title: 'report.diagram.title',
  appliesTo: ({ circuits }) => circuits.length > 0,
  blocks({ say, project, verification, partial }) {
    const results = verification.circuits
    const { stretches, legend } = lineSheets(project, results, { width: FIGURE_WIDTH, maxHeight: TALLEST }, say)
    if (stretches.length === 0) return []
    return provisional(verification.counts.provisional > 0, [
      ...stretches.map((stretch) => figure(stretch)),
      figure(legend, partial ? say.t('report.diagram.wholeLine') : undefined),
    ])
  },
}
