import { isCoded, type Circuit } from '../../project/circuit'
import { ILLUSTRATIVE_KEY, type EquipmentSet } from '../../project/equipment'
import { trackKey } from '../../project/names'
import type { Project } from '../../project/project'
import { trustedExtent } from '../../layout/track'
import { compare, incomplete, type Finding } from '../check'
import { doubtedInSet } from '../input/plausible'
import type { LineFinding, LineRule } from '../rule'
import { equipmentDoubts } from '../site'
import { circuitsWanting } from '../unchecked'
import { declared, tidy } from './figures'

/** Examines, once each, the sets that a coded circuit uses. A doubt about any of those circuits' sets carries over. */
function examineSets(
  { equipment = {}, circuits }: Project,
  part: 'jointDetector' | 'immunity',
  needs: (circuit: Circuit) => boolean,
  examine: (set: EquipmentSet, users: Circuit[]) => Finding[],
): LineFinding[] {
  return Object.entries(equipment).flatMap(([key, set]) => {
    if (!set[part]) return []
    const users = circuits.filter((circuit) => (circuit.equipment ?? ILLUSTRATIVE_KEY) === key && needs(circuit))
    if (users.length === 0) return []
    const doubts = [...new Set(users.flatMap((circuit) => equipmentDoubts(circuit, set)))]
    if (doubtedInSet(set).some((field) => field.startsWith(part))) doubts.push('figureImplausible')
    return examine(set, users).map((finding) => ({ ...finding, doubts, subject: key, subjectKind: 'equipment' }))
  })
}

// CT 1982 II-3-07. The first is for safety, the second for regularity.
export const TRIP_OVER_RUN_OVER = 3
const MAX_TRIP_OHM = 2.4

function tripsBeforeRunOver({ runOverOhm, tripOhm }: NonNullable<EquipmentSet['jointDetector']>): Finding {
  if (runOverOhm === undefined) {
    const missing = ['jointDetector.runOverOhm', ...(tripOhm === undefined ? ['jointDetector.tripOhm'] : [])]
    return { ...incomplete(missing, '>=', null, 'Ω'), value: tripOhm ?? null }
  }
  const limitOhm = tidy(TRIP_OVER_RUN_OVER * runOverOhm)
  if (tripOhm === undefined) return incomplete(['jointDetector.tripOhm'], '>=', limitOhm, 'Ω')
  const finding = compare(tripOhm, '>=', limitOhm, 'Ω')
  if (limitOhm > MAX_TRIP_OHM) finding.notes = [{ code: 'noTripFits', terms: { limitOhm, maxOhm: MAX_TRIP_OHM } }]
  finding.working = (sheet) => {
    sheet.given('R_rim', runOverOhm, 'Ω')
    sheet.step('R_riv', `${TRIP_OVER_RUN_OVER} * R_rim`, 'Ω')
  }
  return finding
}

/** No detector is needed at a joint inside a station or at its border, which is every joint of a station circuit. */
export const needsDetector = (circuit: Circuit): boolean => isCoded(circuit) && circuit.kind === 'line'

/** The run-over resistance is computed at each joint, for circuits whose neighbours are known. */
const hasKnownJoints = (circuit: Circuit): boolean => trackKey(circuit.track) !== '' && trustedExtent(circuit) !== null

export const jointDetector: LineRule = {
  id: 'joint.detector',
  clause: 'CT 1982 II-3-07',
  interpretations: ['tripResistance'],
  terms: { times: TRIP_OVER_RUN_OVER, maxOhm: MAX_TRIP_OHM },
  unchecked: circuitsWanting(['jointDetector.tripOhm'], (circuit, set) => !set.jointDetector && needsDetector(circuit)),
  examine: ({ project }) =>
    examineSets(project, 'jointDetector', needsDetector, ({ jointDetector: detector = {} }, users) => [
      ...(detector.runOverOhm === undefined && users.every(hasKnownJoints)
        ? []
        : [{ ...tripsBeforeRunOver(detector), aspect: 'tripSafety' }]),
      { ...declared('jointDetector.tripOhm', detector.tripOhm, '<=', MAX_TRIP_OHM, 'Ω'), aspect: 'tripRegularity' },
    ]),
}

// CT 1982 II-3-09.
const IMMUNITY = [
  // a) The unbalance that it ignores outside 32.5–65 Hz, up to 1300 Hz.
  { aspect: 'outOfBand', field: 'outOfBandA', operator: '>=', limitA: 10 },
  // b) The total return current within that band that never picks the block relay up.
  { aspect: 'inBand', field: 'inBandA', operator: '>=', limitA: 20 },
  // b) The coded 50 Hz unbalance at which it puts the signal to danger.
  { aspect: 'restrictiveAt', field: 'restrictiveAtA', operator: '<=', limitA: 1.2 },
] as const

/** The receiver's band, and how far up its immunity must reach. */
const BAND_HZ = { lowHz: 32.5, highHz: 65, upToHz: 1300 } as const

export const receiverImmunity: LineRule = {
  id: 'receiver.immunity',
  clause: 'CT 1982 II-3-09',
  interpretations: ['receiverBand'],
  terms: { ...BAND_HZ, ...Object.fromEntries(IMMUNITY.map(({ field, limitA }) => [field, limitA])) },
  unchecked: circuitsWanting(
    IMMUNITY.map(({ field }) => `immunity.${field}`),
    (circuit, set) => !set.immunity && isCoded(circuit),
  ),
  examine: ({ project }) =>
    examineSets(project, 'immunity', isCoded, ({ immunity = {} }) =>
      IMMUNITY.map(({ aspect, field, operator, limitA }) => ({
        ...declared(`immunity.${field}`, immunity[field], operator, limitA, 'A'),
        aspect,
      })),
    ),
}
