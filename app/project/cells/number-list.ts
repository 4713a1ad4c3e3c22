import { readNumber, type Quantity } from './number'
import type { CellContext, Parsed } from './parsed'
import { tidy } from './words'

/** Numbers such as a transformer's taps, parted by semicolons, spaces, or a comma and a space: `6; 7,5; 9`. */
export function readNumberList(quantity: Quantity, text: string, context: CellContext = {}): Parsed<number[]> {
  const values: number[] = []
  for (const item of tidy(text).split(/;|,\s|\s(?=[\d+−-])/)) {
    if (item.trim() === '') continue
    const number = readNumber(quantity, item.trim(), context)
    if (number.problem) return number
    values.push(number.value)
  }
  return { value: values }
}
