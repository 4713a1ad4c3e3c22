/** About 2 MB, so that a save takes many writes. Revisions differ in length and on every line. */
export const revision = (number: number): string => `revision ${number}\n`.repeat(180_000 + (number % 7) * 1000)
