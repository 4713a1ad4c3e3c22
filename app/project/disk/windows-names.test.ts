import { expect, it } from 'vitest'
import { forbiddenName } from './windows-names'

it.each([
  'C:\\Utenti\\Niccolò\\Forlì – Cesena.pdf',
  'c:relazione.pdf',
  '..\\.\\P.L. km 12+350.csv',
  '\\\\server\\disegni$\\a.csv',
  '\\\\?\\D:\\lungo\\a.csv',
  'D:/console/conto.csv',
  'com10.csv',
])('allows %s', (path) => {
  expect(forbiddenName(path)).toBeUndefined()
})

it.each([
  ['a?b.csv', 'character', { character: '?' }],
  ['C:\\pari|dispari\\a.csv', 'character', { character: '|' }],
  ['ore 12:30.pdf', 'character', { character: ':' }],
  ['a\tb.csv', 'character', { character: '\\t' }],
  ['C:\\linee\\AUX.tar.gz', 'reserved', { name: 'AUX' }],
  ['nul', 'reserved', { name: 'nul' }],
  ['C:\\P.L.\\a.csv', 'ending', {}],
  ['a.csv ', 'ending', {}],
])('refuses %s', (path, cause, terms) => {
  expect(forbiddenName(path)).toEqual({ cause: `disk.name.${cause}`, terms: { path, ...terms } })
})
