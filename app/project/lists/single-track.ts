import { CROSSING, CROSSING_GROUP, SINGLE_LINE_STATION } from '../fields/single-track-fields'
import { list, OWNER } from './list'

export const CROSSING_GROUPS = list(CROSSING_GROUP, {
  key: 'crossingGroups',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'crossingGroup',
  needs: ['id', 'scheme'],
  columns: { id: { label: 'crossings.group' } },
})

export const CROSSINGS = list(CROSSING, {
  key: 'crossings',
  within: CROSSING_GROUPS,
  identity: [OWNER, 'id'],
  subjectKind: 'crossing',
  sheetTitles: ['pl', 'crossings'],
  needs: ['id', 'at'],
  columns: { [OWNER]: { label: 'crossings.group' }, id: { label: 'crossings.crossing' } },
})

export const SINGLE_LINE_STATIONS = list(SINGLE_LINE_STATION, {
  key: 'singleLineWorking',
  identity: ['id'],
  needs: ['id', 'interlocking'],
  columns: { id: { label: 'field.station' } },
})
