import type { Branch, Circuit } from '../../../calc/project/circuit'
import type { CrossBond } from '../../../calc/project/project'
import type { Location, Problem } from '../../project/problems/problem'
import { textOf, type SheetEntry } from '../sheet'
import { lookOf, type ReadCircuits } from '../table/circuits'
import type { Column } from '../table/columns'
import type { ValueOptions } from '../table/values'
import { holdsBranches, parseBranches } from './branch-cell'
import { BRANCH_NEEDS, BRANCHES, CROSS_BONDS } from './kinds'
import { readList } from './list'

export interface NetworkSheets {
  branches: SheetEntry[]
  crossBonds: SheetEntry[]
}

export interface Network {
  circuits: Circuit[]
  /** Whether the file speaks of branches. A sheet that nobody has filled in, as the template's, does not. */
  givesBranches: boolean
  crossBonds?: CrossBond[]
  problems: Problem[]
  notes: Problem[]
  /** The cell to mend, for a fault in a circuit's branches. */
  placeOf(circuit: string, fault: Problem): Location | undefined
}

const AT_FAULT: Partial<Record<Problem['cause'], keyof Branch>> = {
  'note.branchParentUnknown': 'on',
  'note.branchLoop': 'on',
  'note.branchPastEnd': 'atM',
  'note.branchPastParent': 'atM',
}

interface Found {
  branches: Branch[]
  places: Map<string | undefined, (path: string) => Location>
}

/** Adds the branches to the circuits that were read, from their own sheets or from a column, and reads the cross bonds. */
export function readNetwork(
  sheets: NetworkSheets,
  table: { read: ReadCircuits; columns: readonly Column[]; sheet?: string },
  options: ValueOptions,
): Network {
  const { circuits, rows } = table.read
  const problems: Problem[] = []
  const found = new Map<string, Found>()

  const column = table.columns.find((each) => each.generated && holdsBranches(each))
  for (const [index, { id }] of column ? circuits.entries() : []) {
    const at = { sheet: table.sheet, row: rows[index]?.number, column: column?.letters }
    const text = textOf(rows[index]?.cells[column?.index ?? -1])
    if (text === '') continue
    const { branches = [], problems: flaws } = parseBranches(text)
    for (const flaw of flaws) problems.push({ ...flaw, at: { ...flaw.at, ...at, subject: id } })
    found.set(lookOf(id), { branches, places: new Map([[undefined, () => at]]) })
  }

  const lists = sheets.branches.map((sheet) => readList(BRANCHES, sheet, options))
  const known = new Set(lists.length > 0 ? circuits.map(({ id }) => lookOf(id)) : [])
  for (const { values, saysNone, at, problems: flaws } of lists.flatMap((list) => list.rows)) {
    const { circuit, ...branch } = values as Partial<Branch> & { circuit?: string }
    const whose = { subject: circuit, branch: branch.id }
    for (const flaw of flaws) problems.push({ ...flaw, at: { ...flaw.at, ...whose } })
    if (circuit === undefined) continue
    if (!known.has(lookOf(circuit))) {
      problems.push({ cause: 'sheet.branchOfNoCircuit', at: { ...at('circuit'), ...whose } })
      continue
    }
    const own: Found = found.get(lookOf(circuit)) ?? { branches: [], places: new Map() }
    found.set(lookOf(circuit), own)
    if (saysNone || branch.id === undefined) continue
    const first = own.places.get(branch.id)?.('id').row
    if (first !== undefined) {
      problems.push({
        cause: 'sheet.repeatedId',
        terms: { text: branch.id, row: first },
        at: { ...at('id'), ...whose },
      })
    } else {
      own.branches.push(branch as Branch)
      own.places.set(branch.id, at)
    }
  }

  const bondLists = sheets.crossBonds.map((sheet) => readList(CROSS_BONDS, sheet, options))
  const bondRows = bondLists.flatMap((list) => list.rows)
  for (const row of bondRows) problems.push(...row.problems)
  const all = [...lists, ...bondLists]
  return {
    circuits:
      found.size === 0 ? circuits : circuits.map((circuit) => withBranches(circuit, found.get(lookOf(circuit.id)))),
    givesBranches: column !== undefined || found.size > 0,
    crossBonds:
      bondRows.length > 0
        ? bondRows.flatMap(({ values }) => (values.at ? (values as unknown as CrossBond) : []))
        : undefined,
    problems: [...all.flatMap((list) => list.problems), ...problems],
    notes: all.flatMap((list) => list.notes),
    placeOf(circuit, { cause, terms }) {
      const { branches = [], places } = found.get(lookOf(circuit)) ?? {}
      const branch = branches.find(({ id }) => id === terms?.branch)
      const lacking = BRANCH_NEEDS.find((path) => branch?.[path] === undefined)
      return (places?.get(branch?.id) ?? places?.get(undefined))?.(lacking ?? AT_FAULT[cause] ?? 'id')
    },
  }
}

function withBranches(circuit: Circuit, found: Found | undefined): Circuit {
  return found ? { ...circuit, branches: found.branches } : circuit
}
