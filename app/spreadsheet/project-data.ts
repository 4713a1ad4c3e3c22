import * as z from 'zod/mini'
import type { Circuit } from '../../calc/project/circuit'
import { FORMAT, type Project } from '../../calc/project/project'
import { figuresAnswered, reasonsGiven, withReasonsStillAnswering, type ReasonGiven } from '../../calc/questions/settle'
import { quotable } from '../project/problems/describe'
import { InputError, type Problem } from '../project/problems/problem'
import { parseJson } from '../project/json'
import { projectFrom } from '../project/read'
import { isObject } from '../project/schema/parse'
import type { Cell, Row } from './sheet'

// Columns cannot hold a project's substations, equipment or signals, and without them a circuit that failed could come
// back as a pass. So an export carries them too, as numbered pieces of JSON that survive any sorting of the rows.

/** A project without its circuits. */
export type ProjectData = Omit<Project, 'circuits'>

const texts = z.record(z.string(), z.string())
/** The reasons of circuits by their ids, and the figures that every reason in the project was given for. */
const SETTLED = z.object({ reasons: z.array(z.tuple([z.string(), texts])), answered: texts })

export interface Carried {
  data?: ProjectData
  settled?: z.infer<typeof SETTLED>
  problem?: Problem
}

const PIECE = /^binario:(\d+)\/(\d+):(.*):$/s
/** A cell holds 32,767 characters. */
const PIECE_CHARACTERS = 30_000
const MOST_NOTED = 50

export function isProjectData(cell: Cell): cell is string {
  return typeof cell === 'string' && cell.startsWith('binario:')
}

/** In plain ASCII and without runs of spaces, it outlives being saved again in any encoding or format. */
export function plainJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[^ -~]|(?<= ) |_(?=x)/g, escape)
}

/** None for a project that is nothing but its circuits. `elsewhere` are the parts that have a sheet of their own. */
export function projectPieces(project: Project, elsewhere: readonly (keyof Project)[] = []): string[] {
  const reasons = project.circuits.flatMap(({ id, reasons }) => (reasons ? [[id, reasons] as const] : []))
  const answered = figuresAnswered(project)
  const settled = reasons.length > 0 || Object.keys(answered).length > 0 ? { reasons, answered } : undefined
  const parts = Object.entries({ ...project, circuits: undefined, settled }).filter(
    ([key, part]) => part !== undefined && !elsewhere.includes(key as keyof Project),
  )
  if (parts.every(([key]) => key === 'format')) return []
  const json = plainJson(Object.fromEntries(parts))
  const count = Math.ceil(json.length / PIECE_CHARACTERS)
  return Array.from({ length: count }, (_, index) => {
    return `binario:${index + 1}/${count}:${json.slice(index * PIECE_CHARACTERS, (index + 1) * PIECE_CHARACTERS)}:`
  })
}

/** `expected` says that the sheet has the column for them, so that their absence means they were deleted. */
export function readProjectData(rows: readonly Row[], expected: boolean): Carried {
  const cells = new Set(rows.flatMap((row) => row.cells.filter(isProjectData)))
  if (cells.size === 0 && !expected) return {}
  const pieces = [...cells].map((cell) => PIECE.exec(cell.trim()) ?? []).sort((a, b) => Number(a[1]) - Number(b[1]))
  const problem: Problem = { cause: 'sheet.projectDataBroken' }
  if (!pieces.every(([, at, of], index) => Number(at) === index + 1 && Number(of) === pieces.length)) return { problem }
  try {
    const { value, problems } = parseJson(pieces.map(([, , , json]) => json).join(''))
    const { settled: stated, ...parts } = isObject(value) ? value : { format: undefined, settled: undefined }
    const { circuits, ...data } = projectFrom({ format: FORMAT, ...parts, circuits: [] }, problems).project
    const settled = z.safeParse(z.optional(SETTLED), stated)
    return settled.success ? { data, settled: settled.data } : { problem }
  } catch (error) {
    if (error instanceof InputError) return { problem }
    throw error
  }
}

/** The circuits with the reasons that they were exported with. One whose figures have been edited since is dropped. */
export function withCarriedReasons(
  circuits: Circuit[],
  { data, settled }: Carried,
): { circuits: Circuit[]; data?: ProjectData; notes: Problem[] } {
  if (!data || !settled) return { circuits, data, notes: [] }
  const byId = new Map(settled.reasons)
  const exported: Project = {
    ...data,
    circuits: circuits.map((circuit) =>
      byId.has(circuit.id) ? { ...circuit, reasons: byId.get(circuit.id) } : circuit,
    ),
  }
  const project = withReasonsStillAnswering(exported, settled.answered)
  const keyOf = ({ subjectKind, subject, field }: ReasonGiven): string => `${subjectKind} ${subject} ${field}`
  const standing = new Set(reasonsGiven(project).map(keyOf))
  const dropped = reasonsGiven(exported).filter((given) => !standing.has(keyOf(given)))
  const notes = dropped.slice(0, MOST_NOTED).map(({ subject, reason }): Problem => {
    return { cause: 'sheet.reasonDropped', terms: { text: reason, name: quotable(subject) } }
  })
  const { circuits: answered, ...rest } = project
  return { circuits: answered, data: rest, notes }
}
