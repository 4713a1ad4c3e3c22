import {
  MAX_TOLERANCE_PERCENT,
  TOLERANCED_FIGURES,
  type EquipmentSet,
  type TolerancedFigure,
} from '../../../calc/project/equipment'
import { RANGES } from './ranges'
import { flag, group, items, number, required, text, texts } from './shape'

type Part<Key extends keyof EquipmentSet> = Required<EquipmentSet>[Key]

const impedance = { type: 'impedance', unit: 'Ω' } as const
const perKm = { ...impedance, unit: 'Ω/km' } as const
const resistanceOhm = number('Ω', RANGES.resistanceOhm)
const currentA = number('A', RANGES.currentA)
const settingV = number('V', RANGES.settingV)

export const TOLERANCE = number('%', { min: 0, max: MAX_TOLERANCE_PERCENT })
const TOLERANCES = Object.fromEntries(TOLERANCED_FIGURES.map((figure) => [figure, TOLERANCE])) as Record<
  TolerancedFigure,
  typeof TOLERANCE
>

/** The parts of the equipment form, in order. */
export const EQUIPMENT_SECTIONS = ['track', 'bonds', 'feed', 'receiver', 'relay', 'block'] as const

/** A member with a section is a figure. Its words are the messages `field.<path>` and `equipment.meaning.<path>`. */
export const EQUIPMENT = group<EquipmentSet>({
  source: text,
  sources: texts,
  confirmed: flag,
  tolerancePercent: group<Part<'tolerancePercent'>>(TOLERANCES),
  assumed: items(text),
  measured: items(text),
  railOhmPerKm: { ...perKm, ...required, section: 'track' },
  bondOhm: { ...impedance, ...required, nullable: true, section: 'bonds' },
  bondOhmByType: {
    ...group<Part<'bondOhmByType'>>({ 'CI.180': impedance, 'CI.300': impedance, 'CI.500': impedance }),
    section: 'bonds',
  },
  bondUnbalanceFactor: { ...number('', RANGES.unbalanceFactor), ...required, section: 'bonds' },
  cableOhmPerKm: { ...number('Ω/km', RANGES.ohmPerKm), ...required, section: 'track' },
  feedTapsV: { ...settingV, type: 'list', ...required, section: 'feed' },
  feedSeriesOhm: { ...impedance, ...required, section: 'feed' },
  feedRatingVa: { ...number('VA', RANGES.powerVa), section: 'feed' },
  receiverSeriesOhm: { ...impedance, mayBeZero: true, ...required, section: 'receiver' },
  receiverRatios: { ...number('', RANGES.ratio), type: 'list', ...required, section: 'receiver' },
  relayOhm: { ...impedance, ...required, section: 'relay' },
  pickUpV: { ...settingV, ...required, section: 'relay' },
  dropAwayV: { ...settingV, ...required, section: 'relay' },
  relayMaxV: { ...settingV, section: 'relay' },
  idealPhaseDeg: { ...number('°', RANGES.phaseDeg), section: 'relay' },
  axleOhm: { ...number('Ω', RANGES.axleOhm), ...required, section: 'track' },
  earthOhmPerKm: { ...perKm, mayBeZero: true, section: 'track' },
  earthShare: { ...number('', RANGES.share), section: 'track' },
  jointDetector: {
    ...group<Part<'jointDetector'>>({ runOverOhm: resistanceOhm, tripOhm: resistanceOhm }),
    section: 'block',
  },
  immunity: {
    ...group<Part<'immunity'>>({ outOfBandA: currentA, inBandA: currentA, restrictiveAtA: currentA }),
    section: 'block',
  },
  reasons: texts,
})
