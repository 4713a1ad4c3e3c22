import type { Branch } from '../../../calc/project/circuit'
import { FORMAT } from '../../../calc/project/project'
import { wordsFor } from '../../project/cells/words'
import { PROJECT } from '../../project/fields/project-fields'
import { parseJson } from '../../project/json'
import { InputError, type Problem } from '../../project/problems/problem'
import { parseAs } from '../../project/schema/parse'
import type { Cell } from '../sheet'

export function isProjectData(cell: Cell): cell is string {
  return typeof cell === 'string' && /^binario:\d+\//.test(cell)
}

/** In plain ASCII and without runs of spaces, it outlives being saved again in any encoding or format. */
export function plainJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value).replace(/[^ -~]|(?<= ) |_(?=x)/g, escape)
}

// A CSV file has no second sheet, so a circuit's branches go into one cell of its row, as the project file has them.
// They then follow the row when it is sorted, renamed or deleted.

export function holdsBranches({ title, samples: [first] }: { title: string; samples: readonly Cell[] }): boolean {
  return wordsFor('export.branchData').includes(title) || (typeof first === 'string' && first.startsWith('[{"id":'))
}

export function printBranches(branches: readonly Branch[]): string {
  return plainJson(branches.map(({ id, ...rest }) => ({ id, ...rest })))
}

export function parseBranches(text: string): { branches?: Branch[]; problems: Problem[] } {
  try {
    const { value, problems: flaws } = parseJson(text)
    const { data, problems } = parseAs(PROJECT, {
      format: FORMAT,
      circuits: [{ id: '?', kind: 'line', branches: value }],
    })
    if (flaws.length === 0) return { branches: data?.circuits[0]?.branches, problems }
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
  return { problems: [{ cause: 'sheet.branchDataBroken', terms: { text } }] }
}
