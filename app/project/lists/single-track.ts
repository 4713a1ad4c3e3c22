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
  sheetTitles: ['pl', 'ppll', 'passaggio a livello', 'crossings', 'crossing', 'level crossing', 'lc'],
  needs: ['at'],
  namedByPlace: true,
  sheetFields: CROSSING_GROUPS.fields.filter(({ path }) => path !== 'id'),
  columns: {
    [OWNER]: { label: 'crossings.group', titles: ['impianto', 'gruppo', 'installation', 'group'] },
    id: { label: 'crossings.crossing' },
    nextSignalM: { titles: ['distanza segnale', 'dist segnale', 'distanza dal segnale'] },
    releaseCircuit: { namesCircuit: true, titles: ['cdb liberazione'] },
  },
})

export const SINGLE_LINE_STATIONS = list(SINGLE_LINE_STATION, {
  key: 'singleLineWorking',
  identity: ['id'],
  needs: ['id', 'interlocking'],
  columns: { id: { label: 'field.station' } },
})
