import { compare, incomplete, type Finding, type Operator, type Status } from '../check'

/** Sheds the noise of binary arithmetic, so that 3 × 0.8 Ω meets a limit of 2.4 Ω. */
export function tidy(value: number): number {
  return Number(value.toPrecision(12))
}

/** A figure that the user declares, against its limit. */
export function declared(
  path: string,
  value: number | undefined,
  operator: Operator,
  limit: number,
  unit: string,
): Finding {
  return value === undefined ? incomplete([path], operator, limit, unit) : compare(value, operator, limit, unit)
}

/** A value against the nearer end of its range. A note gives the whole range. */
export function within(
  value: number,
  { min, max }: { min: number; max: number },
  unit: string,
  otherwise?: Status,
): Finding {
  const finding =
    value <= (min + max) / 2 ? compare(value, '>=', min, unit, otherwise) : compare(value, '<=', max, unit, otherwise)
  return { ...finding, notes: [...(finding.notes ?? []), { code: 'allowedRange', terms: { min, max, unit } }] }
}
