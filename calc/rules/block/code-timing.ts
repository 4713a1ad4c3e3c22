import { isCoded, type Measured } from '../../project/circuit'
import { incomplete, type Finding, type Note } from '../check'
import type { CircuitRule } from '../rule'
import { latestAtSite, neverRead } from '../visits/history'
import { tidy, within } from './figures'

/** CT 1982 II-3-01, in beats a minute. The text gives them no tolerance. */
export const CODES = [75, 120, 180, 270] as const
export type Code = (typeof CODES)[number]

/** CT 1982 II-3-02: the share of the period that ON and OFF may each take. */
export const PHASE_PERCENT = { min: 35, max: 65 } as const

const MINUTE_MS = 60_000

/** Ours: a rate further than this from every code is a fault of the coder, or a mistyped time. */
const MAX_RATE_DEVIATION_PERCENT = 10

/** The code from which a rate deviates least, in proportion. */
function nearestCode(rate: number): Code {
  const deviation = (code: Code): number => Math.abs(rate / code - 1)
  return CODES.reduce((best, next) => (deviation(next) < deviation(best) ? next : best))
}

function rateNote(rate: number, code: Code): Note {
  const tenths = (value: number): number => Math.round(value * 10) / 10
  return { code: 'nearestCode', terms: { code, rate: tenths(rate), deviationPercent: tenths(100 * (rate / code - 1)) } }
}

export function timingRead({ codeOnMs: onMs, codeOffMs: offMs }: Measured): Finding[] {
  if (onMs === undefined && offMs === undefined) return []
  if (onMs === undefined) return [incomplete(['measured.codeOnMs'], '>=', PHASE_PERCENT.min, '%')]
  if (offMs === undefined) return [incomplete(['measured.codeOffMs'], '>=', PHASE_PERCENT.min, '%')]
  const periodMs = onMs + offMs
  const phase = (aspect: string, symbol: string, ms: number): Finding => ({
    ...within(tidy((100 * ms) / periodMs), PHASE_PERCENT, '%'),
    aspect,
    working(sheet) {
      sheet.given('t_ON', onMs, 'ms')
      sheet.given('t_OFF', offMs, 'ms')
      if (periodMs > 0) sheet.step('q_fase', `100 * ${symbol} / (t_ON + t_OFF)`, '%')
    },
  })
  const phases = [phase('phaseOn', 't_ON', onMs), phase('phaseOff', 't_OFF', offMs)]
  if (!(periodMs > 0)) return phases
  const rate = tidy(MINUTE_MS / periodMs)
  const code = nearestCode(rate)
  // Past twice the code, a percentage says nothing.
  if (rate <= 2 * code) phases[0]?.notes?.push(rateNote(rate, code))
  // The text sets no tolerance, so a rate that is near enough is no check of its own.
  const slack = (code * MAX_RATE_DEVIATION_PERCENT) / 100
  const near = within(rate, { min: code - slack, max: code + slack }, '/min', 'warn')
  return near.status === 'pass' ? phases : [...phases, { ...near, aspect: 'rate' }]
}

export const codeTiming: CircuitRule = {
  id: 'code.timing',
  clause: 'CT 1982 II-3-01, II-3-02',
  interpretations: ['noCodeTolerance'],
  judges: ['measured.codeOnMs', 'measured.codeOffMs'],
  terms: { ...PHASE_PERCENT, codes: CODES.join(', '), deviationPercent: MAX_RATE_DEVIATION_PERCENT },
  unchecked: neverRead(['codeOnMs', 'codeOffMs'], isCoded),
  examine: (found) => (isCoded(found.circuit) ? latestAtSite(found, timingRead) : null),
}
