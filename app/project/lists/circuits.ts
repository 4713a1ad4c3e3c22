import { BRANCH, CIRCUIT } from '../fields/circuit-fields'
import { list, OWNER } from './list'

export const CIRCUITS = list(CIRCUIT, {
  key: 'circuits',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'circuit',
  sheetTitles: ['cdb', 'circuiti', 'circuits'],
  needs: ['id'],
  askedOnce: 'kind',
  columns: { measuredOn: { isStamp: true } },
})

export const BRANCHES = list(BRANCH, {
  key: 'branches',
  within: CIRCUITS,
  identity: [OWNER, 'id'],
  sheetTitles: [
    'deviatoi',
    'deviatoio',
    'dev',
    'scambi',
    'scambio',
    'ramo',
    'points',
    'turnouts',
    'turnout',
    'switch',
    'switches',
    'branch',
  ],
  needs: [OWNER, 'id', 'atM'],
  askedOnce: 'end',
  sheetFields: [
    { path: 'at', type: 'km', standsFor: 'atM' },
    { path: 'track', type: 'text', standsFor: OWNER },
  ],
  columns: {
    [OWNER]: {
      label: 'field.id',
      like: 'id',
      namesCircuit: true,
      titles: ['cdb di appartenenza', 'nel cdb', 'sul cdb', 'cdb contenente'],
    },
    id: { label: 'export.branch' },
    on: { titles: ['dal ramo', 'su ramo', 'sul ramo', 'ramo padre', 'parent'] },
    atM: { titles: ['at', 'distacco', 'distanza'] },
    at: { label: 'sheet.toe', titles: ['punta', 'punta aghi', 'punta ago', 'toe', 'ps'] },
    lengthM: {
      titles: [
        'ramo deviato',
        'lunghezza deviata',
        'deviata',
        'deviato',
        'diverging leg',
        'diverging',
        'lunghezza deviato',
        'lungh deviato',
        'lungh deviata',
        'sviluppo deviata',
        'l deviato',
        'l deviata',
        'sviluppo deviato',
        'diverging length',
      ],
      like: 'lengthM',
    },
    end: { titles: ['terminazione', 'fine', 'termina', 'estremo', 'chiusura', 'tipo estremità'] },
    leadsTo: {
      namesCircuit: true,
      titles: ['verso cdb', 'verso', 'porta a', 'cdb collegato', 'cdb adiacente', 'cdb successivo', 'to circuit'],
    },
    receiverRatio: { like: 'receiverRatio' },
    receiverCableM: { titles: ['cavo', 'cable'], like: 'receiverCableM' },
  },
})
