import type { Catalogue } from '../entry'

export const problems = {
  'at.line': { it: 'riga {line}, colonna {character}', en: 'line {line}, column {character}' },
  'at.sheet': { it: 'foglio «{sheet}»', en: 'sheet “{sheet}”' },
  'at.cell': {
    it: 'cella {column}{row} (riga {row}, colonna {column})',
    en: 'cell {column}{row} (row {row}, column {column})',
  },
  'at.row': { it: 'riga {row}', en: 'row {row}' },
  'at.column': { it: 'colonna {column}', en: 'column {column}' },
} satisfies Catalogue
