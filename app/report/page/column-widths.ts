import type { Column } from '../blocks'

/** What a column's content asks for: its widest word, and its widest cell on one line. */
export interface Demand {
  least: number
  most: number
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

/** By the columns' shares if they have any, else as a browser fits a table: first to words, then to whole cells. */
export function columnWidths(columns: readonly Column[], demands: () => Demand[], width: number): number[] {
  const scaled = (parts: number[]): number[] => parts.map((part) => (part * width) / sum(parts))
  if (columns.some(({ share }) => share !== undefined)) return scaled(columns.map(({ share = 1 }) => share))
  const asked = demands()
  const least = sum(asked.map((demand) => demand.least))
  const most = sum(asked.map((demand) => demand.most))
  if (most <= width) return scaled(asked.map((demand) => demand.most))
  if (least >= width)
    return cappedToFit(
      asked.map((demand) => demand.least),
      width,
    )
  const extra = cappedToFit(
    asked.map((demand) => demand.most - demand.least),
    width - least,
  )
  return asked.map((demand, index) => demand.least + (extra[index] ?? 0))
}

/** Cuts only the largest parts, so that one long name does not squeeze the figures beside it. */
function cappedToFit(parts: number[], total: number): number[] {
  const rising = [...parts].sort((a, b) => a - b)
  let left = total
  for (const [index, part] of rising.entries()) {
    const cap = left / (rising.length - index)
    if (part > cap) return parts.map((each) => Math.min(each, cap))
    left -= part
  }
  return parts
}
