import type { CrossingGroup } from '../../../calc/project/single-track'
import { fewestGroups } from '../../../calc/single-track/grouping'
import { panelName } from '../../../calc/single-track/provisions'
import type { Translator } from '../../messages/translator'
import { CROSSING_GROUPS, CROSSINGS } from '../../project/lists/single-track'
import { rowsOf } from '../../project/lists/rows'
import type { Changes } from '../../revision/changes'
import { provisionWords } from '../../checks/single-track/words'
import { bold, bullets, facts, heading, paragraph, foreword, table, type Block } from '../blocks'
import type { ReportContext } from '../chapter'
import { givenFacts } from '../given'
import { listTable } from '../list-table'

function* groupBlocks(say: Translator, group: CrossingGroup, changes?: Changes): Iterable<Block> {
  yield heading(say.t('crossings.group.named', { id: group.id }))
  const name = panelName(group) ?? say.t('crossings.panelName.unknown')
  yield facts(
    [...givenFacts(say, group, CROSSING_GROUPS.fields.slice(1)), [say.t('crossings.panelName'), bold(name)]],
    2,
  )
  yield* listTable(say, CROSSINGS, group.crossings, changes)
  const places = provisionWords(say, group)
  if (places.length === 0) yield paragraph(say.t('crossings.noScheme'))
  else {
    yield table(
      [
        { heading: say.t('crossings.place'), share: 1 },
        { heading: say.t('crossings.provisions'), share: 4 },
      ],
      places.flatMap(({ place, items }) => items.map((item, index) => [index === 0 ? bold(place) : '', item])),
    )
  }
}

/** As a sheet of crossings gives them. One table holds all such groups. */
const hasOnlyCrossings = (group: CrossingGroup): boolean =>
  Object.keys(group).every((key) => ['id', 'crossings'].includes(key))

export function* crossingBlocks({ say, project, partial, changes }: ReportContext): Iterable<Block> {
  // A partial report covers circuits only, and so has none of the checks that these inputs explain.
  if (partial) return
  const { crossingGroups = [] } = project
  yield foreword(say.t('crossings.about'))
  const bare = crossingGroups.filter(hasOnlyCrossings)
  for (const group of crossingGroups) if (!hasOnlyCrossings(group)) yield* groupBlocks(say, group, changes)
  if (bare.length > 0) {
    yield heading(say.t('report.crossings.noScheme'))
    yield* listTable(say, CROSSINGS, rowsOf({ ...project, crossingGroups: bare }, CROSSINGS), changes)
    yield paragraph(say.t('crossings.noScheme'))
  }
  const fewest = fewestGroups(project)
  if (!fewest || fewest.every((group) => crossingGroups.includes(group))) return
  yield heading(say.t('crossings.fewest'))
  yield paragraph(say.t('crossings.fewest.found', { count: fewest.length }))
  yield bullets(
    fewest.map(({ crossings }) => `${say.t('crossings.crossing')} ${crossings.map(({ id }) => id).join(', ')}`),
  )
}
