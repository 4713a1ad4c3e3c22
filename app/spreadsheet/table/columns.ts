import { isAllStruck } from '../../project/cells/marks'
import { readSeen } from '../../project/cells/read-cell'
import { powerBetween } from '../../project/cells/units'
import type { Field } from '../../project/fields/field'
import { VISITS } from '../../project/lists/visits'
import { quotable } from '../../project/problems/describe'
import type { Problem } from '../../project/problems/problem'
import { holdsBranches, isProjectData } from '../carried/cells'
import { columnLetters, isFilled, textOf, type Cell, type Row } from '../sheet'
import type { Title } from './header'
import { isKmLike } from './likeness'
import { fieldAt, hasUnit, isResultTitle, otherMeanings, splitTitle } from './titles'
import { CIRCUIT_WORDS, vocabularyOf, type Vocabulary } from './vocabulary'

/** The user's word on columns, by their letters. A null path leaves the column out. */
export type Mapping = Record<string, { path: string | null; unit?: string }>

export interface Column {
  index: number
  letters: string
  title: string
  field?: Field
  /** Of its figures, where the header or the user gives one. */
  unit?: string
  /** Whether that unit is no unit of the field. Such a column is not read. */
  wrongUnit?: boolean
  /** The field that an unread column's title comes close to. */
  resembles?: Field
  /** The user said what it is, or that it is to be left out. */
  chosen?: boolean
  /** Written by an export, and not an input. */
  generated?: boolean
  /** Its first few cells. */
  samples: Cell[]
}

export type ReadColumn = Column & { field: Field }

const SAMPLES = 5

function samplesOf(rows: readonly Row[]): Cell[][] {
  const samples: Cell[][] = []
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if ((samples[column]?.length ?? 0) < SAMPLES && isFilled(cell)) (samples[column] ??= []).push(cell)
    })
  }
  return samples
}

function unitFits(field: Field, unit: string): boolean {
  if (field.type === 'number') return powerBetween(unit, field.unit) !== undefined
  return [0, 3].includes(powerBetween(unit, 'm') ?? NaN)
}

/** Undefined where the brackets only describe the usual form. */
function meantUnit(field: Field, unit: string | undefined): string | undefined {
  if (unit === undefined || !hasUnit(field) || /^(?:-|–|km ?\+ ?m+)$/i.test(unit)) return undefined
  // Excel's plain CSV has no Ω, and writes one of these for it.
  return field.type === 'number' && field.unit === 'Ω' ? unit.replace(/[?O]$/, 'Ω') : unit
}

/** Every column that has a title or a value, with the field that it gives. */
export function columnsOf(
  titles: readonly Title[],
  body: readonly Row[],
  words: Vocabulary,
  mapping: Mapping = {},
): Column[] {
  const samples = samplesOf(body)
  const leastVague = Math.min(
    ...titles.map(({ match }) => (match?.field.path === words.key ? (match.vagueness ?? 0) : Infinity)),
  )
  const columns: Column[] = []
  for (let index = 0; index < Math.max(titles.length, samples.length); index++) {
    const { text: title = '', match, struck } = titles[index] ?? {}
    if (title === '' && !samples[index]) continue
    const column: Column = { index, letters: columnLetters(index), title, samples: samples[index] ?? [] }
    const chosen = mapping[column.letters]
    const isCancelled = struck && column.samples.every((cell) => isAllStruck(textOf(cell)))
    if (chosen) Object.assign(column, { field: words.fields.find(({ path }) => path === chosen.path), chosen: true })
    else if (isResultTitle(title) || isProjectData(column.samples[0]) || holdsBranches(column)) column.generated = true
    else if (!match)
      column.resembles = column.samples.length > 0 ? (words.nearMiss(title) ?? fieldShown(column, words)) : undefined
    else if (!(match.field.path === words.key && (match.vagueness ?? 0) > leastVague) && !isCancelled)
      column.field = match.field
    if (column.field) {
      const inTitle = match?.field === column.field ? match.unit : splitTitle(title).unit
      column.unit = meantUnit(column.field, chosen?.unit ?? inTitle)
      column.wrongUnit = column.unit !== undefined && !unitFits(column.field, column.unit)
    }
    columns.push(column)
  }
  // Beside a date, a circuit's `Shunt limite` is a reading, and to leave it out could hide a failure.
  const visits = vocabularyOf(VISITS)
  const isDated = columns.some(({ title }) => visits.match(title)?.field.type === 'date')
  return columns.map((column) => {
    if (column.chosen || column.generated) return column
    if (words !== CIRCUIT_WORDS) return byContent(column, columns, words)
    const reading = isDated && !column.field && fieldAt(`measured.${visits.match(column.title)?.field.path}`)
    if (reading && hasUnit(reading)) return { ...column, resembles: reading }
    if (['kind', 'installation'].includes(column.field?.path ?? '')) return asMeant(column, columns)
    return columns.some((other) => rankOf(other) > rankOf(column)) ? { ...column, field: undefined } : column
  })
}

/** Of the speeds by class of train, the fastest class's decides. NaN for any other column. */
function rankOf({ field, title, samples }: Column): number {
  const rank = field?.path === 'speedKmh' && samples.length > 0 && /(?:rango|rank)\W+([abcp])\b/i.exec(title)?.[1]
  return rank ? rank.toLowerCase().charCodeAt(0) : NaN
}

/** `Tipo` is a signal's role where it holds roles, and `Posizione` a kilometre where it holds kilometres. */
function byContent(column: Column, columns: readonly Column[], { fields, list }: Vocabulary): Column {
  const { field, title, samples } = column
  const free = fields.filter((other) => !columns.some((each) => each.field === other))
  const at = free.find(({ path }) => path === 'at')
  if (at && field?.type === 'number' && samples.some(isKmLike)) return { ...column, field: at }
  const isNoKm = field?.type === 'km' && samples.length > 0 && !samples.some((cell) => /\d/.test(textOf(cell)))
  if (isNoKm && columns.some((other) => other !== column && other.field === field))
    return { ...column, field: undefined }
  if (field) return column
  const meant = free.find((other) => {
    if (other.type !== 'choice') return false
    const texts = samples.map((cell) => textOf(cell).toLowerCase())
    const values = texts.filter(
      (text) => readSeen(other, text).value !== undefined || list.columns?.[other.path]?.passesOver?.includes(text),
    )
    return values.length > (/^t[iy]p/i.test(title) ? 0 : texts.length / 2) && !/^not/i.test(title)
  })
  return meant ? { ...column, field: meant, resembles: undefined } : column
}

/** `Tipo` and `Ubicazione` give the kind, and `Impianto` says new or adapted, unless they hold something else. */
function asMeant(column: Column, columns: readonly Column[]): Column {
  const { field, title, samples } = column
  const reads = (other: Field, { samples }: Column): boolean =>
    samples.every((cell) => !readSeen(other, textOf(cell)).problem)
  if (!field || samples.length === 0 || reads(field, column)) return column
  const isGivenElsewhere = columns.some((other) => other.field === field && other.samples[0] && reads(field, other))
  if (holds(field, column)) return isGivenElsewhere && !/^t/i.test(title) ? { ...column, field: undefined } : column
  const meant = otherMeanings(title).find((other) => reads(other, column))
  const isFree = meant && !columns.some((other) => other.field === meant)
  return isFree || isGivenElsewhere ? { ...column, field: isFree ? meant : undefined } : column
}

/** Whatever its title, a column of `CI.300` gives the installed bond, and one of `12+350` may give a place. */
function fieldShown({ samples }: Column, words: Vocabulary): Field | undefined {
  if (words !== CIRCUIT_WORDS)
    return samples.some(isKmLike) ? words.fields.find(({ path }) => path === 'at') : undefined
  return samples.some((cell) => /^C\.? ?I\.? ?\d{3}$/i.test(textOf(cell))) ? fieldAt('bond') : undefined
}

export function isRead(column: Column): column is ReadColumn {
  return column.field !== undefined && !column.wrongUnit
}

export function listColumns(columns: readonly Column[]): string {
  const named = columns.slice(0, 50).map(({ letters, title }) => (title ? `${quotable(title)} (${letters})` : letters))
  return named.join(', ') + (columns.length > named.length ? ', …' : '')
}

/** Whether it holds what the field would, so that leaving it out would lose real data. */
function holds(field: Field, { samples }: Column): boolean {
  if (hasUnit(field)) return samples.some((cell) => /^(?:km|pk)?\W*\d/i.test(textOf(cell)))
  return samples.some((cell) => !readSeen(field, textOf(cell)).problem)
}

export function reviewColumns(columns: readonly Column[], row: number): { problems: Problem[]; notes: Problem[] } {
  const problems: Problem[] = []
  const notes: Problem[] = []
  const given = new Set(columns.flatMap(({ field, samples }) => (samples.length > 0 && field) || []))
  for (const column of columns) {
    const { letters, title: text, field, resembles, unit = '' } = column
    const at = { row, column: letters, field: (field ?? resembles)?.path }
    if (column.wrongUnit) problems.push({ cause: 'sheet.unknownUnit', terms: { text, unit: quotable(unit) }, at })
    if (!resembles || !holds(resembles, column)) continue
    if (given.has(resembles)) notes.push({ cause: 'sheet.nearMissUnused', terms: { text }, at })
    else problems.push({ cause: 'sheet.nearMiss', terms: { text }, at })
  }
  const ignored = columns.filter(({ field, generated }) => !field && !generated)
  if (ignored.length > 0) {
    notes.push({ cause: 'sheet.ignoredColumns', terms: { columns: listColumns(ignored), count: ignored.length } })
  }
  if (columns.some(({ title }) => isResultTitle(title))) notes.push({ cause: 'sheet.resultColumns' })
  return { problems, notes }
}
