import type { Reasons } from './reasons'

/** Says that a track is a running line under another name, as a station's `II` is the line's `dispari`. */
export interface Continuation {
  name: string
  /** Left out, the track continues no other. */
  continues?: string
  /** Left out, the row holds in every station. */
  station?: string
  reasons?: Reasons
}
