import { ALL_RULES } from '../../calc/rules'
import type { Check } from '../../calc/rules/check'

/** The field that a check judges, by its aspect or its rule, where the rule does not say or judges several. */
const JUDGED: Record<string, string> = {
  'signal.occupation': 'at',
  releasePoint: 'overlap.releaseAt',
  releaseCircuit: 'overlap.circuit',
  carrier: 'carrierHz',
  codeFrequency: 'codeHz',
  modulation: 'modulationHz',
  overlayLength: 'to',
  endTolerance: 'endToleranceM',
  overlayShunt: 'shuntOhm',
  overlayImmunity: 'immunityMa',
  'crossing.group': 'authorisation',
  'crossing.release': 'releaseCircuit',
  'single-track.receivers': 'receiverIn',
  supplyVoltage: 'measured.supplyV',
  supplyFrequency: 'measured.frequencyHz',
  supplyDistortion: 'measured.distortionPercent',
  feederVoltage: 'feeder.voltageV',
  feederEarthing: 'feeder.centreEarthed',
}

/** The paths of the fields that a finding may be mended in, the likeliest first. */
export function fieldsAtFault({
  rule = '',
  aspect = '',
  missing = [],
  questions = [],
  notes = [],
}: Partial<Check>): string[] {
  const judged = ALL_RULES.flatMap(({ id, judges = [] }) => (id === rule ? judges : []))
  const known = [aspect, rule].flatMap((key) => (Object.hasOwn(JUDGED, key) && JUDGED[key]) || [])
  const noted = notes.flatMap(({ terms }) => (typeof terms?.field === 'string' ? terms.field : []))
  return [...missing, ...questions.map(({ field }) => field), ...noted, ...known, ...judged]
}
