import { expect, it } from 'vitest'
import { safeFileName, withoutExtension } from './file-name'

it.each([
  ['Lodi – Piacenza', 'Lodi – Piacenza.pdf'],
  ['relazione.PDF', 'relazione.pdf'],
  ['P.L. km 12.350', 'P.L. km 12.350.pdf'],
  ['../Lodi: pari/dispari?', '-Lodi- pari-dispari-.pdf'],
  ['Con', 'Con_.pdf'],
  [' . ', 'Binario.pdf'],
  ['x'.repeat(6000), `${'x'.repeat(80)}.pdf`],
])('makes a file name of title %#', (title, expected) => {
  expect(safeFileName(title, 'pdf')).toBe(expected)
})

it('keeps only the words when asked', () => {
  expect(safeFileName(' Città: Alfa – Beta (2) ', 'binario', { wordsOnly: true })).toBe('Città-Alfa-Beta-2.binario')
})

it.each(['km 12.350.pdf', 'km 12.350.PDF.P7M', 'km 12.350.pdf.p7m.p7m'])('takes the extension from %s', (name) => {
  expect(withoutExtension(name)).toBe('km 12.350')
})
