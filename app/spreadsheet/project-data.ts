import { FORMAT, type Project } from '../../calc/project/project'
import { InputError, type Problem } from '../project/problems/problem'
import { parseJson } from '../project/json'
import { projectFrom } from '../project/read'
import type { Cell, Row } from './sheet'

// Columns cannot hold a project's substations, equipment or signals, and without them a circuit that failed could come
// back as a pass. So an export carries them too, as numbered pieces of JSON that survive any sorting of the rows.

/** A project without its circuits. */
export type ProjectData = Omit<Project, 'circuits'>

const PIECE = /^binario:(\d+)\/(\d+):(.*):$/s
/** A cell holds 32,767 characters. */
const PIECE_CHARACTERS = 30_000

export function isProjectData(cell: Cell): cell is string {
  return typeof cell === 'string' && cell.startsWith('binario:')
}

/** None for a project that is nothing but its circuits. The title block changes no verdict, and stays behind. */
export function projectPieces({ circuits, titleBlock, ...data }: Project): string[] {
  const { format, title, ...decisive } = data
  if (Object.values(decisive).every((part) => part === undefined)) return []
  // In plain ASCII and without runs of spaces, it outlives being saved again in any encoding or format.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  const json = JSON.stringify(data).replace(/[^ -~]|(?<= ) |_(?=x)/g, escape)
  const count = Math.ceil(json.length / PIECE_CHARACTERS)
  return Array.from({ length: count }, (_, index) => {
    return `binario:${index + 1}/${count}:${json.slice(index * PIECE_CHARACTERS, (index + 1) * PIECE_CHARACTERS)}:`
  })
}

/** `expected` says that the sheet has the column for them, so that their absence means they were deleted. */
export function readProjectData(rows: readonly Row[], expected: boolean): { data?: ProjectData; problem?: Problem } {
  const cells = new Set(rows.flatMap((row) => row.cells.filter(isProjectData)))
  if (cells.size === 0 && !expected) return {}
  const pieces = [...cells].map((cell) => PIECE.exec(cell.trim()) ?? []).sort((a, b) => Number(a[1]) - Number(b[1]))
  const problem: Problem = { cause: 'sheet.projectDataBroken' }
  if (!pieces.every(([, at, of], index) => Number(at) === index + 1 && Number(of) === pieces.length)) return { problem }
  try {
    const { value, problems } = parseJson(pieces.map(([, , , json]) => json).join(''))
    const { circuits, ...data } = projectFrom({ format: FORMAT, ...(value as object), circuits: [] }, problems).project
    return { data }
  } catch (error) {
    if (error instanceof InputError) return { problem }
    throw error
  }
}
