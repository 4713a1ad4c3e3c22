import { MATERIALS, type BillOfMaterials, type Material, type Quantities } from '../../../calc/design/materials'
import { toMillimetre, type CableOrder, type FeederOrder, type SetOrder } from '../../../calc/design/order'
import { NOTHING } from '../../checks/figures'
import type { Translator } from '../../messages/translator'
import { setLabel } from '../../project/equipment/fields'
import { idList } from './id-list'
import type { Cell, Listing } from './listing'

export const GROUPINGS = ['byTrack', 'byStation', 'byTrackAndStation'] as const
export type Grouping = (typeof GROUPINGS)[number]

/** Left out of a bill that has none of them. The others stay, since a zero there says that data is missing. */
const OCCASIONAL: Material[] = ['CI.180', 'CI.300', 'CI.500', 'bondsOfUnknownType', 'substationBonds']

function itemsOf({ total }: BillOfMaterials): Material[] {
  return MATERIALS.filter((item) => total[item] > 0 || !OCCASIONAL.includes(item))
}

const isCable = (item: Material): boolean => item.endsWith('CableM')

function counted(say: Translator, value: number): Cell {
  return { text: say.number(value), value }
}

function materialRow(say: Translator, { total }: BillOfMaterials, item: Material): Cell[] {
  return [
    say.t(`design.material.${item}`),
    counted(say, total[item]),
    isCable(item) ? 'm' : say.t(item === 'joints' ? 'design.materials.pairs' : 'design.materials.pieces'),
    say.lookUp(`design.material.${item}.basis`) ?? say.t('design.material.bonds.basis'),
  ]
}

function cableRow(say: Translator, { sectionMm2, ohmPerKm = NaN, feedCableM, receiverCableM }: CableOrder): Cell[] {
  const name =
    sectionMm2 === null ? say.t('design.order.cableUnsized', { ohmPerKm }) : say.t('design.order.cable', { sectionMm2 })
  const basis = say.t('design.order.cable.basis', { feedCableM, receiverCableM })
  return [name, counted(say, toMillimetre(feedCableM + receiverCableM)), 'm', basis]
}

function setRows(say: Translator, order: SetOrder): Cell[][] {
  return (['feeds', 'receivers', 'relays'] as const).map((item) => [
    say.t(`design.order.${item}`, { set: setLabel(say, order.equipment) }),
    counted(say, order[item]),
    say.t('design.materials.pieces'),
    say.t(`design.order.${item}.basis`),
  ])
}

function feederRow(say: Translator, { id, from, to, lengthM, sectionMm2, phases }: FeederOrder): Cell[] {
  const name =
    sectionMm2 === null || phases === null
      ? say.t('design.order.feederUnsized')
      : say.t('design.order.feeder', { cores: phases === 3 ? 3 : 2, sectionMm2 })
  if (from === null || to === null || lengthM === null)
    return [name, NOTHING, 'm', say.t('design.order.feeder.unplaced', { id })]
  return [
    name,
    counted(say, lengthM),
    'm',
    say.t('design.order.feeder.basis', { id, from: say.km(from), to: say.km(to) }),
  ]
}

/** One row for each thing to order. Cable goes by its section as soon as any circuit states one. */
export function totalsListing(say: Translator, bill: BillOfMaterials): Listing {
  const bySection = bill.cables.some(({ sectionMm2 }) => sectionMm2 !== null)
  const rowsOf = (items: Material[]): Cell[][] => items.map((item) => materialRow(say, bill, item))
  return {
    title: say.t('design.materials.totals'),
    columns: [
      { heading: say.t('design.materials.item') },
      { heading: say.t('design.materials.quantity'), numeric: true },
      { heading: say.t('design.materials.unit') },
      { heading: say.t('design.materials.basis') },
    ],
    rows: [
      ...rowsOf(itemsOf(bill).filter((item) => !isCable(item))),
      ...bill.byEquipment.flatMap((order) => setRows(say, order)),
      ...(bySection ? bill.cables.map((order) => cableRow(say, order)) : rowsOf(MATERIALS.filter(isCable))),
      ...bill.feederRuns.map((order) => feederRow(say, order)),
    ],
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
