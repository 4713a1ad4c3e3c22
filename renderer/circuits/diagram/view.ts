import type { Extent } from '../../../calc/project/distance'

/** The closest zoom. It sets a signal well apart from its joint. */
export const NARROWEST_MM = 50_000
/** The share of the view that a circuit needs to show its name. */
const LEGIBLE_SHARE = 1 / 40

export const spanMm = ({ lowMm, highMm }: Extent): number => highMm - lowMm

/** The view from `lowMm`, made to stay within the whole line. */
export function viewWithin(whole: Extent, lowMm: number, wantedMm: number): Extent {
  const widthMm = Math.min(spanMm(whole), Math.max(NARROWEST_MM, wantedMm))
  const from = Math.max(whole.lowMm, Math.min(lowMm, whole.highMm - widthMm))
  return { lowMm: from, highMm: from + widthMm }
}

/** Closer by `factor`, with `aboutMm` staying where it is on screen. */
export function zoomed(whole: Extent, view: Extent, factor: number, aboutMm: number): Extent {
  const widthMm = spanMm(viewWithin(whole, view.lowMm, spanMm(view) / factor))
  return viewWithin(whole, aboutMm - ((aboutMm - view.lowMm) * widthMm) / spanMm(view), widthMm)
}

export function panned(whole: Extent, view: Extent, byMm: number): Extent {
  return viewWithin(whole, view.lowMm + byMm, spanMm(view))
}

/** A stretch in the middle, filling `share` of the view. */
export function framing(whole: Extent, part: Extent, share: number): Extent {
  const widthMm = Math.max(NARROWEST_MM, spanMm(part) / share)
  return viewWithin(whole, (part.lowMm + part.highMm - widthMm) / 2, widthMm)
}

/** Brings a stretch into view. The zoom changes only if the stretch is `lost` among others. */
export function revealing(whole: Extent, view: Extent, part: Extent, lost: boolean): Extent {
  if (lost && spanMm(part) < spanMm(view) * LEGIBLE_SHARE) return framing(whole, part, 2 * LEGIBLE_SHARE)
  const inside = part.lowMm >= view.lowMm && part.highMm <= view.highMm
  const covers = part.lowMm <= view.lowMm && part.highMm >= view.highMm
  return inside || covers ? view : framing(whole, part, spanMm(part) / spanMm(view))
}
