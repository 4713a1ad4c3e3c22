import fc from 'fast-check'
import { expect, test } from 'vitest'
import { offBy, placesOn, seeded, settings, trees } from '../../../tests/cases/random-circuits'
import { workOut } from '../../working/worksheet'
import { operatingPoint } from '../operating-point'
import { statesOf } from '../states'
import { writeBrokenRail } from '../working/failures'
import { offPoints } from './earth'
import { withFracture, worstFracture } from './worst-fracture'

const CONDITIONS = { supplyV: 165, drySPerKm: 0.05, wetSPerKm: 0.5 }

const forBreaks = (runs, most, assertion) =>
  fc.assert(
    fc.property(
      trees(0, most),
      settings,
      (model, taps) => void assertion(model, taps, worstFracture(model, taps, CONDITIONS)),
    ),
    seeded(runs),
  )

test('the worst break gives its voltage in the two-port form, and in the printed working', () => {
  forBreaks(40, 4, (model, taps, { relayV, on, atM, ...worst }) => {
    const situation = { ...worst, supplyV: 165 }
    expect(offBy(operatingPoint(model, taps, { ...situation, break: { on, atM } }).relayV, relayV)).toBeLessThan(1e-7)
    const steps = workOut((sheet) => writeBrokenRail(sheet, { ...situation, model, taps }, { on, atM }))
    expect(offBy(steps.at(-1).value, relayV)).toBeLessThan(1e-7)
  })
})

/** How far along a run a relay's current goes. */
function carriesToM(model, id) {
  const run = model.branches?.find((branch) => branch.id === id)
  if (!run || run.end === 'receiver') return Infinity
  const onward = model.branches.filter((next) => next.on === id && carriesToM(model, next.id) >= 0)
  return Math.max(-1, ...onward.map(({ atM }) => atM))
}

test('no state, ballast and place of a dense scan leaves more', () => {
  let inside = 0
  forBreaks(25, 2, (given, taps) => {
    // Fewer states keep the scan quick.
    const model = given.branches ? { ...given, substationBondAtM: null } : given
    const worst = worstFracture(model, taps, CONDITIONS)
    const places = placesOn(model, 24)
      .map((place) => offPoints(model, place))
      .filter(({ on, atM }) => atM < carriesToM(model, on))
    let highest = 0
    for (const state of statesOf(model)) {
      for (let step = 0; step <= 9; step++) {
        const conductanceSPerKm = 0.05 * 10 ** (step / 9)
        for (const place of places)
          highest = Math.max(highest, withFracture(model, { ...place, conductanceSPerKm, state }, 165)(taps))
      }
    }
    expect(highest).toBeLessThanOrEqual(worst.relayV * (1 + 1e-4))
    expect(highest).toBeGreaterThan(worst.relayV * 0.9)
    inside += Number(worst.conductanceSPerKm > 0.06 && worst.conductanceSPerKm < 0.45)
  })
  expect(inside).toBeGreaterThan(2)
})
