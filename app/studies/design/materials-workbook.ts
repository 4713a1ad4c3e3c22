import type { BillOfMaterials } from '../../../calc/design/materials'
import type { Translator } from '../../messages/translator'
import type { ExportSheet } from '../../spreadsheet/export/sheet'
import { cabinetsListing } from './cabinets'
import { cellOf, type Listing } from './listing'
import { GROUPINGS, groupsListing, materialNotes, omissionWords, totalsListing } from './materials'

function sheetOf({ title, columns, rows, total }: Listing): ExportSheet {
  const cells = [...rows, ...(total ? [total] : [])].map((row) => row.map(cellOf))
  return {
    name: title,
    columns: columns.map(({ heading }, column) => ({
      title: heading,
      entries: cells.map((row) => {
        const { text, value } = row[column] ?? {}
        return value === undefined ? text : { value }
      }),
    })),
  }
}

/** An XLSX file to price the bill in. What could not be counted stands right under the totals. */
export async function materialsWorkbook(say: Translator, bill: BillOfMaterials): Promise<Uint8Array> {
  const totals = totalsListing(say, bill)
  const omissions =
    bill.omissions.length > 0 ? ['', say.t('design.materials.incomplete'), ...omissionWords(say, bill)] : []
  const cabinets = cabinetsListing(say, bill.cabinets)
  const notes = say.t('design.materials.notes')
  return (await import('../../spreadsheet/export/workbook')).packWorkbook([
    sheetOf({ ...totals, rows: [...totals.rows, ...omissions.map((line) => [line])] }),
    ...GROUPINGS.map((grouping) => sheetOf(groupsListing(say, bill, grouping))),
    ...(cabinets ? [sheetOf(cabinets)] : []),
    { name: notes, columns: [{ title: notes, entries: materialNotes(say) }] },
  ])
}
