import fc from 'fast-check'
import { ILLUSTRATIVE_EQUIPMENT, TOLERANCED_FIGURES } from '../../calc/project/equipment'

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
    substationBondOhm: { balanced: 4, unbalanced: 3 },
    substationBondAtM: substationShare === null ? null : Math.round(substationShare * model.lengthM),
  }))

export const tapPairs = fc.record({
  feedTapV: fc.constantFrom(...ILLUSTRATIVE_EQUIPMENT.feedTapsV),
  receiverRatio: fc.constantFrom(...ILLUSTRATIVE_EQUIPMENT.receiverRatios),
})

export const seeded = (numRuns) => ({ seed: 1982, numRuns, unbiased: true })

export const offBy = (value, expected) => Math.abs(value / expected - 1)

const branchShapes = fc.record({
  parent: fc.nat(7),
  // Branches often leave at an end of their parent.
  share: fc.oneof(between(0, 1), between(0, 1), fc.constantFrom(0, 1)),
  lengthM: fc.oneof(fc.integer({ min: 10, max: 120 }), fc.integer({ min: 10, max: 500 })),
  end: fc.constantFrom('open', 'bond', 'receiver', 'receiver'),
  receiverCableM: fc.integer({ min: 0, max: 1500 }),
})

const earthAway = fc.oneof(fc.constantFrom(null, 0, 9e6), fc.integer({ min: 1, max: 4000 }))

/** Circuits with some branches, which may leave one another, and with cross bonds about them. */
export const trees = (least, most) =>
  fc
    .record({
      model: models,
      shapes: fc.array(branchShapes, { minLength: least, maxLength: most, size: 'max' }),
      beforeFromM: earthAway,
      pastToM: earthAway,
      insideShare: fc.oneof(fc.constant(null), fc.constant(null), between(0.05, 0.95)),
      earthShare: maybe(between(0.05, 1)),
      earthOhmPerKm: maybe(ohms([0, 0.1], [0.2, 0.6])),
    })
    .map(({ model, shapes, beforeFromM, pastToM, insideShare, ...earth }) => {
      const scale = shapes.length > 0 ? 0.4 : 1
      const lengthM = Math.ceil(model.lengthM * scale)
      const branches = []
      for (const [index, { parent, share, ...shape }] of shapes.entries()) {
        const on = branches[parent]
        const full = shape.end === 'receiver' && branches.filter(({ end }) => end === 'receiver').length === 2
        const atM = Math.round(share * (on?.lengthM ?? lengthM))
        branches.push({ ...shape, id: `b${index}`, on: on?.id ?? null, atM, end: full ? 'bond' : shape.end })
      }
      return {
        ...model,
        lengthM,
        substationBondAtM: model.substationBondAtM && Math.floor(model.substationBondAtM * scale),
        equipment: { ...model.equipment, ...earth },
        ...(branches.length > 0 && { branches }),
        earthing: { beforeFromM, pastToM, insideM: insideShare ? [Math.round(insideShare * lengthM)] : [] },
      }
    })

/** Ratios for the further receivers too. Any that are left over are ignored. */
export const settings = fc
  .tuple(tapPairs, tapPairs, tapPairs)
  .map(([taps, ...further]) => ({ ...taps, branchRatios: further.map(({ receiverRatio }) => receiverRatio) }))

/** Even steps along the main run and each branch. */
export const placesOn = (model, steps) =>
  [{ id: null, lengthM: model.lengthM }, ...(model.branches ?? [])].flatMap(({ id, lengthM }) =>
    Array.from({ length: steps + 1 }, (_, step) => ({ on: id, atM: (lengthM * step) / steps })),
  )

/** Some of the eight figures, each with a tolerance. */
export const tolerances = (least, most) =>
  fc
    .tuple(
      fc.shuffledSubarray([...TOLERANCED_FIGURES], { minLength: least, maxLength: most }),
      fc.array(fc.constantFrom(5, 10, 20, 30, 50), { minLength: 8, maxLength: 8 }),
    )
    .map(([figures, percents]) => Object.fromEntries(figures.map((figure, at) => [figure, percents[at]])))

export const within = (circuits, least = 1, most = 8) =>
  fc
    .tuple(circuits, tolerances(least, most))
    .map(([model, tolerancePercent]) => ({ ...model, equipment: { ...model.equipment, tolerancePercent } }))

/** A circuit on exact figures. Each toleranced one is moved by its share of the tolerance, from −1 to 1, in their order. */
export function movedBy(model, shares) {
  const { tolerancePercent, ...equipment } = model.equipment
  const times = (figure, factor) =>
    typeof figure === 'number' ? figure * factor : figure && { r: figure.r * factor, x: figure.x * factor }
  Object.entries(tolerancePercent).forEach(([figure, percent], at) => {
    equipment[figure] = times(equipment[figure], 1 + (shares[at] * percent) / 100)
  })
  equipment.bondUnbalanceFactor = Math.min(1, equipment.bondUnbalanceFactor)
  return { ...model, equipment, bondOhm: equipment.bondOhm }
}

/** The stated values, and every combination of the ends. */
export function everyCorner(model) {
  const figures = Object.keys(model.equipment.tolerancePercent)
  const ends = figures.reduce((all) => all.flatMap((shares) => [-1, 1].map((end) => [...shares, end])), [[]])
  return [figures.map(() => 0), ...ends].map((shares) => movedBy(model, shares))
}
