import type { Circuit } from './circuit'
import { lengthMmOf } from './distance'
import { ILLUSTRATIVE_KEY } from './equipment'

/** What a visit's readings depend on, each part as text. A visit keeps it in one cell, which survives a spreadsheet. */
export type VisitedDesign = Record<DesignPart, string>

/** The set's name comes last, because it may hold the separator. */
const DESIGN_PARTS = ['lengthM', 'feedTapV', 'receiverRatio', 'branches', 'equipment'] as const
export type DesignPart = (typeof DESIGN_PARTS)[number]

const SEPARATOR = ' | '
const NOT_GIVEN = '-'

/** The taps in force, whether they were typed or chosen. */
type Setting = Pick<Circuit, 'feedTapV' | 'receiverRatio'> & { branchRatios?: number[] }

/** Without their names or their order, neither of which changes a reading. */
function branchesOf({ branches = [] }: Circuit, { branchRatios }: Setting): string {
  const receivers = branches.filter(({ end }) => end === 'receiver')
  const each = branches.map((branch) => {
    const { on, atM = 0, lengthM = 0, end = 'open' } = branch
    const parent = branches.find(({ id }) => id === on)
    const ratio = end === 'receiver' ? (branchRatios?.[receivers.indexOf(branch)] ?? branch.receiverRatio) : undefined
    return `${parent ? `${parent.atM ?? 0}/` : ''}${atM}+${lengthM} ${end} ${ratio ?? ''}`.trim()
  })
  return each.sort().join(', ') || NOT_GIVEN
}

export function designOf(circuit: Circuit, chosen: Setting | null | undefined): VisitedDesign {
  const setting = chosen ?? circuit
  const lengthMm = lengthMmOf(circuit)
  return {
    lengthM: lengthMm === null ? NOT_GIVEN : `${lengthMm / 1000} m`,
    feedTapV: setting.feedTapV === undefined ? NOT_GIVEN : `${setting.feedTapV} V`,
    receiverRatio: String(setting.receiverRatio ?? NOT_GIVEN),
    branches: branchesOf(circuit, setting),
    equipment: circuit.equipment ?? ILLUSTRATIVE_KEY,
  }
}

/** Such as `1400 m | 14 V | 12 | - | set A`. */
export function writeDesign(design: VisitedDesign): string {
  return DESIGN_PARTS.map((part) => design[part]).join(SEPARATOR)
}

/** Text that `writeDesign` did not write gives a design that no circuit has, so its visit is out of date. */
export function readDesign(text: string): VisitedDesign {
  const [lengthM = '', feedTapV = '', receiverRatio = '', branches = '', ...name] = text.split(SEPARATOR)
  return { lengthM, feedTapV, receiverRatio, branches, equipment: name.join(SEPARATOR) }
}

/** The design of a circuit that has left the project, such as `101: 1400 m | …`. No other circuit can match it. */
export function retired(design: VisitedDesign, id: string): VisitedDesign {
  return isRetired(design) ? design : { ...design, lengthM: `${id.replaceAll('|', '/')}: ${design.lengthM}` }
}

/** The circuit that a retired design was of. */
export const formerCircuit = ({ lengthM }: VisitedDesign): string | undefined => /^(.*): /s.exec(lengthM)?.[1]

export const isRetired = (design: VisitedDesign): boolean => formerCircuit(design) !== undefined

/** The design with the taps that a visit found, where it recorded them. */
export function asFound(design: VisitedDesign, { feedTapV, receiverRatio }: Setting): VisitedDesign {
  return {
    ...design,
    ...(feedTapV !== undefined && { feedTapV: `${feedTapV} V` }),
    ...(receiverRatio !== undefined && { receiverRatio: String(receiverRatio) }),
  }
}

export function partsChanged(before: VisitedDesign, after: VisitedDesign): DesignPart[] {
  return DESIGN_PARTS.filter((part) => before[part] !== after[part])
}
