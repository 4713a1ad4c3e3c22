import type { Note } from '../../project/notes'
import type { Traction, Traffic } from '../../project/power'

/** What stops the traction study. One with no `row` is the project's. */
export interface TractionFault {
  row?: Traffic
  /** The paths of the fields that it lacks. */
  missing?: string[]
  notes?: Note[]
}

/** No train draws so little: the figure is in kiloamperes or megawatts, and would pass. */
const LEAST_TRAIN_A = 20
/** No trains follow each other so closely: the headway is in hours. */
export const LEAST_SPACING_M = 500

const TRAFFIC_FIGURES = ['peakA', 'meanA', 'speedKmh', 'headwayMin'] as const
const TRACTION_FIGURES = ['substationOhm', 'railOhmPerKm', 'unbalancePercent'] as const

export type Trains = Record<(typeof TRAFFIC_FIGURES)[number], number>

/** How far a line's trains go in so many minutes. */
export const runMm = (speedKmh: number, minutes: number): number => Math.round((speedKmh * 1e6 * minutes) / 60)

const notPositive = (field: string): Note => ({ code: 'notPositive', terms: { field } })

function fault(missing: string[], notes: Note[], row?: Traffic): TractionFault[] {
  if (missing.length + notes.length === 0) return []
  return [{ row, missing, notes: notes.length > 0 ? notes : undefined }]
}

/** The faults in a row's figures, together with the `others` that its track has. */
export function trafficFaults(row: Traffic, others: Note[]): TractionFault[] {
  const { peakA = NaN, meanA = NaN, speedKmh = NaN, headwayMin = NaN } = row
  const notes = [...others]
  for (const field of TRAFFIC_FIGURES) {
    const value = row[field]
    if (value === undefined) continue
    if (!(value > 0 && value < Infinity)) notes.push(notPositive(field))
    else if (field.endsWith('A') && value < LEAST_TRAIN_A) notes.push({ code: 'kiloamperes', terms: { field, value } })
  }
  if (meanA > peakA && peakA >= LEAST_TRAIN_A) notes.push({ code: 'meanAbovePeak', terms: { meanA, peakA } })
  const spacingM = Math.round(runMm(speedKmh, headwayMin) / 1000)
  if (speedKmh * headwayMin > 0 && spacingM < LEAST_SPACING_M)
    notes.push({ code: 'trainsTooClose', terms: { spacingM } })
  const missing = TRAFFIC_FIGURES.filter((field) => row[field] === undefined)
  return fault(missing, notes, row)
}

export function tractionFaults(traction: Traction = {}): TractionFault[] {
  const missing = TRACTION_FIGURES.filter((field) => traction[field] === undefined)
  // Ideal substations and balanced rails can be meant, but rails without resistance cannot.
  const wrong = TRACTION_FIGURES.filter((field) => {
    const value = traction[field] ?? 1
    return !(value >= 0 && value < Infinity) || (value === 0 && field === 'railOhmPerKm')
  })
  return fault(
    missing.map((field) => `traction.${field}`),
    wrong.map((field) => notPositive(`traction.${field}`)),
  )
}
