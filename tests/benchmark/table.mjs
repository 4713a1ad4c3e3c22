import { cpus } from 'node:os'

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export const duration = (ms) => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`)

/** The cells Target and Met. A miss makes the benchmark exit with 1. */
export function target(met, text) {
  if (!met) process.exitCode = 1
  return [text, met ? 'Yes' : '**No**']
}

/** A row of `RATIO_HEADER`. With no `most`, the ratio is only a figure. */
export function ratioRow(work, ms, against, againstMs, most) {
  const ratio = ms / againstMs
  const outcome = most === undefined ? ['', ''] : target(ratio <= most, `At most ${most}`)
  return [work, duration(ms), `${against}, ${duration(againstMs)}`, ratio.toFixed(2), ...outcome]
}

export const RATIO_HEADER = ['Work', 'Time', 'Against', 'Ratio', 'Target', 'Met']

/** In Markdown, as docs/performance.md has it. */
export function printTable(header, rows) {
  const widths = header.map((_, at) => Math.max(...[header, ...rows].map((row) => String(row[at]).length)))
  const line = (cells) => `| ${cells.map((cell, at) => String(cell).padEnd(widths[at])).join(' | ')} |`
  console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.versions.node}\n`)
  console.log([header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n'))
}
