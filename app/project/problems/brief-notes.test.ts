import { expect, it } from 'vitest'
import { briefNotes } from './brief-notes'
import type { Problem } from './problem'

it('tells of a sheet’s layout once, in the order of its rows, and leaves other notes whole', () => {
  const total: Problem = { cause: 'sheet.totalRow', terms: { text: 'Totale' }, at: { row: 20 } }
  const elsewhere: Problem = { cause: 'sheet.emptyRows', terms: { rows: '2' }, at: { sheet: 'PL' } }
  const notes: Problem[] = [
    { cause: 'sheet.emptyRows', terms: { rows: '12' } },
    { cause: 'sheet.titleRows', terms: { rows: '1–2' } },
    total,
    { cause: 'sheet.remarkRow', terms: { text: 'ALFA' }, at: { row: 6 } },
    elsewhere,
  ]
  expect(briefNotes(notes)).toMatchObject([
    { cause: 'sheet.layoutRows', terms: { rows: '1–2, 6 (ALFA), 12' } },
    total,
    elsewhere,
  ])
})
