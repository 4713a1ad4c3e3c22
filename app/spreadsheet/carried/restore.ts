import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { reasonsGiven, withReasonsStillAnswering, type ReasonGiven } from '../../../calc/edits/settle'
import { designLeftBehind, unstampedDesigns } from '../../../calc/field-work/unstamped'
import { ownVisit, type Visit } from '../../../calc/project/visit'
import { wordsFor } from '../../project/cells/words'
import { withValue } from '../../project/fields/field'
import { listNamed, LISTS } from '../../project/lists'
import { BRANCHES, CIRCUITS } from '../../project/lists/circuits'
import { OWNER, type List, type Row } from '../../project/lists/list'
import { CROSS_BONDS } from '../../project/lists/places'
import { identityOf, rowsOf } from '../../project/lists/rows'
import { quotable } from '../../project/problems/describe'
import type { Problem } from '../../project/problems/problem'
import { parseAs } from '../../project/schema/parse'
import type { Findings, Given, GivenLists } from '../book/given'
import type { Part } from '../book/parts'
import { sheetName } from '../export/sheet'
import { textOf } from '../sheet'
import type { Table } from '../table/read'
import { mergeLists } from '../update/lists'
import { holdsBranches, parseBranches } from './cells'
import type { Carried, ProjectData } from './project-data'

const MOST_NOTED = 50

interface File {
  tables: readonly Table[]
  parts: readonly Part[]
  main: Part | undefined
}

/** Rows that came whole, and not cell by cell. An empty list says that there is none. */
function givenWhole(list: List, items: readonly object[], whose: Row, place: Omit<Given, 'item'>): Given[] {
  const from = { ...place.from, fields: list.fields.map(({ path }) => path) }
  if (items.length === 0) return [{ ...place, from, item: whose, saysNone: true }]
  return items.map((item) => ({ ...place, from, item: { ...whose, ...item } }))
}

/** The branches that a CSV export keeps in one cell of each circuit's row. */
function branchesInCells(circuits: readonly Given[], { tables, main }: File, found: Findings): Given[] {
  const table = tables.find(({ list }) => list === CIRCUITS.key)
  const column = table?.columns.find((each) => each.generated && holdsBranches(each))
  if (!column || !main) return []
  const texts = new Map(main.load().rows.map(({ number, cells }) => [number, textOf(cells[column.index])]))
  const from = { sheet: main.name, fields: [], letters: { id: column.letters, at: column.letters } }
  return circuits.flatMap(({ item, row }) => {
    const text = texts.get(row)
    if (!text) return []
    const { branches, problems } = parseBranches(text)
    const at = { sheet: main.name, row, column: column.letters, subject: `${item.id}` }
    found.problems.push(...problems.map((problem) => ({ ...problem, at: { ...problem.at, ...at } })))
    return branches ? givenWhole(BRANCHES, branches, { [OWNER]: item.id }, { row, from }) : []
  })
}

function giveCellLessParts(lists: GivenLists, { rest = [], settled }: Carried, found: Findings): void {
  const reasons = new Map<unknown, object>(settled?.reasons)
  for (const { item } of lists[CIRCUITS.key] ?? []) if (reasons.has(item.id)) item.reasons = reasons.get(item.id)
  const parts = new Map(rest.map(([key, identity, part]) => [key + identity, part]))
  for (const list of parts.size > 0 ? LISTS : []) {
    const optional = Object.entries(list.item.members).map(([key, member]) => [key, { ...member, required: false }])
    for (const row of lists[list.key] ?? []) {
      const part = parts.get(list.key + identityOf(list, row.item))
      if (!part) continue
      if (parseAs({ ...list.item, members: Object.fromEntries(optional) }, part).data)
        row.item = { ...part, ...row.item }
      else found.problems.push({ cause: 'sheet.projectDataBroken' })
    }
  }
}

function projectOf(lists: GivenLists, data: ProjectData): Project {
  const circuits = (lists[CIRCUITS.key] ?? []).map(({ item }) => item as unknown as Circuit)
  return mergeLists({ ...data, circuits }, lists, { mode: 'replace', isExport: true }).project
}

/** Puts out of date the readings of each circuit whose design has been edited since the export. */
function stampOutdatedReadings(lists: GivenLists, data: ProjectData, then: Record<string, string> = {}): void {
  if (Object.keys(then).length === 0) return
  const now = unstampedDesigns(projectOf(lists, data))
  for (const { item } of lists[CIRCUITS.key] ?? []) {
    const design = designLeftBehind(ownVisit(item as unknown as Circuit) ?? {}, then, now)
    if (design) item.measuredOn = design
  }
  const rows: Partial<Visit>[] = [...(lists.visits ?? []).map(({ item }) => item), ...(data.visits ?? [])]
  for (const visit of rows) {
    const design = designLeftBehind(visit, then, now)
    if (design) visit.design = design
  }
}

/** Takes off each reason whose figures have been edited since the export, and gives the project's data without them. */
function dropOutdatedReasons(
  lists: GivenLists,
  data: ProjectData,
  answered: Record<string, string>,
  found: Findings,
): ProjectData {
  const exported = projectOf(lists, data)
  const project = withReasonsStillAnswering(exported, answered)
  if (project === exported) return data
  const keyOf = ({ subjectKind, subject, field }: ReasonGiven): string => `${subjectKind} ${subject} ${field}`
  const standing = new Set(reasonsGiven(project).map(keyOf))
  const dropped = reasonsGiven(exported).filter((given) => !standing.has(keyOf(given)))
  for (const { subject, reason } of dropped.slice(0, MOST_NOTED)) {
    found.notes.push({ cause: 'sheet.reasonDropped', terms: { text: reason, name: quotable(subject) } })
  }
  for (const list of LISTS) {
    const reasons = new Map(rowsOf(project, list).map((row) => [identityOf(list, row), row.reasons]))
    for (const row of lists[list.key] ?? []) {
      if (row.item.reasons) row.item = withValue(row.item, 'reasons', reasons.get(identityOf(list, row.item)))
    }
  }
  const kept = Object.keys(data).flatMap((key) => (key in project ? [[key, project[key as keyof Project]]] : []))
  return Object.fromEntries(kept) as ProjectData
}

/** Without a sheet that it was exported with, a failing project could come back as a pass. */
function missingSheets({ needs = [] }: Carried, { tables, parts }: File): Problem[] {
  const names = parts.map(({ key }) => key)
  return needs.flatMap((key): Problem[] => {
    const isThere =
      tables.some(({ list }) => list === key) ||
      wordsFor(`field.${key}`).some((name) => names.includes(sheetName(name)))
    return listNamed(key) && !isThere ? [{ cause: 'sheet.exportedSheetGone', at: { field: key } }] : []
  })
}

/** The lists of a file's sheets, with all that an export carried outside their cells. */
export function withCarried(
  assembled: GivenLists,
  carried: Carried,
  file: File,
  found: Findings,
): { lists: GivenLists; data?: ProjectData } {
  const lists = { ...assembled }
  const branches = branchesInCells(lists[CIRCUITS.key] ?? [], file, found)
  if (branches.length > 0) lists[BRANCHES.key] = [...(lists[BRANCHES.key] ?? []), ...branches]
  if (carried.problem) found.problems.push(carried.problem)
  if (!carried.data) return { lists }
  found.problems.push(...missingSheets(carried, file))
  giveCellLessParts(lists, carried, found)
  // A CSV export revises the cross bonds, as the sheet of a workbook does.
  const { crossBonds, ...rest } = carried.data
  if (crossBonds)
    lists[CROSS_BONDS.key] ??= givenWhole(CROSS_BONDS, crossBonds, {}, { row: 1, from: { fields: [], letters: {} } })
  stampOutdatedReadings(lists, rest, carried.settled?.designs)
  const data = carried.settled ? dropOutdatedReasons(lists, rest, carried.settled.answered, found) : rest
  if (Object.keys(data).length > 1) found.notes.push({ cause: 'sheet.projectData' })
  return { lists, data }
}
