import { MATERIALS, type BillOfMaterials, type Material, type Quantities } from '../../../calc/design/materials'
import type { Translator } from '../../messages/translator'
import { idList } from './id-list'
import type { Cell, Listing } from './listing'

export const GROUPINGS = ['byTrack', 'byStation', 'byTrackAndStation'] as const
export type Grouping = (typeof GROUPINGS)[number]

/** Left out of a bill that has none of them. The others stay, since a zero there says that data is missing. */
const OCCASIONAL: Material[] = ['CI.180', 'CI.300', 'CI.500', 'bondsOfUnknownType', 'substationBonds']

function itemsOf({ total }: BillOfMaterials): Material[] {
  return MATERIALS.filter((item) => total[item] > 0 || !OCCASIONAL.includes(item))
}

function counted(say: Translator, value: number): Cell {
  return { text: say.number(value), value }
}

export function totalsListing(say: Translator, bill: BillOfMaterials): Listing {
  return {
    title: say.t('design.materials.totals'),
    columns: [
      { heading: say.t('design.materials.item') },
      { heading: say.t('design.materials.quantity'), numeric: true },
      { heading: say.t('design.materials.unit') },
      { heading: say.t('design.materials.basis') },
    ],
    rows: itemsOf(bill).map((item) => [
      say.t(`design.material.${item}`),
      counted(say, bill.total[item]),
      item.endsWith('CableM') ? 'm' : say.t(item === 'joints' ? 'design.materials.pairs' : 'design.materials.pieces'),
      say.lookUp(`design.material.${item}.basis`) ?? say.t('design.material.bonds.basis'),
    ]),
  }
}

export function groupsListing(say: Translator, bill: BillOfMaterials, grouping: Grouping): Listing {
  const names = (['track', 'station'] as const).filter((name) => grouping.toLowerCase().includes(name))
  const items = ['circuits', ...itemsOf(bill)] as const
  const figures = (quantities: Quantities): Cell[] => items.map((item) => counted(say, quantities[item]))
  return {
    title: say.t(`design.materials.${grouping}`),
    columns: [
      ...names.map((name) => ({ heading: say.t(`field.${name}`) })),
      ...items.map((item) => ({ heading: say.lookUp(`design.material.${item}.short`) ?? item, numeric: true })),
    ],
    rows: bill[grouping].map((group) => [
      ...names.map((name) => group[name] ?? say.t(`design.materials.without.${name}`)),
      ...figures(group.quantities),
    ]),
    total: [...names.map((_, column) => (column === 0 ? say.t('design.materials.total') : '')), ...figures(bill.total)],
  }
}

/** A sentence for each kind of missing data, with the circuits that lack it. */
export function omissionWords(say: Translator, { omissions }: BillOfMaterials): string[] {
  return omissions.map(({ cause, circuits }) =>
    say.t('design.materials.omission', {
      what: say.t(`design.omission.${cause}`),
      count: circuits.length,
      ids: idList(say, circuits),
    }),
  )
}

/** How the bill is counted, and what it never counts. */
export function materialNotes(say: Translator): string[] {
  return (['joints', 'bonds', 'notCounted'] as const).map((note) => say.t(`design.materials.note.${note}`))
}
