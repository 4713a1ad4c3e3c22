import type { Feeder } from '../../project/block'
import { isCoded, type CircuitKind, type Measured } from '../../project/circuit'
import { compare, incomplete, type Finding } from '../check'
import type { CircuitRule, LineRule, RuleHeading } from '../rule'
import { CONDITIONS } from '../track-circuits/requirements'
import { latestAtSite, neverRead } from '../visits/history'
import { within } from './figures'

// CT 1982 II-6.

/** 150 V at each point of use, −10 % and +5 %. */
export const SUPPLY_V = { min: 135, max: 157.5 } as const
/** 50 Hz, −5 % and +2 %. */
export const SUPPLY_HZ = { min: 47.5, max: 51 } as const
const MAX_DISTORTION_PERCENT = 10
/** The two voltages at which the feeder may leave the station. The higher one needs an earthed centre. */
export const FEEDER_V = { low: 380, high: 1000 } as const

const HEADING: RuleHeading = {
  judges: ['measured.supplyV', 'measured.frequencyHz', 'measured.distortionPercent'],
  id: 'supply.quality',
  clause: 'CT 1982 II-6',
  interpretations: ['otherFeederVoltage'],
  terms: {
    minV: SUPPLY_V.min,
    maxV: SUPPLY_V.max,
    minHz: SUPPLY_HZ.min,
    maxHz: SUPPLY_HZ.max,
    distortionPercent: MAX_DISTORTION_PERCENT,
    lowV: FEEDER_V.low,
    highV: FEEDER_V.high,
  },
}

const SUPPLY_READINGS = ['supplyV', 'frequencyHz', 'distortionPercent'] as const

/** A check for each reading of the supply. A station's circuits are regulated for no less than II-7-03's lowest. */
export function supplyRead({ supplyV, frequencyHz, distortionPercent }: Measured, kind: CircuitKind): Finding[] {
  const findings: Finding[] = []
  const volts = { ...SUPPLY_V, min: CONDITIONS[kind].lowSupplyV }
  if (supplyV !== undefined) findings.push({ ...within(supplyV, volts, 'V'), aspect: 'supplyVoltage' })
  if (frequencyHz !== undefined) findings.push({ ...within(frequencyHz, SUPPLY_HZ, 'Hz'), aspect: 'supplyFrequency' })
  if (distortionPercent !== undefined) {
    findings.push({ ...compare(distortionPercent, '<=', MAX_DISTORTION_PERCENT, '%'), aspect: 'supplyDistortion' })
  }
  return findings
}

export const supplyAtCircuit: CircuitRule = {
  ...HEADING,
  borrowedForFixed: true,
  unchecked: (line) => SUPPLY_READINGS.flatMap((name) => neverRead([name])(line)),
  examine: (found) =>
    SUPPLY_READINGS.flatMap((name) =>
      latestAtSite(found, (visit) => supplyRead({ [name]: visit[name] }, found.circuit.kind)),
    ),
}

function examineFeeder({ voltageV, centreEarthed }: Feeder): Finding[] {
  if (voltageV === undefined) return [{ ...incomplete(['feeder.voltageV'], '=', null, 'V'), aspect: 'feederVoltage' }]
  // A feeder steps down to the supply, so a lower figure is in kilovolts, and would spare a 1 kV feeder its earth.
  if (voltageV < SUPPLY_V.min) {
    const notes = [{ code: 'feederTooLow', terms: { minV: SUPPLY_V.min } }]
    return [{ ...incomplete([], '=', null, 'V'), value: voltageV, aspect: 'feederVoltage', notes }]
  }
  const nominalV = voltageV <= (FEEDER_V.low + FEEDER_V.high) / 2 ? FEEDER_V.low : FEEDER_V.high
  const voltage: Finding = {
    ...compare(voltageV, '=', nominalV, 'V', 'warn'),
    aspect: 'feederVoltage',
    notes: [{ code: 'feederVoltages', terms: { ...FEEDER_V } }],
  }
  if (nominalV === FEEDER_V.low) return [voltage]
  const earthing: Finding =
    centreEarthed === undefined
      ? incomplete(['feeder.centreEarthed'], '=', 'yes', '')
      : {
          status: centreEarthed ? 'pass' : 'fail',
          value: centreEarthed ? 'yes' : 'no',
          operator: '=',
          limit: 'yes',
          unit: '',
        }
  return [voltage, { ...earthing, aspect: 'feederEarthing' }]
}

export const supplyFeeder: LineRule = {
  ...HEADING,
  unchecked: ({ project: { feeder, circuits } }) =>
    feeder || !circuits.some((circuit) => isCoded(circuit) && circuit.kind === 'line')
      ? []
      : [{ aspect: 'feederVoltage', missing: ['feeder'], subjectKind: 'feeder', subjects: [{ id: 'feeder' }] }],
  examine: ({ project: { feeder } }) =>
    (feeder ? examineFeeder(feeder) : []).map((finding) => ({ ...finding, subject: 'feeder', subjectKind: 'feeder' })),
}
