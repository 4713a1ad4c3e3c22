import type { Field } from '../fields/field'
import { orderShownBy } from './date'
import { withoutKmPrefix } from './km-point'
import { markShownBy, splitQuantity } from './numeral'
import type { DateOrder, DecimalMark } from './reading'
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
}

function markIn({ field, text }: FieldText): DecimalMark | undefined {
  if ((field.type !== 'number' && field.type !== 'km') || !/[.,]/.test(text)) return undefined
  // In `15+350,125` the mark can only be decimal, as it is in `0,125`.
  const figures = field.type === 'km' ? withoutKmPrefix(tidy(text)).replace(/^\d+ ?\+ ?\d{3}/, '0') : tidy(text)
  const quantity = splitQuantity(figures)
  return quantity && !/[.,]$/.test(figures) ? markShownBy(quantity.numeral) : undefined
}

/** Only cells of numeric fields count: `1.2` as a name or in a remark says nothing about numbers. */
export function conventionOf<Cell extends FieldText>(cells: Iterable<Cell>): Convention<Cell> {
  const shownBy: Convention<Cell>['shownBy'] = {}
  const orders = new Set<DateOrder>()
  for (const cell of cells) {
    const mark = markIn(cell)
    if (mark) shownBy[mark] ??= cell
    const order = cell.field.type === 'date' && orderShownBy(tidy(cell.text))
    if (order) orders.add(order)
  }
  const marks = Object.keys(shownBy) as DecimalMark[]
  return {
    decimal: marks.length === 1 ? marks[0] : undefined,
    dateOrder: orders.size === 1 ? [...orders][0] : undefined,
    shownBy,
  }
}
