const MB = 1024 * 1024

/** Past these, input is refused at once rather than left to exhaust a laptop. */
export const LIMITS = {
  circuits: 100_000,
  fileBytes: 64 * MB,
  unpackedBytes: 256 * MB,
  jsonDepth: 64,
  nestedEnvelopes: 8,
  envelopeDepth: 64,
  envelopeElements: 200_000,
  taps: 64,
} as const
