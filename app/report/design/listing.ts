import { cellOf, type Cell, type Listing } from '../../studies/design/listing'
import { bold, table, type Block, type Text } from '../blocks'
import { PROVISIONAL_SIGN, SHAPES } from '../marks'

export function textOf(cell: Cell): Text {
  const { text, mark, provisional } = cellOf(cell)
  const span = mark
    ? { text: `${SHAPES[mark]}\u00a0${text}`, bold: true, tone: mark, provisional: mark === 'provisional' }
    : text
  return provisional ? [span, PROVISIONAL_SIGN] : span
}

export function listingTable({ columns, rows, total }: Listing): Block {
  const closing = total ? [total.map((cell) => bold(cellOf(cell).text))] : []
  return table(
    columns.map(({ heading, numeric }) => ({ heading, align: numeric ? 'right' : 'left' })),
    [...rows.map((row) => row.map(textOf)), ...closing],
  )
}
