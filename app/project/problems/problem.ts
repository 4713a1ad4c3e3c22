import type { SubjectKind } from '../../../calc/rules/check'
import type { MessageKey, Terms } from '../../messages/translator'

/** Where a problem lies. Each reader gives what it knows. */
export interface Location {
  /** In a text file, from 1. */
  line?: number
  character?: number
  /** In a spreadsheet: the row from 1, and the column's letters. */
  sheet?: string
  row?: number
  column?: string
  subjectKind?: SubjectKind
  subject?: string
  /** The id of one of a circuit's branches. */
  branch?: string
  /** A path such as `measured.relayV`. */
  field?: string
}

/** Something wrong with input, or a note of how it was read. It is data until `describeProblem` gives it words. */
export interface Problem {
  cause: MessageKey
  terms?: Terms
  at?: Location
}

/** Input that cannot be read, or output that cannot be written, with every problem that was found. */
export class InputError extends Error {
  override name = 'InputError'

  constructor(readonly problems: Problem[]) {
    super(problems[0]?.cause)
  }
}

/** The `first` problems, then those that follow from them, but not in a cell that has one already. */
export function oncePerCell(first: readonly Problem[], following: readonly Problem[]): Problem[] {
  const cellName = ({ at }: Problem): string => `${at?.sheet} ${at?.column}${at?.row}`
  const reported = new Set(first.filter(({ at }) => at?.column !== undefined).map(cellName))
  return [...first, ...following.filter((problem) => !reported.has(cellName(problem)))]
}
