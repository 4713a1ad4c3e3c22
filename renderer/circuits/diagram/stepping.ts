import type { Bar, LineLayout } from '../../../app/drawing/line/layout'

export type Step = 'previous' | 'next' | 'up' | 'down' | 'first' | 'last'

export interface Located {
  bar: Bar
  /** The index of its track, and of its lane on that track. */
  track: number
  lane: number
}

export function locate({ tracks }: LineLayout, id: string | null | undefined): Located | undefined {
  if (id == null) return undefined
  for (const [track, { circuits }] of tracks.entries()) {
    for (const [lane, bars] of circuits.entries()) {
      const bar = bars.find((each) => each.id === id)
      if (bar) return { bar, track, lane }
    }
  }
  return undefined
}

/** The circuit that an arrow key leads to: along the track, or the nearest on the next track. */
export function stepFrom(layout: LineLayout, from: Located | undefined, step: Step): Bar | undefined {
  const along = (track: number): Bar[] =>
    (layout.tracks[track]?.circuits ?? []).flat().sort((a, b) => a.lowMm - b.lowMm || a.index - b.index)
  const filled = [...layout.tracks.keys()].filter((track) => layout.tracks[track]?.circuits.length)
  const bars = along(from?.track ?? filled[0] ?? 0)
  if (step === 'last') return bars.at(-1)
  if (!from || step === 'first') return bars[0]
  if (step === 'previous' || step === 'next') return bars[bars.indexOf(from.bar) + (step === 'next' ? 1 : -1)]
  const middleMm = (from.bar.lowMm + from.bar.highMm) / 2
  const distance = ({ lowMm, highMm }: Bar): number => Math.max(lowMm - middleMm, middleMm - highMm)
  const others = along(filled[filled.indexOf(from.track) + (step === 'down' ? 1 : -1)] ?? from.track)
  return others.reduce((nearest, bar) => (distance(bar) < distance(nearest) ? bar : nearest))
}
