import { BRANCH, CIRCUIT } from '../fields/circuit-fields'
import { list, OWNER } from './list'

export const CIRCUITS = list(CIRCUIT, {
  key: 'circuits',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'circuit',
  needs: ['id'],
})

export const BRANCHES = list(BRANCH, {
  key: 'branches',
  within: CIRCUITS,
  identity: [OWNER, 'id'],
  sheetTitles: ['deviatoi', 'scambi', 'points', 'turnouts'],
  needs: [OWNER, 'id', 'atM'],
  columns: {
    [OWNER]: { label: 'field.id', like: 'id' },
    id: { label: 'export.branch', titles: ['id ramo', 'nome ramo', 'branch id', 'deviatoio', 'scambio', 'id'] },
    on: { titles: ['dal ramo', 'su ramo', 'sul ramo', 'ramo padre', 'parent'] },
    atM: { titles: ['at', 'distacco', 'distanza'] },
    lengthM: { titles: ['lunghezza ramo', 'branch length'], like: 'lengthM' },
    end: { titles: ['terminazione', 'fine'] },
    receiverRatio: { like: 'receiverRatio' },
    receiverCableM: { titles: ['cavo', 'cable'], like: 'receiverCableM' },
  },
})
