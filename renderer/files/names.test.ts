import { expect, it } from 'vitest'
import { safeFileName } from './names'

it.each([
  ['Lodi – Piacenza', 'Lodi – Piacenza.pdf'],
  ['relazione.PDF', 'relazione.pdf'],
  ['P.L. km 12.350', 'P.L. km 12.350.pdf'],
  ['../Lodi: pari/dispari?', '-Lodi- pari-dispari-.pdf'],
  [' . ', 'Binario.pdf'],
  ['x'.repeat(6000), `${'x'.repeat(80)}.pdf`],
])('makes a file name of title %#', (title, expected) => {
  expect(safeFileName(title, 'pdf')).toBe(expected)
})
