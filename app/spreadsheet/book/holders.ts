import type { Branch, Circuit } from '../../../calc/project/circuit'
import { isRounding, toMm } from '../../../calc/project/distance'
import { trackKey } from '../../../calc/project/names'
import { OWNER, type List, type Row } from '../../project/lists/list'
import { positionOfToe } from '../../project/lists/toe'
import { cellOf, type Findings, type Given } from './given'

// What a list within another needs of its holders: a branch its circuit, and a crossing its installation.

/** The rows whose circuit is known, each with its position, which a sheet may give as the kilometre of the toe. */
export function placeBranches(
  rows: readonly Given[],
  circuits: ReadonlyMap<string, Circuit>,
  found: Findings,
): Given[] {
  const placed = rows.filter((row) => {
    const { item } = row
    if (item[OWNER] === undefined && typeof item.at === 'string') {
      const isThere = (circuit: Circuit): boolean =>
        trackKey(circuit.track) === trackKey(`${item.track}`) && positionOfToe(circuit, `${item.at}`) !== undefined
      const [only, other] = [...circuits.values()].filter(isThere)
      if (!other) item[OWNER] = only?.id
    }
    if (item[OWNER] !== undefined && circuits.has(`${item[OWNER]}`)) return true
    const at = { ...cellOf(row, OWNER, 'track'), subject: item[OWNER] as string, branch: item.id as string }
    const isMissing = item[OWNER] === undefined
    found.problems.push({
      cause:
        isMissing && item.at !== undefined
          ? 'sheet.toeInNoCircuit'
          : isMissing
            ? 'cell.required'
            : 'sheet.branchOfNoCircuit',
      at,
    })
    return false
  })
  const byOwner = new Map<unknown, Branch[]>(placed.map(({ item }) => [item[OWNER], []]))
  for (const { item } of placed) byOwner.get(item[OWNER])?.push(item as unknown as Branch)
  // A toe on a branch is measured from that branch's own toe, so those nearer the main run come first.
  const depthOf = ({ [OWNER]: owner, on }: Row, steps = 0): number => {
    const parent = byOwner.get(owner)?.find(({ id }) => id === on)
    return parent && steps < placed.length ? depthOf({ ...parent }, steps + 1) : steps
  }
  const toes = placed.filter(({ item }) => item.at !== undefined).sort((a, b) => depthOf(a.item) - depthOf(b.item))
  for (const row of toes) {
    const { item } = row
    const circuit = { ...circuits.get(`${item[OWNER]}`), branches: byOwner.get(item[OWNER]) } as Circuit
    const atM = positionOfToe(circuit, `${item.at}`, item.on as string | undefined)
    const at = { ...cellOf(row, 'at'), subject: circuit.id, branch: `${item.id}` }
    const terms = { text: `${item.at}`, from: circuit.from ?? '', to: circuit.to ?? '' }
    if (atM === undefined) {
      found.problems.push({ cause: circuit.from && circuit.to ? 'sheet.toeOutside' : 'sheet.toeWithoutKm', terms, at })
    } else if (typeof item.atM === 'number' && !isRounding(toMm(item.atM), toMm(atM))) {
      found.problems.push({ cause: 'sheet.twoColumns', terms: { other: row.from.letters.atM ?? '' }, at })
    } else item.atM ??= atM
    if (!row.from.fields.includes('atM')) row.from.fields.push('atM')
  }
  return placed
}

/**
 * Gives each row its holder, and gives the holders that the sheet describes or that the project lacks. A row that names
 * none stays in the one that has it already, or else gets a holder of its own.
 */
export function holdersOf(list: List, rows: readonly Given[], known: readonly Row[], found: Findings): Given[] {
  const holders = new Map<unknown, Given>()
  for (const row of rows) {
    const { item } = row
    const [only, other] = known.filter(({ id }) => id === item.id)
    item[OWNER] ??= only && !other ? only[OWNER] : item.id
    const fields = row.from.fields.filter((path) => list.sheetFields?.some((field) => field.path === path))
    const holder = holders.get(item[OWNER]) ?? { ...row, item: { id: item[OWNER] }, from: { ...row.from, fields } }
    holders.set(item[OWNER], holder)
    for (const path of fields.filter((each) => item[each] !== undefined)) {
      if ((holder.item[path] ??= item[path]) === item[path]) continue
      found.problems.push({
        cause: 'sheet.holderDiffers',
        terms: { row: holder.row },
        at: { ...cellOf(row, path), field: path },
      })
    }
  }
  return [...holders.values()]
}
