import { checkFigures, printMargin, tellingDecimals } from '../../../../app/checks/figures'
import { checkWords, doubtWords, noteWords } from '../../../../app/checks/words'
import { DERIVED, isChosen } from '../editing/derived'
import { unreadProblem } from '../editing/entry'
import { showValue, valueAt, type FieldValue } from '../../../../app/project/fields/field'
import type { Translator } from '../../../../app/messages/translator'
import { describeProblem } from '../../../../app/project/problems/describe'
import { isCoded, type Circuit } from '../../../../calc/project/circuit'
import { kmPointMm } from '../../../../calc/project/distance'
import { circuitFaults } from '../../../../calc/project/faults'
import type { Fault } from '../../../../calc/project/notes'
import type { Project } from '../../../../calc/project/project'
import { isOpen, questionKey, type Question } from '../../../../calc/questions/question'
import { byUrgency } from '../../../../calc/rules/verdict'
import type { Check } from '../../../../calc/rules/check'
import type { Survey } from '../../../../calc/survey'
import type { CircuitResult } from '../../../../calc/verify'
import { fieldsAtFault } from '../../../stores/at-fault'
import { COLUMNS, type Column } from './columns'

/** One row's data. `result` is absent, and `checks` empty, until the circuit as it now stands has been solved. */
export interface Row {
  project: Project
  /** The survey of `project`, which spares each row from working out the line again. */
  line?: Survey
  circuit: Circuit
  result: CircuitResult | undefined
  checks: readonly Check[]
}

export interface CellView {
  text: string
  origin: 'typed' | 'automatic' | 'result'
  /** `bad` is input that cannot be used. The others are the worst status among the cell's checks. */
  mark?: 'bad' | 'fail' | 'incomplete' | 'warn'
  provisional: boolean
  /** The figure that the project implies instead, while nobody has said which is right. */
  implied?: string
}

/** Even down a column, where the verdict needs no more. */
const DECIMALS: Record<string, number> = { Ω: 3, V: 1, A: 2, VA: 0, m: 0 }

const DEFAULTS: Record<string, (circuit: Circuit, project: Project) => FieldValue> = {
  installation: () => 'new',
  coding: () => 'coded',
  reversible: isCoded,
  points: ({ branches }) => branches?.length,
  feedCableM: (_, { usualCables }) => usualCables?.feedCableM,
  receiverCableM: (_, { usualCables }) => usualCables?.receiverCableM,
}

function automaticValue({ project, line, circuit, result }: Row, path: string): FieldValue {
  if (isChosen(path)) return result?.[path] ?? undefined
  const tractionA = result?.tractionA && valueAt(result.tractionA, path.replace('railCurrentA.', ''))
  if (typeof tractionA === 'number') return Math.ceil(tractionA)
  return DERIVED[path]?.(line ?? project, circuit) ?? DEFAULTS[path]?.(circuit, project)
}

/** The value in a cell, whether typed, automatic or a result. Unread text is none. */
export function cellValue(row: Row, { key, result }: Column): FieldValue {
  if (result) return row.result?.[result] ?? undefined
  if (row.circuit.unread?.[key] !== undefined) return undefined
  const typed = valueAt(row.circuit, key)
  return typed === undefined ? automaticValue(row, key) : typed
}

function isTyped({ circuit }: Row, { key, field }: Column): boolean {
  return field !== undefined && (valueAt(circuit, key) !== undefined || circuit.unread?.[key] !== undefined)
}

/** The end of a circuit at which it overlaps its neighbour, or leaves a gap. */
function meetingEnd({ id, from = '', to = '' }: Circuit, { subject }: Check): 'from' | 'to' {
  const rises = kmPointMm(from) < kmPointMm(to)
  return rises === (subject === id) ? 'from' : 'to'
}

const asksOf =
  ({ id }: Circuit, key: string) =>
  (question: Question) =>
    question.subjectKind === 'circuit' && question.subject === id && question.field === key

function concerns(check: Check, circuit: Circuit, { key, rules }: Column): boolean {
  if (check.questions?.some(asksOf(circuit, key))) return true
  if (check.missing?.length) return check.missing.includes(key)
  if (!rules.includes(check.rule)) return false
  if (key === 'from' || key === 'to') return check.other === undefined || meetingEnd(circuit, check) === key
  // A rule that judges a group of fields names the one in its aspect.
  return !key.includes('.') || check.aspect === undefined || key.endsWith(`.${check.aspect}`)
}

/** The column in which to mend a finding. Where no field is at fault it is a result's, in which typing changes nothing. */
export function columnAtFault(circuit: Circuit, check: Check): Column {
  const named = fieldsAtFault(check).flatMap((path) => COLUMNS.filter(({ key }) => key === path))
  const isMarked = (column: Column): boolean => concerns(check, circuit, column)
  const marked = named.find(isMarked) ?? named[0] ?? COLUMNS.find(isMarked)
  const setting = marked?.result && ['feedTapV', 'receiverRatio'].find((path) => valueAt(circuit, path) !== undefined)
  const key = setting ?? marked?.key ?? 'verdict'
  return COLUMNS.find((column) => column.key === key) as Column
}

/** What is asked about a cell's figure, or has been answered with a reason. */
export function cellQuestions({ checks, circuit }: Row, { key }: Column): Question[] {
  const asked = checks.flatMap(({ questions = [] }) => questions.filter(asksOf(circuit, key)))
  return [...new Map(asked.map((question) => [questionKey(question), question])).values()]
}

/** The worst first. */
function cellChecks({ checks, circuit }: Row, column: Column): Check[] {
  return checks.filter((check) => concerns(check, circuit, column)).sort(byUrgency)
}

function cellFault({ project, circuit }: Row, { key }: Column): Fault | undefined {
  return circuitFaults(project, circuit).find(({ field }) => field === key)
}

/** Whether the value comes from the electrical model, on figures that nobody has confirmed. */
function isProvisional(row: Row, column: Column): boolean {
  const isModelled = column.result
    ? column.isNumeric
    : isChosen(column.key) && column.isNumeric && !isTyped(row, column)
  return isModelled && row.result?.provisional === true && cellValue(row, column) !== undefined
}

function resultText(say: Translator, column: Column, value: number, check: Check | undefined): string {
  if (column.result === 'margin') return printMargin(say, value).replace(/\s%$/, '')
  const decimals = DECIMALS[column.unit] ?? 0
  if (typeof check?.limit !== 'number') return say.number(value, decimals)
  const [needed] = tellingDecimals(value, check.operator, check.limit)
  const isClose = Math.abs(value - check.limit) < 10 ** -decimals
  return isClose && needed > decimals ? checkFigures(say, check).bareValue : say.number(value, decimals)
}

export function cellText(say: Translator, row: Row, column: Column): string {
  const value = cellValue(row, column)
  if (column.field) return row.circuit.unread?.[column.key] ?? showValue(say, column.field, value)
  if (column.result === 'verdict') return say.t(row.result ? `status.${row.result.verdict}` : 'window.status.pending')
  if (column.result === 'fieldState')
    return row.result ? say.t(`fieldState.${row.result.fieldState ?? 'notMeasured'}`) : ''
  return typeof value === 'number' ? resultText(say, column, value, cellChecks(row, column)[0]) : String(value ?? '')
}

const FIELD_MARKS: Record<string, CellView['mark']> = { failed: 'fail', incomplete: 'incomplete', outOfDate: 'warn' }

export function cellView(say: Translator, row: Row, column: Column): CellView {
  const state = column.result === 'fieldState' ? row.result?.fieldState : undefined
  const status = state ? FIELD_MARKS[state] : cellChecks(row, column)[0]?.status
  const implied = cellQuestions(row, column).find(isOpen)?.implied
  return {
    text: cellText(say, row, column).replace(/\s*\n\s*/g, ' '),
    implied: column.field && implied !== undefined ? showValue(say, column.field, implied) : undefined,
    origin: column.result ? 'result' : isTyped(row, column) ? 'typed' : 'automatic',
    mark: column.field && cellFault(row, column) ? 'bad' : status === 'pass' ? undefined : status,
    provisional: isProvisional(row, column),
  }
}

/** Why a cell's input cannot be used. */
export function cellProblem(say: Translator, row: Row, column: Column): string | undefined {
  const fault = cellFault(row, column)
  if (!fault || !column.field) return undefined
  const text = row.circuit.unread?.[column.key]
  if (text === undefined) return noteWords(say, { code: fault.code, terms: { field: fault.field, ...fault.terms } })
  const words = describeProblem(say, unreadProblem(column.field, text, { language: say.language }))
  return `${words.charAt(0).toUpperCase()}${words.slice(1)}.`
}

function originWords(say: Translator, row: Row, column: Column): string | undefined {
  const { key, field, unit } = column
  if (!field || cellValue(row, column) === undefined) return undefined
  if (!isTyped(row, column)) return say.lookUp(`table.automatic.${key}`) ?? say.t('table.automatic.default')
  const derived = DERIVED[key]?.(row.line ?? row.project, row.circuit)
  if (derived !== undefined) return say.t('table.overrides', { value: say.quantity(derived, unit) })
  return isChosen(key) ? say.t('table.overridesChoice') : undefined
}

/** All that there is to say about a cell: what is wrong, where its value comes from, and why it is provisional. */
export function cellRemarks(say: Translator, row: Row, column: Column): string[] {
  const problem = cellProblem(say, row, column)
  if (problem) return [problem]
  const isVerdict = column.result === 'verdict'
  const checks = isVerdict ? row.checks.toSorted(byUrgency) : cellChecks(row, column)
  const reason = row.circuit.reasons?.[column.key]
  const remarks = [
    ...checks.map((check) => checkWords(say, check).why),
    originWords(say, row, column),
    reason && say.t('question.reason', { reason }),
  ]
  const doubts = row.checks.find(({ provisional }) => provisional)?.provisionalBecause
  if (doubts && (isVerdict || isProvisional(row, column))) remarks.push(doubtWords(say, doubts))
  return [...new Set(remarks)].filter((remark): remark is string => Boolean(remark))
}
