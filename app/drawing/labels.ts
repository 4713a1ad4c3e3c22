import type { Lettering } from './scene'

// Widths in ems, rounded up from DejaVu Sans: the report's font, and as wide as any that a window is likely to use.
const NARROW = new Set(" \u00a0.,:;'’·/ijlIJ")
const SLIM = new Set('()[]-!ftr')
const WIDE = new Set('mwMW%@…—→←')
const BOLD = 1.16
export const CONDENSED = 0.9

function ems(character: string): number {
  if (NARROW.has(character)) return 0.34
  if (SLIM.has(character)) return 0.42
  if (WIDE.has(character)) return 1
  if (/[\dà-ÿa-z_]/.test(character)) return 0.64
  if (/[A-PR-Z]/.test(character)) return 0.79
  return character < '\u2300' ? 0.84 : 1.25
}

/** Never less than the real width, with no font to measure. */
export function textWidth(words: string, { size, bold, condensed }: Lettering): number {
  let total = 0
  for (const character of words) total += ems(character)
  return total * size * (bold ? BOLD : 1) * (condensed ? CONDENSED : 1)
}

/** The words, cut short with an ellipsis where they are wider than `room`. Empty if not even one letter fits. */
export function fitted(words: string, room: number, lettering: Lettering): string {
  const ellipsis = textWidth('…', lettering)
  let width = 0
  let read = ''
  let kept = ''
  for (const character of words) {
    width += textWidth(character, lettering)
    if (width > room) return kept === '' ? '' : `${kept.trimEnd()}…`
    read += character
    if (width + ellipsis <= room) kept = read
  }
  return words
}

const GAP = 4

/** One line of labels. Each takes its place only if that is still free, so the first to ask matter most. */
export class LabelRow {
  private readonly taken: [left: number, right: number][] = []

  constructor(
    private readonly left: number,
    private readonly right: number,
  ) {}

  /** Keeps labels off something that is drawn in any case. */
  reserve(left: number, width: number): void {
    this.taken.push([left, left + width])
  }

  claim(left: number, width: number): boolean {
    const right = left + width
    if (left < this.left || right > this.right + 1e-6) return false
    if (this.taken.some(([from, to]) => left < to + GAP && right > from - GAP)) return false
    this.taken.push([left, right])
    return true
  }

  /** The left edge of a label centred on `x` and moved inside the row's ends. Null if that place is taken. */
  claimAround(x: number, width: number): number | null {
    const left = Math.max(this.left, Math.min(x - width / 2, this.right - width))
    return this.claim(left, width) ? left : null
  }
}
