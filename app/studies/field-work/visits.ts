import type { FieldReadings, VisitReadings } from '../../../calc/field-work/measurements'
import type { Reading } from '../../../calc/project/visit'
import { NOTHING } from '../../checks/figures'
import type { Translator } from '../../messages/translator'
import { printDate, printValue, valueAt, type Field } from '../../project/fields/field'
import { fieldLabel } from '../../project/fields/label'
import { columnHeading } from '../../project/lists/list'
import { VISITS } from '../../project/lists/visits'
import { cellOf, type Cell, type Listing } from '../design/listing'
import { printExpected } from './quantities'

/** What a crew writes down, besides the circuit. */
export const VISIT_FIELDS = VISITS.fields.filter(({ path }) => path !== 'circuit' && path !== 'design')

export const visitsOf = (found: FieldReadings): VisitReadings[] => found.visits ?? [found]

export function dayWords(say: Translator, date: string | undefined): string {
  return date ? printDate(say, date) : say.t('visits.undated')
}

function readingCell(say: Translator, { measured, unmet }: VisitReadings, field: Field): Cell {
  const text = printValue(say, field, valueAt(measured, field.path))
  return { text, mark: unmet?.[field.path as Reading] }
}

export function ballastCell(say: Translator, { ballast, provisional }: VisitReadings): Cell {
  const figures = ballast?.outcome === 'one' ? [ballast.conductanceSPerKm] : (ballast?.withinErrorSPerKm ?? [])
  const text = figures.map((each) => printExpected(say, each)).join('–')
  return { text, provisional: provisional && text !== '' }
}

function changedCell(say: Translator, { changed = [] }: VisitReadings): Cell {
  const text = changed.map((part) => fieldLabel(say, part).toLowerCase()).join(', ')
  return text && { text, mark: 'warn' }
}

/** A circuit's visits side by side, the earliest first. A reading that was no pass on its day is marked. */
export function visitsListing(say: Translator, visits: readonly VisitReadings[]): Listing {
  const row = (heading: string, cell: (visit: VisitReadings) => Cell): Cell[][] => {
    const cells = visits.map(cell)
    const isGiven = (each: Cell): boolean => cellOf(each).text !== ''
    return cells.some(isGiven) ? [[heading, ...cells.map((each) => (isGiven(each) ? each : NOTHING))]] : []
  }
  return {
    title: say.t('field.visits'),
    columns: [
      { heading: say.t('visits.visit') },
      ...visits.map(({ measured }) => ({ heading: dayWords(say, measured.date), numeric: true })),
    ],
    rows: [
      ...VISIT_FIELDS.filter(({ path }) => path !== 'date').flatMap((field) =>
        row(columnHeading(say, VISITS, field), (visit) => readingCell(say, visit, field)),
      ),
      ...row(say.t('visits.ballast'), (visit) => ballastCell(say, visit)),
      ...row(say.t('visits.changed'), (visit) => changedCell(say, visit)),
    ],
  }
}
