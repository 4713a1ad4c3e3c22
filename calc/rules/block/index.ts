import type { CircuitRule, LineRule } from '../rule'

export const BLOCK_CIRCUIT_RULES: CircuitRule[] = []
export const BLOCK_LINE_RULES: LineRule[] = []
