import type { CircuitRule, LineRule } from '../rule'

export const SINGLE_TRACK_CIRCUIT_RULES: CircuitRule[] = []
export const SINGLE_TRACK_LINE_RULES: LineRule[] = []
export const SINGLE_TRACK_READINGS: string[] = []
