import { describe, expect, it } from 'vitest'
import { explainLine } from '../../explain'
import type { Circuit } from '../../project/circuit'
import { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../../project/equipment'

const ON_LINE: Circuit = { id: '1', kind: 'line', equipment: 'set' }

function checks(figures: Partial<EquipmentSet>, circuits = [ON_LINE, { ...ON_LINE, id: '2' }], key = 'set') {
  const equipment = { [key]: { ...ILLUSTRATIVE_EQUIPMENT, confirmed: true, ...figures } }
  return explainLine({ format: 1, circuits, equipment }).filter(({ subjectKind }) => subjectKind === 'equipment')
}

const statuses = (figures: Partial<EquipmentSet>, circuits?: Circuit[]) =>
  checks(figures, circuits).map(({ status }) => status)

describe('joint.detector', () => {
  it.each([
    [0.1, 0.3, ['pass', 'pass']],
    [0.1, 0.299, ['fail', 'pass']],
    [0.8, 2.4, ['pass', 'pass']],
    [0.8, 2.401, ['pass', 'fail']],
    [0.801, 2.4, ['fail', 'pass']],
    [undefined, 2, ['incomplete', 'pass']],
    [0.5, undefined, ['incomplete', 'incomplete']],
  ])('run-over at %s Ω and trip at %s Ω: %o', (runOverOhm, tripOhm, expected) => {
    expect(statuses({ jointDetector: { runOverOhm, tripOhm } })).toEqual(expected)
  })

  it('works out its limit, and says when no threshold can meet both', () => {
    const [safety] = checks({ jointDetector: { runOverOhm: 1, tripOhm: 2 } })
    expect(safety).toMatchObject({
      subject: 'set',
      subjectKind: 'equipment',
      limit: 3,
      notes: [{ code: 'noTripFits' }],
    })
    expect(safety!.working!.at(-1)!.value).toBe(3)
  })

  it('is not needed in stations, on fixed currents, or of a set that no circuit uses', () => {
    const jointDetector = { runOverOhm: 1, tripOhm: 1 }
    expect(statuses({ jointDetector }, [{ ...ON_LINE, kind: 'station' }])).toEqual([])
    expect(statuses({ jointDetector }, [{ ...ON_LINE, coding: 'fixed' }])).toEqual([])
    expect(statuses({ jointDetector }, [{ id: '1', kind: 'line' }])).toEqual([])
  })
})

describe('receiver.immunity', () => {
  const immunity = { outOfBandA: 10, inBandA: 20, restrictiveAtA: 1.2 }

  it.each([
    [{}, ['pass', 'pass', 'pass']],
    [{ outOfBandA: 9.99 }, ['fail', 'pass', 'pass']],
    [{ inBandA: 19.99 }, ['pass', 'fail', 'pass']],
    [{ restrictiveAtA: 1.201 }, ['pass', 'pass', 'fail']],
    [{ inBandA: undefined }, ['pass', 'incomplete', 'pass']],
  ])('on its limits but for %o: %o', (change, expected) => {
    expect(statuses({ immunity: { ...immunity, ...change } })).toEqual(expected)
  })

  it('applies in stations too, and not to a set that declares nothing', () => {
    expect(statuses({ immunity }, [{ ...ON_LINE, kind: 'station' }])).toHaveLength(3)
    expect(statuses({})).toEqual([])
  })

  it('is provisional on a set that is unconfirmed, or that its circuits do not name', () => {
    expect(checks({ immunity })[0]!.provisional).toBe(false)
    expect(checks({ immunity, confirmed: false })[0]!.provisionalBecause).toEqual(['equipmentUnconfirmed'])
    const [byDefault] = checks({ immunity }, [{ id: '1', kind: 'line' }], 'illustrative')
    expect(byDefault!.provisionalBecause).toEqual(['equipmentNotNamed'])
  })
})
