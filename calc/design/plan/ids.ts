/** Ids from `first` on: its last number counts up and keeps its leading zeros. Those in `taken` are passed over. */
export function* idsFrom(first: string, taken: ReadonlySet<string>): Generator<string, never> {
  const [, before = first, digits = '1', after = ''] = /^(.*?)(\d+)(\D*)$/s.exec(first) ?? []
  for (let number = BigInt(digits); ; number++) {
    const id = `${before}${String(number).padStart(digits.length, '0')}${after}`
    if (!taken.has(id)) yield id
  }
}
