/** Says that a track is a running line under another name, as a station's `II` is the line's `dispari`. */
export interface Continuation {
  name: string
  /** Missing only while the row is being typed. */
  continues?: string
  /** Left out, the row holds in every station. */
  station?: string
}
