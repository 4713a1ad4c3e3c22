// Prints the rows of every file in rows/. Run it with `npm run bench`, or `npm run bench -- growth` for rows/growth.mjs.
// To add rows, add a file there: its default export takes the tools of processes.mjs, and gives rows of RATIO_HEADER.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { processTools } from './processes.mjs'
import { printTable, RATIO_HEADER } from './table.mjs'

const asked = process.argv.slice(2).map((name) => `${name}.mjs`)
const folder = mkdtempSync(join(tmpdir(), 'binario-bench-'))
try {
  const tools = processTools(folder)
  const rows = []
  for (const name of asked.length > 0 ? asked : readdirSync(new URL('rows', import.meta.url)).sort()) {
    rows.push(...(await (await import(`./rows/${name}`)).default(tools)))
  }
  printTable(RATIO_HEADER, rows)
} finally {
  rmSync(folder, { recursive: true })
}
