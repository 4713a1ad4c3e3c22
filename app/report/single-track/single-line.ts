import { singleLineMeasures } from '../../../calc/single-track/single-line'
import { SINGLE_LINE_STATIONS } from '../../project/lists/single-track'
import { measureWords } from '../../checks/single-track/words'
import { bold, checklist, facts, heading, foreword, type Block } from '../blocks'
import type { ReportContext } from '../chapter'
import { givenFacts } from '../given'

export function* singleLineBlocks({ say, project }: ReportContext): Iterable<Block> {
  yield foreword(say.t('singleLine.about'))
  for (const station of project.singleLineWorking ?? []) {
    yield heading(say.t('singleLine.measuresOf', { id: station.id }))
    yield facts(givenFacts(say, station, SINGLE_LINE_STATIONS.fields.slice(1)), 2)
    const measures = singleLineMeasures(station)
    yield checklist(
      measures.map((measure) => {
        const { point, text, doubt } = measureWords(say, measure)
        return [bold(`${point}. `), text, ...(doubt ? [{ text: ` ${doubt}`, tone: 'incomplete' as const }] : [])]
      }),
      measures.map(({ id }) => station.ticked?.includes(id) ?? false),
    )
  }
}
