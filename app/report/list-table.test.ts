import { expect, it } from 'vitest'
import { translator } from '../messages/translator'
import { SIGNALS } from '../project/lists/block'
import { listTable } from './list-table'

it('prints what a list gives under its own headings, and no column that is empty', () => {
  const signals = [
    { id: 'S1', at: '1+000.5' },
    { id: 'S2', direction: 'rising' },
  ]
  const [table] = listTable(translator('it'), SIGNALS, signals)
  expect(table.columns).toHaveLength(3)
  expect(table.columns[0].heading).toBe('Segnale')
  expect(JSON.stringify(table.rows)).toContain('1+000,5')
  expect(listTable(translator('it'), SIGNALS, [])).toEqual([])
})
