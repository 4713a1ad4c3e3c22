import type { Field } from '../fields/field'
import { orderShownBy } from './date'
import { withoutKmPrefix } from './km-point'
import { standing } from './marks'
import { markShownBy, splitQuantity } from './numeral'
import type { DateOrder, DecimalMark } from './parsed'
import { tidy } from './words'

export interface FieldText {
  field: Field
  text: string
}

/** How a group of cells writes its numbers and dates. A convention that the cells contradict is left unset. */
export interface Convention<Cell> {
  decimal?: DecimalMark
  dateOrder?: DateOrder
  /** The first cell that shows each mark. */
  shownBy: Partial<Record<DecimalMark, Cell>>
  /** Whether nothing but kilometric points shows a mark. */
  fromKmOnly: boolean
}

function markIn({ field, text }: FieldText): DecimalMark | undefined {
  if ((field.type !== 'number' && field.type !== 'km') || !/[.,]/.test(text)) return undefined
  // In `15+350,125` the mark can only be decimal, as it is in `0,125`.
  const seen = tidy(standing(text))
  const figures = field.type === 'km' ? withoutKmPrefix(seen).replace(/^-? ?\d+ ?\+ ?\d{3}/, '0') : seen
  const quantity = splitQuantity(figures)
  return quantity && !/[.,]$/.test(figures) ? markShownBy(quantity.numeral) : undefined
}

/** Only cells of numeric fields count: `1.2` as a name or in a remark says nothing about numbers. */
export function conventionOf<Cell extends FieldText>(cells: Iterable<Cell>): Convention<Cell> {
  const shownBy: Convention<Cell>['shownBy'] = {}
  const orders = new Set<DateOrder>()
  let fromKmOnly = true
  for (const cell of cells) {
    const mark = markIn(cell)
    if (mark) shownBy[mark] ??= cell
    if (mark && cell.field.type !== 'km') fromKmOnly = false
    const order = cell.field.type === 'date' && orderShownBy(tidy(cell.text))
    if (order) orders.add(order)
  }
  const marks = Object.keys(shownBy) as DecimalMark[]
  return {
    decimal: marks.length === 1 ? marks[0] : undefined,
    dateOrder: orders.size === 1 ? [...orders][0] : undefined,
    shownBy,
    fromKmOnly,
  }
}

/** People write `12.35` for a kilometric point whatever their locale, so that alone never makes `1.350` m a fraction. */
export function decimalFor({ decimal, fromKmOnly }: Convention<FieldText>, cell: FieldText): DecimalMark | undefined {
  const metres = cell.field.type === 'km' || (cell.field.type === 'number' && cell.field.unit === 'm')
  return fromKmOnly && metres && cell.text.includes(decimal === 'comma' ? ',' : '.') ? undefined : decimal
}
