import { layoutOf } from '../../layout/layout'
import { FIGURES, tractionStudy, worseEnd, type CircuitTraction, type Figure } from '../../power/traction/currents'
import type { Circuit } from '../../project/circuit'
import type { Survey } from '../../survey'
import type { Worksheet } from '../../working/step'
import { compare, incomplete, type Finding, type Note } from '../check'
import type { CircuitRule, Site } from '../rule'
import { circuitsWanting, type Unchecked } from '../unchecked'
import { BOND_RATINGS, ratingsOf, typedCurrents, type BondRating } from './bond-ratings'

// CT 1982 II-7-03: the currents that each type of bond is rated for.

const DURATIONS = ['threeMinutes', 'twentyMinutes', 'permanent'] as const

/** A failure names the trains that carry at least this share, and no more than so many on a line. */
const NAMED_TRAINS = { share: 0.01, count: 6 }

function trainNotes(traction: CircuitTraction, figure: Figure): Note[] {
  const point = worseEnd(traction, figure)
  const lines = [...point.study.worstTrains(point)].flatMap(([{ row, route }, trains]) => {
    const named = trains.filter(({ value }) => value >= NAMED_TRAINS.share).sort((a, b) => b.value - a.value)
    const places = named.slice(0, NAMED_TRAINS.count).sort((a, b) => a.atMm - b.atMm)
    const points = places.map(({ atMm }) => route.kmPointAt(atMm)).join(', ')
    return places.length > 0 ? `${points}${row.track === undefined ? '' : ` (${row.track})`}` : []
  })
  const notes: Note[] = [
    { code: 'trainsAtWorst', terms: { at: point.on.route.kmPointAt(point.atMm), trains: lines.join('; ') } },
  ]
  return traction.beyond ? [...notes, { code: 'beyondSubstations' }] : notes
}

/** The currents are linear in the trains', so this is what they must fall to for the heaviest bond. */
function hopelessNotes({ currents, study }: CircuitTraction, figure: Figure, { kind }: Circuit): Note[] {
  const excess = currents[figure] / ratingsOf('CI.500', kind)[figure]
  if (!(excess > 1)) return []
  const field = FIGURES[figure].current
  const highest = study.network.lines.map(
    ({ row }) => `${Math.floor(row[field] / excess)}\u00a0A${row.track === undefined ? '' : ` (${row.track})`}`,
  )
  return [{ code: 'noBondBears', terms: { field, currents: highest.join(', ') } }]
}

function writeCurrent(sheet: Worksheet, traction: CircuitTraction, figure: Figure): void {
  const { current, share, part } = FIGURES[figure]
  const point = worseEnd(traction, figure)
  const at = point.on.route.kmPointAt(point.atMm)
  const products = [...point.passages].map(([{ row }, passage], index) => {
    const [n, terms] = [index + 1, { track: row.track ?? '', at }]
    sheet.given(`f_${n}`, passage[share], '', { code: `share.${share}`, terms })
    sheet.given(`I_${n}`, row[current], 'A', { code: `train.${current}`, terms })
    return `f_${n} * I_${n}`
  })
  sheet.step('I_bin', products.join(' + '), 'A', { code: 'bothRails' })
  sheet.given('k', traction.study.unbalance, '', { code: 'railUnbalance' })
  sheet.step('I', part === 'difference' ? 'I_bin * k' : 'I_bin * (1 + k) / 2', 'A', { code: part })
}

function judge({ line, circuit, bond, bondless, traction }: Site, figure: Figure): Finding | null {
  const typed = typedCurrents(circuit)[figure]
  const value = typed ?? traction?.currents[figure]
  if (value === undefined || bondless) return null
  if (bond === null) return { ...incomplete(['bond'], '<=', null, 'A'), value }
  const ratingA = ratingsOf(bond, circuit.kind)[figure]
  const finding = compare(value, '<=', ratingA, 'A')
  if (!traction) return finding
  const computedA = traction.currents[figure]
  if (typed !== undefined) {
    // It comes from a fuller study than ours, so it stands.
    if (finding.status !== 'pass' || !(computedA > ratingA)) return finding
    const notes = [{ code: 'computedHigher', terms: { computedA: Math.ceil(computedA) } }]
    return { ...finding, status: 'warn', notes: [...notes, ...trainNotes(traction, figure)] }
  }
  if (layoutOf(line).guessesBetween(circuit, undefined).length > 0) {
    return { ...incomplete([], '<=', ratingA, 'A'), notes: [{ code: 'lineGuessed' }] }
  }
  finding.doubts = traction.study.doubts
  finding.working = (sheet) => writeCurrent(sheet, traction, figure)
  if (finding.status === 'fail') {
    finding.notes = [...trainNotes(traction, figure), ...hopelessNotes(traction, figure, circuit)]
  }
  return finding
}

/** The circuits with bonds for which a figure is neither typed nor computed. */
function lacking(figure: Figure, path: string, line: Survey): Unchecked[] {
  const study = tractionStudy(line)
  return circuitsWanting([path], (circuit, _, { catenaryMm2 }) => {
    const hasCurrent = circuit.bond !== 'none' && (circuit.catenaryMm2 ?? catenaryMm2) !== 0
    const typed = figure === 'unbalanceA' ? circuit.unbalanceA : circuit.railCurrentA?.[figure]
    return hasCurrent && typed === undefined && !study?.placeOf(circuit)
  })(line)
}

/** Such as `line300` or `permanent500`. */
function ratingTerms(figures: (rating: BondRating) => Record<string, number>): Record<string, number> {
  return Object.fromEntries(
    Object.entries(BOND_RATINGS).flatMap(([type, rating]) =>
      Object.entries(figures(rating)).map(([name, limitA]) => [name + type.replace('CI.', ''), limitA]),
    ),
  )
}

export const bondUnbalance: CircuitRule = {
  id: 'bond.unbalance',
  clause: 'CT 1982 II-7-03',
  terms: ratingTerms(({ unbalanceA }) => unbalanceA),
  judges: ['unbalanceA'],
  restsOn: ['catenaryMm2'],
  unchecked: (line) => lacking('unbalanceA', 'unbalanceA', line),
  examine: (site) => (site.traction || site.circuit.unbalanceA !== undefined ? judge(site, 'unbalanceA') : null),
}

export const bondDuty: CircuitRule = {
  id: 'bond.duty',
  clause: 'CT 1982 II-7-03',
  judges: ['railCurrentA'],
  interpretations: ['ratingsPerRail'],
  terms: ratingTerms(({ railCurrentA }) => railCurrentA),
  restsOn: ['catenaryMm2', ...DURATIONS.map((duration) => `railCurrentA.${duration}`)],
  unchecked: (line) => DURATIONS.flatMap((duration) => lacking(duration, `railCurrentA.${duration}`, line)),
  examine(site) {
    if (!site.traction && !site.circuit.railCurrentA) return null
    return DURATIONS.flatMap((aspect) => {
      const finding = judge(site, aspect)
      return finding ? { ...finding, aspect } : []
    })
  },
}
