import type { MessageKey } from '../../messages/translator'
import { BRANCH_FIELDS } from '../../project/fields/circuit-fields'
import type { Field } from '../../project/fields/field'
import * as places from '../../project/lists/places'

export interface ListColumn {
  field: Field
  /** The message that is its title. */
  key: string
  /** Other titles in use. */
  titles?: string[]
  /** The field of a circuit whose titles it has too. */
  like?: string
}

/** A list that has a sheet of its own, to write and to read. */
export interface ListKind {
  /** The message that is its sheet's name. */
  key: MessageKey
  names: string[]
  columns: ListColumn[]
  /** The paths that its header must have. */
  needs: string[]
  isKnownByTitles: boolean
  /** The path that says what a row belongs to. */
  owner?: string
  noHeader: MessageKey
}

const OTHER_TITLES: Record<string, Partial<ListColumn>> = {
  id: { key: 'export.branch', titles: ['id ramo', 'nome ramo', 'branch id', 'deviatoio', 'scambio', 'id'] },
  on: { titles: ['on', 'dal ramo', 'su ramo', 'sul ramo', 'ramo padre', 'parent'] },
  atM: { titles: ['atM', 'at', 'distacco', 'distanza'] },
  lengthM: { titles: ['lunghezza ramo', 'branch length'], like: 'lengthM' },
  end: { titles: ['terminazione', 'fine'] },
  receiverRatio: { like: 'receiverRatio' },
  receiverCableM: { titles: ['cavo', 'cable'], like: 'receiverCableM' },
  name: { titles: ['name', 'id', 'sigla', 'collegamento', 'collegamento trasversale', 'cross bond'] },
  at: { titles: ['at', 'pk', 'progr', 'progr km', 'progressiva chilometrica', 'posizione', 'position', 'chainage'] },
  track: { like: 'track' },
}

const columnOf = (field: Field): ListColumn => ({ field, key: `field.${field.path}`, ...OTHER_TITLES[field.path] })

/** A project may hold a branch without these while it is being typed, but it is not verified. */
export const BRANCH_NEEDS = ['atM', 'lengthM', 'end'] as const

export const BRANCHES: ListKind = {
  key: 'field.branches',
  names: [],
  columns: [
    { field: { path: 'circuit', type: 'text', required: true }, key: 'field.id', like: 'id' },
    ...BRANCH_FIELDS.map(columnOf),
  ],
  needs: ['circuit', 'id', 'atM'],
  isKnownByTitles: true,
  owner: 'circuit',
  noHeader: 'sheet.noBranchHeader',
}

export const CROSS_BONDS: ListKind = {
  key: 'field.crossBonds',
  names: ['trasversali'],
  columns: places.CROSS_BONDS.fields.map(columnOf),
  needs: ['at'],
  isKnownByTitles: false,
  noHeader: 'sheet.noCrossBondHeader',
}
