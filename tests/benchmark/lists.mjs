import { utils, write } from '@e965/xlsx'
import { networkOf } from './circuits.mjs'

export const LIST_FORMATS = ['csv', 'xlsx', 'xls', 'ods']

/** A designer's list under a title, with a column that is not read and a total, as the bytes of each format. */
export function listsOf(count) {
  const header = [
    'CdB',
    'Tipo',
    'Binario',
    'Da km',
    'A km',
    'Velocità (km/h)',
    'CI',
    'Cavo alimentazione (m)',
    'Cavo ricezione (m)',
    'Armadio',
  ]
  const rows = networkOf(count, {}).circuits.map(
    ({ id, kind, track, from, to, speedKmh, feedCableM, receiverCableM }) => {
      const cables = [feedCableM, receiverCableM].map((metres) => Number(metres.toFixed(1)))
      return [id, kind === 'line' ? 'linea' : 'stazione', track, from, to, speedKmh, 'CI.300', ...cables, `A${id}`]
    },
  )
  const table = [['Circuiti di binario'], [], header, ...rows, ['Totale']]
  const book = utils.book_new(utils.aoa_to_sheet(table), 'CdB')
  const csv = table.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? `${cell}`.replace('.', ',') : cell)).join(';'),
  )
  return LIST_FORMATS.map((bookType) =>
    bookType === 'csv' ? csv.join('\r\n') : write(book, { type: 'buffer', bookType, bookSST: true, compression: true }),
  )
}
