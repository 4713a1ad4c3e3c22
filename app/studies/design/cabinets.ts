import type { CabinetContents, CabinetItem } from '../../../calc/design/cabinets'
import { NOTHING } from '../../checks/figures'
import { markWord } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { setLabel } from '../../project/equipment/fields'
import type { Cell, Listing } from './listing'

function rowOf(say: Translator, item: CabinetItem): Cell[] {
  const { circuit, role, branch, equipment, cableM, cableMm2, tap, provisional, verdict } = item
  const figure = (value: number | null): Cell => (value === null ? NOTHING : { text: say.number(value), value })
  const setting = (of: CabinetItem['role']): Cell =>
    of !== role ? '' : tap === null ? NOTHING : { text: say.number(tap), value: tap, provisional }
  return [
    circuit,
    branch === undefined ? say.t(`design.cabinets.${role}`) : say.t('design.cabinets.branchReceiver', { branch }),
    setLabel(say, equipment),
    setting('feed'),
    setting('receiver'),
    figure(cableM),
    figure(cableMm2),
    { text: markWord(say, verdict), mark: verdict },
  ]
}

/** Its name, and its kilometre if it has one. */
export function cabinetTitle(say: Translator, { id, at }: CabinetContents): string {
  return at === null ? id : say.t('design.cabinets.at', { id, at: say.km(at) })
}

/** What stands in one cabinet, with its taps. */
export function cabinetListing(say: Translator, cabinet: CabinetContents): Listing {
  const figures = [`${say.t('design.plan.tap')} (V)`, say.t('design.plan.ratio')]
  return {
    title: cabinetTitle(say, cabinet),
    columns: [
      ...(['field.id', 'design.cabinets.item', 'field.equipment'] as const).map((key) => ({ heading: say.t(key) })),
      ...[...figures, say.t('design.cabinets.cable'), say.t('design.cabinets.section')].map((heading) => ({
        heading,
        numeric: true,
      })),
      { heading: say.t('design.cabinets.verdict') },
    ],
    rows: cabinet.items.map((item) => rowOf(say, item)),
  }
}

/** All the cabinets in one table, for the window, a sheet or the terminal. Null when nothing stands in any. */
export function cabinetsListing(say: Translator, cabinets: readonly CabinetContents[]): Listing | null {
  const hasKm = cabinets.some(({ at }) => at !== null)
  const rows = cabinets.flatMap(({ id, at, items }) =>
    items.map((item) => [id, ...(hasKm ? [at ? say.km(at) : ''] : []), ...rowOf(say, item)]),
  )
  const { columns } = cabinetListing(say, { id: '', at: null, items: [] })
  const places = [{ heading: say.t('power.cabinet') }, ...(hasKm ? [{ heading: 'km', numeric: true }] : [])]
  return rows.length > 0 ? { title: say.t('field.cabinets'), columns: [...places, ...columns], rows } : null
}
