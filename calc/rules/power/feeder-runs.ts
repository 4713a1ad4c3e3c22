import { distanceAlong } from '../../layout/along'
import type { Circuit } from '../../project/circuit'
import { extentOf, kmPointMm, ROUNDING, toMm, type Extent } from '../../project/distance'
import { trustedExtent } from '../../layout/track'
import { SUPPLY_V } from '../block/supply'
import type { Doubt, Note } from '../check'
import { CONDITIONS } from '../track-circuits/requirements'
import type { Survey } from '../../survey'
import { COPPER_OHM_MM2_PER_KM } from '../../power/copper'
import type { Cabinet, FeederRun } from '../../project/power'
import { cabinetNamed } from '../../layout/cabinets'
import { feedingPlaces, hasKnownCabinets, loadOf } from './feeder-loads'

// The voltage along each run of the block's feeder. Loads are in phase, and the cable is a resistance.

/** The supply is 150 V less 5 % where it enters the run. */
export const SOURCE = { nominalV: 150, share: 0.95 } as const
/** Of copper conductors, as IEC 60228 lists them. */
export const STANDARD_SECTIONS_MM2 = [1.5, 2.5, 4, 6, 10, 16, 25, 35, 50, 70, 95, 120, 150, 185, 240, 300]
const SAME_PLACE_MM = toMm(ROUNDING.metres)
/** One lamp draws more: a smaller load is in kilovolt-amperes, and would pass. */
const LEAST_LOAD_VA = 5
const NAMED_CIRCUITS = 6

/** A cabinet, while its run is fed from one end. */
export interface Tap {
  cabinet: Cabinet
  mm: number
  fedFrom: 'from' | 'to'
  loadVa: number
  /** The cable from the cabinet before it, and all that this cable carries. */
  cableKm: number
  carriedVa: number
  /** The sum of length times load, over the cables from the source. The drop is in proportion. */
  momentVaKm: number
  limitV: number
}

export interface RunStudy {
  run: FeederRun
  /** Its cabinets from the source on, for each end that may feed it. */
  feeds: Tap[][]
  /** Each cabinet at its worst, by rising kilometres. */
  worst: Tap[]
  /** What keeps it from a pass. While only loads are lacking, a failure stands. */
  missing: string[]
  notes: Note[]
  /** The feeder's voltage. Undefined if the run has no figures at all. */
  voltageV: number | undefined
  doubts: Doubt[]
}

/** The current of a single phase goes out and back. A run that does not say is taken to have one. */
export const conductorsFactor = ({ phases }: FeederRun): number => (phases === 3 ? 1 : 2)

/** At a cabinet, referred to 150 V. NaN without the run's section or the feeder's voltage. */
export function voltsAt({ run, voltageV = NaN }: RunStudy, tap: Tap, sectionMm2 = run.sectionMm2 || NaN): number {
  const drop = (conductorsFactor(run) * COPPER_OHM_MM2_PER_KM * tap.momentVaKm) / (sectionMm2 * voltageV ** 2)
  return SOURCE.nominalV * (SOURCE.share - drop)
}

/** The least standard section with which every cabinet passes. Null if there is none. */
export function leastSectionMm2(study: RunStudy): number | null {
  const passes = (mm2: number): boolean => study.worst.every((tap) => voltsAt(study, tap, mm2) >= tap.limitV)
  return study.worst.length > 0 ? (STANDARD_SECTIONS_MM2.find(passes) ?? null) : null
}

/** While a load is lacking, the least section is only a lower bound. */
export const lacksLoads = ({ notes, doubts }: RunStudy): boolean =>
  notes.length > 0 || doubts.includes('otherLoadMissing')

const sharedMm = (one: Extent, other: Extent): number =>
  Math.min(one.highMm, other.highMm) - Math.max(one.lowMm, other.lowMm)

function circuitsNote(code: string, circuits: Circuit[]): Note[] {
  const ids = circuits.slice(0, NAMED_CIRCUITS).map(({ id }) => id)
  if (circuits.length > ids.length) ids.push('…')
  return circuits.length > 0 ? [{ code, terms: { ids: ids.join(', ') } }] : []
}

/** What the study of every run reads. */
interface Places {
  /** The circuits that each cabinet may feed. */
  fed: Map<Cabinet | undefined, Circuit[]>
  runs: { run: FeederRun; extent: Extent | null }[]
  cabinets: { cabinet: Cabinet; mm: number }[]
  /** The line circuits with no known cabinet. */
  unhoused: { circuit: Circuit; extent: Extent | null }[]
}

function placesOf(line: Survey): Places {
  const { cabinets = [], circuits, feederRuns = [] } = line.project
  const fed = new Map<Cabinet | undefined, Circuit[]>(cabinets.map((cabinet) => [cabinet, []]))
  for (const circuit of circuits) {
    for (const name of feedingPlaces(circuit)) fed.get(cabinetNamed(line, name))?.push(circuit)
  }
  return {
    fed,
    runs: feederRuns.map((run) => ({ run, extent: extentOf(run) })),
    cabinets: cabinets.map((cabinet) => ({ cabinet, mm: kmPointMm(cabinet.at ?? '') })),
    unhoused: circuits
      .filter((circuit) => circuit.kind === 'line' && !hasKnownCabinets(line, circuit))
      .map((circuit) => ({ circuit, extent: trustedExtent(circuit) })),
  }
}

/** A circuit that names only one of its cabinets is asked for the other where its load, at the far end, would decide. */
function unhousedNotes(line: Survey, study: RunStudy, circuits: Circuit[]): Note[] {
  const isHalfKnown = ({ feedCabinet, receiverCabinet }: Circuit): boolean =>
    (feedCabinet === undefined || receiverCabinet === undefined) && !!cabinetNamed(line, feedCabinet ?? receiverCabinet)
  const halfKnown = circuits.filter(isHalfKnown)
  const va = halfKnown.reduce((sum, circuit) => sum + loadOf(line, circuit).va, 0)
  const decides = (taps: Tap[]): boolean => {
    let km = 0
    return taps.some((tap) => {
      const momentVaKm = tap.momentVaKm + (km += tap.cableKm) * va
      return voltsAt(study, tap) >= tap.limitV && !(voltsAt(study, { ...tap, momentVaKm }) >= tap.limitV)
    })
  }
  return [
    ...circuitsNote(
      'circuitsUnhoused',
      circuits.filter((circuit) => !isHalfKnown(circuit)),
    ),
    ...circuitsNote('circuitsHalfHoused', study.feeds.some(decides) ? halfKnown : []),
  ]
}

function studyRun(line: Survey, run: FeederRun, places: Places): RunStudy {
  const { project } = line
  const study: RunStudy = { run, feeds: [], worst: [], missing: [], notes: [], voltageV: undefined, doubts: [] }
  const { missing, notes } = study
  missing.push(...(['from', 'to', 'sectionMm2'] as const).filter((field) => run[field] === undefined))
  if (run.sectionMm2 === 0) notes.push({ code: 'notPositive', terms: { field: 'sectionMm2' } })
  const extent = extentOf(run)
  if (!extent) return study

  const { voltageV } = project.feeder ?? {}
  const overlapping = places.runs.find(
    (other) => other.run !== run && other.extent && sharedMm(extent, other.extent) > SAME_PLACE_MM,
  )
  if (voltageV === undefined) missing.push('feeder.voltageV')
  else if (voltageV < SUPPLY_V.min) notes.push({ code: 'feederTooLow', terms: { minV: SUPPLY_V.min } })
  else if (!(extent.highMm > extent.lowMm)) notes.push({ code: 'runWithoutLength' })
  else if (run.phases === 2) notes.push({ code: 'runPhases' })
  else if (!overlapping) study.voltageV = voltageV
  if (overlapping) notes.push({ code: 'runsOverlap', terms: { id: overlapping.run.id } })

  const on = places.cabinets
    .filter(({ mm }) => mm >= extent.lowMm - SAME_PLACE_MM && mm <= extent.highMm + SAME_PLACE_MM)
    .sort((a, b) => a.mm - b.mm)
  const circuitsAt = (cabinet: Cabinet): Circuit[] => places.fed.get(cabinet) ?? []
  const loads = new Map(on.flatMap(({ cabinet }) => circuitsAt(cabinet)).map((each) => [each, loadOf(line, each)]))
  // A cabinet without a place may stand on this run, and so may a circuit.
  const unplaced = places.cabinets.find(({ mm }) => Number.isNaN(mm))?.cabinet
  if (unplaced) notes.push({ code: 'cabinetUnplaced', terms: { id: unplaced.id } })
  const inKva = on.find(({ cabinet: { otherLoadVa = 0 } }) => otherLoadVa > 0 && otherLoadVa < LEAST_LOAD_VA)?.cabinet
  if (inKva) notes.push({ code: 'loadInKva', terms: { id: inKva.id, value: inKva.otherLoadVa ?? NaN } })
  const unsolved = [...loads].flatMap(([circuit, { va }]) => (Number.isFinite(va) ? [] : circuit))
  notes.push(...circuitsNote('loadsUnknown', unsolved))
  study.doubts = [...new Set([...loads.values()].flatMap(({ doubts }) => doubts))]
  if (on.some(({ cabinet }) => cabinet.otherLoadVa === undefined)) study.doubts.push('otherLoadMissing')

  const feed = (fedFrom: Tap['fedFrom']): Tap[] => {
    let atMm = kmPointMm(run[fedFrom] ?? '')
    const counted = new Set<Circuit>()
    let carriedVa = 0
    // From the far end, so that a reversible circuit loads the farther of its cabinets.
    const loaded = (atMm === extent.lowMm ? on.toReversed() : on).map(({ cabinet, mm }) => {
      let loadVa = cabinet.otherLoadVa ?? 0
      for (const circuit of circuitsAt(cabinet)) {
        if (!counted.has(circuit)) loadVa += loads.get(circuit)?.va || 0
        counted.add(circuit)
      }
      const kind = circuitsAt(cabinet).some((circuit) => circuit.kind === 'station') ? 'station' : 'line'
      return { cabinet, mm, fedFrom, loadVa, carriedVa: (carriedVa += loadVa), limitV: CONDITIONS[kind].lowSupplyV }
    })
    let momentVaKm = 0
    return loaded.reverse().map((tap) => {
      const apartMm = distanceAlong(line, undefined, atMm, tap.mm, 'most').mm
      const cableKm = momentVaKm === 0 && apartMm <= SAME_PLACE_MM ? 0 : apartMm / 1e6
      atMm = tap.mm
      return { ...tap, cableKm, momentVaKm: (momentVaKm += cableKm * tap.carriedVa) }
    })
  }
  study.feeds = run.eitherEnd ? [feed('from'), feed('to')] : [feed('from')]
  const byMoment = study.feeds.flat().sort((a, b) => a.momentVaKm - b.momentVaKm)
  study.worst = [...new Map(byMoment.map((tap) => [tap.cabinet, tap])).values()].sort((a, b) => a.mm - b.mm)
  const unhoused = places.unhoused.filter((each) => !each.extent || sharedMm(extent, each.extent) > SAME_PLACE_MM)
  notes.push(
    ...unhousedNotes(
      line,
      study,
      unhoused.map(({ circuit }) => circuit),
    ),
  )
  return study
}

function studyRuns(line: Survey): RunStudy[] {
  const { feederRuns = [] } = line.project
  if (feederRuns.length === 0) return []
  const places = placesOf(line)
  return feederRuns.map((run) => studyRun(line, run, places))
}

export const runStudies = (line: Survey): RunStudy[] => line.derived(studyRuns)
