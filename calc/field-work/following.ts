import type { Circuit } from '../project/circuit'
import { extentOf, kmPointMm } from '../project/distance'
import { trackKey } from '../project/names'
import type { Project } from '../project/project'
import { hasReadings, OF_THE_DESIGN, ownVisit, type Visit } from '../project/visit'
import { readDesign, retired, writeDesign, type VisitedDesign } from '../project/visited-design'
import { survey } from '../survey'
import { presentDesign } from './add-visits'

const alike = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b)

/** Where a circuit's visits go after an edit. `same` is false for another circuit that has taken its ground. */
interface Successor {
  circuit: Circuit
  same: boolean
}

/** `changed` are the circuits that the edit made or altered. */
function successorOf(old: Circuit, changed: readonly Circuit[], wasUsed: (id: string) => boolean): Successor | null {
  const extent = extentOf(old)
  const namesake = changed.find(({ id }) => id === old.id)
  const overlapping = changed.filter((circuit) => {
    const other = trackKey(circuit.track) === trackKey(old.track) && extentOf(circuit)
    return extent && other && other.lowMm < extent.highMm && other.highMm > extent.lowMm
  })
  if (namesake && overlapping.includes(namesake)) return { circuit: namesake, same: true }
  const isTwin = (circuit: Circuit): boolean => !wasUsed(circuit.id) && alike({ ...circuit, id: old.id }, old)
  const inPlace = overlapping.find((circuit) => alike(extentOf(circuit), extent))
  const same = inPlace ?? (namesake ? overlapping.length === 0 && namesake : changed.find(isTwin))
  if (same) return { circuit: same, same: true }
  const feedMm = kmPointMm(old.from ?? '')
  const fromFeed = (circuit: Circuit): number => {
    const { lowMm = NaN, highMm = NaN } = extentOf(circuit) ?? {}
    return Math.max(0, lowMm - feedMm, feedMm - highMm)
  }
  const [heir] = overlapping.sort((a, b) => fromFeed(a) - fromFeed(b))
  return heir ? { circuit: heir, same: false } : null
}

/** The new name of each set that an edit only renamed. */
function renamedSets({ equipment: was = {} }: Project, { equipment: is = {} }: Project): Map<string, string> {
  const fresh = Object.keys(is).filter((name) => !Object.hasOwn(was, name))
  return new Map(
    Object.keys(was).flatMap((name) => {
      const twin = Object.hasOwn(is, name) ? undefined : fresh.find((other) => alike(is[other], was[name]))
      return twin === undefined ? [] : [[name, twin] as const]
    }),
  )
}

/** Readings that vanish while the rest of the circuit changes were not erased: a plan or a list has rebuilt the circuit. */
function editsMeasured(old: Circuit, next: Circuit): boolean {
  if (old.id !== next.id || alike(old.measured, next.measured)) return false
  const [was, is] = [old, next].map(({ measured, measuredOn, unread, ...rest }) => Object.entries(rest).sort())
  return next.measured !== undefined || alike(was, is)
}

/** A circuit's `measured` was taken anew: none of the readings that depend on its design is the one that was there. */
function isRetaken({ measured: old }: Circuit, { measured }: Circuit): boolean {
  const taken = OF_THE_DESIGN.filter((name) => measured?.[name] !== undefined)
  return !hasReadings(measured) || (taken.length > 0 && taken.every((name) => measured?.[name] !== old?.[name]))
}

/**
 * Keeps visits true across an edit. They follow a circuit or a set that is renamed. Those that did not yet record their
 * design get the one from before it changed. Those of a circuit that is replaced pass, out of date, to the one that takes
 * its feed end, and those of one that is removed are kept.
 */
export function withVisitsFollowing(before: Project, after: Project): Project {
  if (!after.visits && !before.circuits.some(({ measured }) => measured)) return after
  const [was, is] = [survey(before), survey(after)]
  const [oldById, newById] = [before, after].map(({ circuits }) => new Map(circuits.map((each) => [each.id, each])))
  const changed = after.circuits.filter((circuit) => oldById?.get(circuit.id) !== circuit)
  const sets = renamedSets(before, after)
  const renamed = (design: VisitedDesign): VisitedDesign => ({
    ...design,
    equipment: sets.get(design.equipment) ?? design.equipment,
  })
  const successor = (old: Circuit): Successor | null =>
    newById?.get(old.id) === old ? { circuit: old, same: true } : successorOf(old, changed, (id) => !!oldById?.has(id))
  const onlyListsChanged = (Object.keys({ ...before, ...after }) as (keyof Project)[]).every(
    (key) => key === 'circuits' || key === 'visits' || before[key] === after[key],
  )

  /** What a visit to `old` must record after the edit. Undefined while it need record nothing. */
  function designAfter(recorded: string | undefined, old: Circuit, next: Successor | null): string | undefined {
    if (next?.circuit === old && onlyListsChanged) return recorded
    const design = renamed(recorded ? readDesign(recorded) : presentDesign(was, old))
    if (!next?.same) return writeDesign(retired(design, old.id))
    return recorded || !alike(design, presentDesign(is, next.circuit)) ? writeDesign(design) : undefined
  }

  const held = new Set(before.visits?.map((visit) => JSON.stringify(visit)))
  function follow(visit: Visit, index: number): Visit {
    const old = oldById?.get(visit.circuit)
    if (held.has(JSON.stringify(visit))) {
      if (!old) return visit
      const next = successor(old)
      const [circuit, design] = [next?.circuit.id ?? old.id, designAfter(visit.design, old, next)]
      return circuit === visit.circuit && design === visit.design ? visit : { ...visit, circuit, design }
    }
    // A row that is being typed is made on the design of whichever circuit it names.
    const circuit = newById?.get(visit.circuit)
    const named = oldById?.get(before.visits?.[index]?.circuit ?? '')
    const isCorrected =
      named &&
      named !== old &&
      before.visits?.length === after.visits?.length &&
      visit.design === writeDesign(presentDesign(was, named))
    return circuit && (!visit.design || isCorrected)
      ? { ...visit, design: writeDesign(presentDesign(is, circuit)) }
      : visit
  }
  const visits = (after.visits ?? []).map(follow)

  const updated = new Map<Circuit, Circuit>()
  for (const old of before.circuits) {
    const own = ownVisit(old)
    const next = own && successor(old)
    if (!own || !next) continue
    const { measuredOn: recorded, ...circuit } = updated.get(next.circuit) ?? next.circuit
    const isEdited = editsMeasured(old, next.circuit)
    if (isEdited || !circuit.measured || alike(circuit.measured, old.measured)) {
      const measured = isEdited ? next.circuit.measured : old.measured
      const measuredOn = isEdited && isRetaken(old, next.circuit) ? undefined : designAfter(old.measuredOn, old, next)
      if (recorded === measuredOn && alike(measured, circuit.measured)) continue
      updated.set(next.circuit, { ...circuit, ...(measured && { measured }), ...(measuredOn && { measuredOn }) })
    } else visits.push({ ...own, circuit: circuit.id, design: designAfter(old.measuredOn, old, null) })
  }
  const circuits = after.circuits.map((circuit) => updated.get(circuit) ?? circuit)
  const differ = <T>(items: T[], from: T[] = []): boolean => items.some((item, index) => item !== from[index])
  const followed = differ(visits, after.visits) ? { ...after, visits } : after
  return differ(circuits, after.circuits) ? { ...followed, circuits } : followed
}
