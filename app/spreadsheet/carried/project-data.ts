import * as z from 'zod/mini'
import { FORMAT, type Project } from '../../../calc/project/project'
import { figuresAnswered } from '../../../calc/edits/settle'
import { unstampedDesigns } from '../../../calc/field-work/unstamped'
import { wordsFor } from '../../project/cells/words'
import type { List } from '../../project/lists/list'
import { InputError, type Problem } from '../../project/problems/problem'
import { parseJson } from '../../project/json'
import { projectFrom } from '../../project/read'
import { isObject } from '../../project/schema/parse'
import { textOf, type Cell, type SheetEntry } from '../sheet'
import { isProjectData, plainJson } from './cells'
import { cellLessParts, isKnownNeed, needsOf, verbatimTexts } from './rest'

// Columns cannot hold a project's equipment or reasons, nor a CSV file its other lists, and without them a circuit that
// failed could come back as a pass.
// So an export carries them too, as numbered pieces of JSON that survive any sorting of the rows.

/** A project without its circuits. */
export type ProjectData = Omit<Project, 'circuits'>

const texts = z.record(z.string(), z.string())
/** What the JSON has besides the project's own keys. */
const BESIDES = z.object({
  /** The reasons of circuits by their ids, the figures that every reason was given for, and the designs of readings. */
  settled: z.optional(
    z.object({ reasons: z.array(z.tuple([z.string(), texts])), answered: texts, designs: z.optional(texts) }),
  ),
  /** The lists and fields that a reader must know. Earlier releases refuse the key itself, as no field of a project. */
  needs: z.optional(z.array(z.string())),
  verbatim: z.optional(z.array(z.string())),
  rest: z.optional(z.array(z.tuple([z.string(), z.string(), z.record(z.string(), z.unknown())]))),
})

export interface Carried extends z.infer<typeof BESIDES> {
  data?: ProjectData
  problem?: Problem
}

const PIECE = /^binario:(\d+)\/(\d+):(.*):$/s
/** A cell holds 32,767 characters. */
const PIECE_CHARACTERS = 30_000

/** None for a project that is nothing but its circuits. `onSheets` are the other lists that have a sheet. */
export function projectPieces(project: Project, onSheets: readonly List[] = []): string[] {
  const reasons = project.circuits.flatMap(({ id, reasons }) => (reasons ? [[id, reasons] as const] : []))
  const answered = figuresAnswered(project)
  const designs = unstampedDesigns(project)
  const isEmpty = [reasons, answered, designs].every((part) => Object.keys(part).length === 0)
  const settled = isEmpty ? undefined : { reasons, answered, designs }
  const besides = Object.entries({
    needs: needsOf(project, onSheets),
    verbatim: verbatimTexts(project, onSheets),
    rest: cellLessParts(project, onSheets),
  }).filter(([, items]) => items.length > 0)
  const parts = [...Object.entries({ ...project, circuits: undefined, settled }), ...besides].filter(
    ([key, part]) => part !== undefined && !onSheets.some((list) => list.key === key),
  )
  if (parts.every(([key]) => key === 'format')) return []
  const json = plainJson(Object.fromEntries(parts))
  const count = Math.ceil(json.length / PIECE_CHARACTERS)
  return Array.from({ length: count }, (_, index) => {
    return `binario:${index + 1}/${count}:${json.slice(index * PIECE_CHARACTERS, (index + 1) * PIECE_CHARACTERS)}:`
  })
}

/** From an export's sheet for it, or from the column beside its circuits. A column that has lost it is a problem. */
export function readProjectData(sheet: SheetEntry | undefined): Carried {
  const { rows = [] } = sheet?.load() ?? {}
  const isTitle = (cell: Cell): boolean => wordsFor('export.projectData').includes(textOf(cell))
  const expected = sheet?.top.slice(0, 20).some(({ cells }) => cells.some(isTitle))
  const cells = new Set(rows.flatMap((row) => row.cells.filter(isProjectData)))
  if (cells.size === 0 && !expected) return {}
  const pieces = [...cells].map((cell) => PIECE.exec(cell.trim()) ?? []).sort((a, b) => Number(a[1]) - Number(b[1]))
  const problem: Problem = { cause: 'sheet.projectDataBroken' }
  if (!pieces.every(([, at, of], index) => Number(at) === index + 1 && Number(of) === pieces.length)) return { problem }
  try {
    const { value, problems } = parseJson(pieces.map(([, , , json]) => json).join(''))
    const { settled, needs, verbatim, rest, ...parts } = isObject(value)
      ? value
      : ({ format: undefined } as Record<string, unknown>)
    const besides = z.safeParse(BESIDES, { settled, needs, verbatim, rest }).data
    const unknown = besides?.needs?.filter((need) => !isKnownNeed(need)) ?? []
    if (unknown.length > 0) return { problem: { cause: 'sheet.newerExport', terms: { text: unknown.join(', ') } } }
    const { circuits, ...data } = projectFrom({ format: FORMAT, ...parts, circuits: [] }, problems).project
    return besides ? { data, ...besides } : { problem }
  } catch (error) {
    if (error instanceof InputError) return { problem }
    throw error
  }
}
