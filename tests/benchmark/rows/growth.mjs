import { lineOf, lineWithEveryList } from '../circuits.mjs'
import { duration, ratioRow, target } from '../table.mjs'

/** 100,000 rows of 60 cells: within the limits on rows and bytes, and past the one on cells. */
const wideCsv = () => `CdB;Tipo;Lunghezza\n${`101;linea;900${';1'.repeat(57)}\n`.repeat(100_000)}`

export default function growthRows({ file, run, binario, check, inTurns, memoryRow }) {
  const [short, long] = [500, 5000].map((count) => check(`lists-${count}`, lineWithEveryList(count)))
  const ms = inTurns({ short, long }, 3)
  const workbook = binario('export', file('plain.binario', lineOf(10_000)), '-o', file('plain.xlsx'))
  const refusal = run(binario('check', file('wide.csv', wideCsv()), '--lang', 'en'), [2])
  const isRefused = refusal.stderr.includes('too many cells') && refusal.ms < 10_000
  return [
    ratioRow('5,000 circuits with every list', ms.long, '500 of those', ms.short, 12),
    memoryRow('A workbook of 10,000 circuits', workbook, 1),
    ['Refusing a CSV of 6 million cells', duration(refusal.ms), '', '', ...target(isRefused, 'Under 10 s')],
  ]
}
