import fc from 'fast-check'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'

/** Evenly spread, where fast-check's own doubles crowd around zero. */
export const between = (low, high) =>
  fc.integer({ min: 0, max: 10_000 }).map((step) => Number((low + ((high - low) * step) / 10_000).toPrecision(6)))

const ohms = (r, x) => fc.record({ r: between(...r), x: between(...x) })
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })

/** Capacitive ends resonate with the rails, which moves the worst shunt position inside the circuit. */
export const equipmentSets = fc
  .record({
    railOhmPerKm: ohms([0.1, 0.5], [0.3, 1.3]),
    bondOhm: fc.option(ohms([0.05, 0.4], [0.8, 3]), { freq: 6 }),
    bondUnbalanceFactor: between(0.7, 1),
    feedSeriesOhm: fc.oneof(ohms([1, 3], [0, 1]), ohms([0.02, 0.6], [-1, 0])),
    receiverSeriesOhm: ohms([0, 0.8], [-2, 0.6]),
    relayOhm: ohms([200, 2500], [-200, 600]),
    pickUpV: between(18, 30),
    dropAwayV: between(8, 17.5),
    axleOhm: between(0.01, 0.1),
    idealPhaseDeg: maybe(between(-40, 20)),
    feedRatingVa: maybe(between(40, 400)),
  })
  .map((figures) => ({ ...ILLUSTRATIVE_EQUIPMENT, ...figures }))

export const models = fc
  .record({
    kind: fc.constantFrom('line', 'station'),
    coded: fc.constantFrom(true, true, false),
    lengthM: fc.integer({ min: 30, max: 2600 }),
    equipment: fc.oneof(equipmentSets, equipmentSets, fc.constant(ILLUSTRATIVE_EQUIPMENT)),
    feedCableM: fc.integer({ min: 0, max: 2000 }),
    receiverCableM: fc.integer({ min: 0, max: 2000 }),
    substationShare: fc.oneof(fc.constant(null), between(0, 1)),
    reversible: fc.boolean(),
  })
  .map(({ substationShare, ...model }) => ({
    ...model,
    bondOhm: model.equipment.bondOhm,
    substationBondAtM: substationShare === null ? null : Math.round(substationShare * model.lengthM),
  }))

export const tapPairs = fc.record({
  feedTapV: fc.constantFrom(...ILLUSTRATIVE_EQUIPMENT.feedTapsV),
  receiverRatio: fc.constantFrom(...ILLUSTRATIVE_EQUIPMENT.receiverRatios),
})

export const seeded = (numRuns) => ({ seed: 1982, numRuns, unbiased: true })

export const offBy = (value, expected) => Math.abs(value / expected - 1)
