import type { CircuitModel, Position } from '../../../calc/circuit/model'
import { endBondOhm, substationBondOhm, type State } from '../../../calc/circuit/states'
import type { Impedance } from '../../../calc/project/equipment'

const LEAST_CELLS = { main: 40, branch: 4 }
/** The ladder's error grows with the square of each cell's propagation, θ. This keeps it well under 0.01 %. */
const MAX_CELL_THETA = 0.03
const MAX_CELLS = 2000
/** Positions closer than this share a node. */
const SAME_M = 1e-5

/** `thetaPerKm` is the size of the line's propagation. */
export function cellsFor(lengthM: number, thetaPerKm: number, least: number): number {
  return Math.min(MAX_CELLS, Math.max(least, Math.ceil((thetaPerKm * lengthM) / 1000 / MAX_CELL_THETA)))
}

export function thetaPerKm({ r, x }: Impedance, siemensPerKm: number): number {
  return Math.sqrt(Math.hypot(r, x) * siemensPerKm)
}

/** The rails between two nodes. */
export interface Cell {
  from: number
  to: number
  km: number
}

export interface Bond {
  name: string
  node: number
  /** Null in a state in which it is absent. */
  ohm: Impedance | null
}

/** A circuit's rails cut into short cells. It shares no code with the solver's own tree. Node 0 is at the `from` end. */
export class Ladder {
  readonly cells: Cell[] = []
  /** The nodes of each run, from its root. */
  private readonly runs = new Map<Position['on'], { atM: number; node: number }[]>()

  /** `marks` are positions that must fall on a node. */
  constructor(
    private readonly model: CircuitModel,
    theta: number,
    marks: readonly Position[] = [],
  ) {
    const { branches = [], substationBondAtM, crossBondsAtM = [] } = model
    const all = [...marks, ...branches, ...[substationBondAtM ?? 0, ...crossBondsAtM].map((atM) => ({ on: null, atM }))]
    const lay = (on: Position['on'], lengthM: number, root: number): void => {
      const count = cellsFor(lengthM, theta, on === null ? LEAST_CELLS.main : LEAST_CELLS.branch)
      const even = Array.from({ length: count }, (_, n) => (lengthM * (n + 1)) / count)
      const run = [{ atM: 0, node: root }]
      for (const atM of [...even, ...all.filter((each) => each.on === on).map((each) => each.atM)].sort(
        (a, b) => a - b,
      )) {
        const last = run.at(-1) as (typeof run)[number]
        if (atM - last.atM <= SAME_M) continue
        run.push({ atM, node: this.cells.length + 1 })
        this.cells.push({ from: last.node, to: this.cells.length + 1, km: (atM - last.atM) / 1000 })
      }
      this.runs.set(on, run)
      for (const branch of branches) if (branch.on === on) lay(branch.id, branch.lengthM, this.nodeAt(branch))
    }
    lay(null, model.lengthM, 0)
  }

  get nodes(): number[] {
    return [0, ...this.cells.map(({ to }) => to)]
  }

  nodeAt({ on, atM }: Position): number {
    return this.runs.get(on)?.find((each) => Math.abs(each.atM - atM) <= 2 * SAME_M)?.node ?? NaN
  }

  /** The node at the `from` end of the main run, or at its `to` end. */
  end(to: boolean): number {
    return this.nodeAt({ on: null, atM: to ? this.model.lengthM : 0 })
  }

  /** For each node, the half cells on either side of it, whose leakage it takes. */
  leakingKm(): number[] {
    const km = this.nodes.map(() => 0)
    for (const cell of this.cells) for (const node of [cell.from, cell.to]) km[node] = (km[node] ?? 0) + cell.km / 2
    return km
  }

  /** `model` may have other figures than the one that was cut. */
  bonds(state: State, model = this.model): Bond[] {
    const { reversed, feedBondSaturated: feed, receiverBondSaturated: receiver, saturatedBranches } = state
    const ends = [
      { name: 'bondfrom', node: 0, saturated: reversed ? receiver : feed },
      { name: 'bondto', node: this.end(true), saturated: reversed ? feed : receiver },
      ...(model.branches ?? []).flatMap(({ id, end, lengthM }, index) => {
        const node = this.nodeAt({ on: id, atM: lengthM })
        return end === 'open'
          ? []
          : { name: `bondbranch${index + 1}`, node, saturated: !!saturatedBranches?.includes(id) }
      }),
      ...(model.crossBondsAtM ?? []).map((atM, index) => ({
        name: `bondcross${index + 1}`,
        node: this.nodeAt({ on: null, atM }),
        saturated: !!state.saturatedCrossBondsM?.includes(atM),
      })),
    ]
    const bonds = model.bondOhm
      ? ends.map(({ saturated, ...bond }) => ({ ...bond, ohm: endBondOhm(model, saturated) }))
      : []
    if (model.substationBondAtM === null) return bonds
    const node = this.nodeAt({ on: null, atM: model.substationBondAtM })
    return [...bonds, { name: 'bondsubstation', node, ohm: substationBondOhm(model, state) }]
  }
}
