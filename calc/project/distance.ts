/** A kilometric point as the project holds it: `181+900`, `15+350.5`, or `-0+350` for 350 m before the origin. */
export type KmPoint = string

/** Lengths and positions are compared in whole millimetres, so that 2000 m is 2000 m wherever it starts. */
export function toMm(metres: number): number {
  return Math.round(metres * 1000)
}

export const KM_POINT = /^-?\d{1,4}\+\d{3}(?:\.\d{1,3})?$/

const ZERO = '0'.charCodeAt(0)

/** Millimetres from the line's origin. NaN, which never passes a check, for text that is no kilometric point. */
export function kmPointMm(point: KmPoint): number {
  if (!KM_POINT.test(point)) return NaN
  // Its metres have three digits, so its digits in a row are its distance. Every edit reads every point.
  let [digits, mmEach] = [0, 1000]
  for (let at = 0; at < point.length; at++) {
    const digit = point.charCodeAt(at) - ZERO
    if (digit >= 0) digits = digits * 10 + digit
    else if (point[at] === '.') mmEach = 10 ** (4 - (point.length - at))
  }
  return point[0] === '-' ? 0 - digits * mmEach : digits * mmEach
}

export function kmPointAt(mm: number): KmPoint {
  const whole = Math.round(mm)
  if (whole < 0) return `-${kmPointAt(-whole)}`
  const [metres = '', fraction] = String((whole % 1_000_000) / 1000).split('.')
  return `${Math.floor(whole / 1_000_000)}+${metres.padStart(3, '0')}${fraction ? `.${fraction}` : ''}`
}

/** A piece of the kilometric axis, whichever way it was written. */
export interface Extent {
  lowMm: number
  highMm: number
}

export function extentOf({ from, to }: { from?: KmPoint; to?: KmPoint }): Extent | null {
  if (from === undefined || to === undefined) return null
  const fromMm = kmPointMm(from)
  const toEndMm = kmPointMm(to)
  return { lowMm: Math.min(fromMm, toEndMm), highMm: Math.max(fromMm, toEndMm) }
}

/** The typed length, where there is one: the kilometric points may span a break in the kilometres. */
export function lengthMmOf(
  part: { from?: KmPoint; to?: KmPoint; lengthM?: number },
  extent = extentOf(part),
): number | null {
  if (part.lengthM !== undefined) return toMm(part.lengthM)
  return extent && extent.highMm - extent.lowMm
}

/** A typed distance this close to the one that the project implies is the same figure, rounded. The tolerance is ours. */
export const ROUNDING = { metres: 2, percent: 1 } as const

export function isRounding(typedMm: number, impliedMm: number): boolean {
  return Math.abs(typedMm - impliedMm) <= Math.max(toMm(ROUNDING.metres), (impliedMm * ROUNDING.percent) / 100)
}
