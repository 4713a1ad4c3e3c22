import type { Extent } from '../../../calc/project/distance'

export type Lamp = 'red' | 'yellow' | 'green'

/** Something that a study lays over the line. `track` is a track's name: left out, the circuits that name none. */
export type Annotation =
  /** A labelled stretch in a strip under the track, such as a planned circuit or a section's code. */
  | (Extent & {
      kind: 'span'
      track?: string
      label: string
      /** Spans of a higher lane stand in strips of their own, under those of a lower one. Left out: 0. */
      lane?: number
      tone?: 'accent' | 'muted' | 'pass' | 'provisional' | 'fail'
    })
  /** A joint that is planned or asked for, with a label above it. */
  | { kind: 'joint'; track?: string; atMm: number; label?: string }
  /** `atMm` is its head. */
  | { kind: 'train'; track?: string; atMm: number; direction: 'rising' | 'falling' }
  /** Lights the signal with this id. `label` is the aspect in words, since colour alone says nothing. */
  | { kind: 'aspect'; signal: string; lamps: Lamp[]; flashing?: boolean; label: string }
