import type { Range } from './field'

/** What each kind of figure may be, for the project file and for typed cells alike. */
export const RANGES = {
  lengthM: { min: 0.001, max: 100_000 },
  distanceM: { min: 0, max: 1_000_000 },
  cableM: { min: 0, max: 100_000 },
  /** From a circuit's end. A joint that moves can leave a place outside it, and that project must still be saved. */
  offsetM: { min: -1_000_000, max: 1_000_000 },
  speedKmh: { min: 1, max: 600 },
  catenaryMm2: { min: 0, max: 5000 },
  currentA: { min: 0, max: 100_000 },
  voltageV: { min: 0, max: 10_000 },
  settingV: { min: 0.001, max: 10_000 },
  ratio: { min: 0.001, max: 10_000 },
  resistanceOhm: { min: 0, max: 1e9 },
  axleOhm: { min: 1e-9, max: 1000 },
  reactanceOhm: { min: -1e9, max: 1e9 },
  ohmPerKm: { min: 0, max: 10_000 },
  conductanceSPerKm: { min: 0, max: 100 },
  powerVa: { min: 0.001, max: 1e9 },
  unbalanceFactor: { min: 0.01, max: 1 },
  phaseDeg: { min: -360, max: 360 },
  durationMs: { min: 0, max: 100_000 },
  frequencyHz: { min: 0.001, max: 1e6 },
  panelDigit: { min: 1, max: 9 },
  percent: { min: 0, max: 100 },
  points: { min: 0, max: 100, whole: true },
  share: { min: 0, max: 1 },
  targetMargin: { min: 0, max: 1 },
} as const satisfies Record<string, Range>
