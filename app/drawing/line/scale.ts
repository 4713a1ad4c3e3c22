import { SAME_JOINT_MM } from '../../../calc/layout/reach'
import type { Extent } from '../../../calc/project/distance'
import { LabelRow } from '../labels'

/** The stretch of line in view, laid between two edges of a drawing. */
export class Scale {
  readonly pixelsPerMm: number

  constructor(
    readonly view: Extent,
    readonly left: number,
    readonly right: number,
  ) {
    this.pixelsPerMm = (right - left) / (view.highMm - view.lowMm)
  }

  /** What lies out of view is put on the nearer edge. */
  x(mm: number): number {
    return Math.max(this.left, Math.min(this.right, this.left + (mm - this.view.lowMm) * this.pixelsPerMm))
  }

  mm(x: number): number {
    return this.view.lowMm + (x - this.left) / this.pixelsPerMm
  }

  showsPoint(mm: number): boolean {
    return mm >= this.view.lowMm && mm <= this.view.highMm
  }

  shows({ lowMm, highMm }: Extent): boolean {
    return highMm > this.view.lowMm && lowMm < this.view.highMm
  }

  labelRow(): LabelRow {
    return new LabelRow(this.left, this.right)
  }
}

/** Neighbours that are drawn as one, or a single item. */
export interface Group<T> {
  left: number
  right: number
  items: T[]
}

function hasRoom(group: Group<unknown>, left: number, narrow: number): boolean {
  const isCrowd = group.items.length > 1 || group.right - group.left < narrow
  return isCrowd && left - group.right < narrow / 2 && left - group.left < 4 * narrow
}

/** The items of a sorted lane that are in view. Narrow ones merge, so the drawing's width bounds their number. */
export function grouped<T extends Extent>(lane: readonly T[], scale: Scale, narrow: number): Group<T>[] {
  const groups: Group<T>[] = []
  const overlap = SAME_JOINT_MM * scale.pixelsPerMm + 0.01
  let last: Group<T> | undefined
  for (const item of lane) {
    if (item.lowMm >= scale.view.highMm) break
    if (item.highMm <= scale.view.lowMm) continue
    const left = scale.x(item.lowMm)
    const right = scale.x(item.highMm)
    if (last && (left < last.right - overlap || (right - left < narrow && hasRoom(last, left, narrow)))) {
      last.items.push(item)
      last.right = Math.max(last.right, right)
    } else {
      groups.push((last = { left, right, items: [item] }))
    }
  }
  return groups
}

/** The sorted points that are in view, less those within `gap` of the one before. */
export function thinned<T extends { atMm: number }>(points: readonly T[], scale: Scale, gap: number): T[] {
  let lastX = -Infinity
  return points.filter(({ atMm }) => {
    if (!scale.showsPoint(atMm) || scale.x(atMm) - lastX < gap) return false
    lastX = scale.x(atMm)
    return true
  })
}

/** The least of 1, 2 and 5 times a power of ten that is not under `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least))
  return ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power
}
