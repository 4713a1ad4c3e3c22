import { axesOf } from '../circuit/limits/variation'
import type { CircuitModel } from '../circuit/model'
import { tapChoices } from '../circuit/regulation'
import { Settings } from '../circuit/worst-case/settings'
import type { Circuit } from '../project/circuit'
import { ILLUSTRATIVE_KEY, TOLERANCED_FIGURES, type EquipmentSet, type TolerancedFigure } from '../project/equipment'
import { faultsOf } from '../project/faults'
import type { Project } from '../project/project'
import { siteOf } from '../rules/site'
import { worstCaseOf } from '../rules/track-circuits/regulate'
import { survey, type Survey } from '../survey'
import type { CircuitResult } from '../verify'

type Tolerances = NonNullable<EquipmentSet['tolerancePercent']>

/** A tolerance, and the widest whole percentage that will do in its place. */
export interface Narrowed {
  figure: TolerancedFigure
  fromPercent: number
  toPercent: number
}

/** Any one of the ways gives taps that pass. A way narrows one figure, or several where no single one is enough. */
export type Ways = Narrowed[][]

export interface Narrowing {
  /** The key of the set. */
  equipment: string
  /** Those that no taps suit within the set's limits, though some do on its stated values. */
  circuits: string[]
  ways: Ways
}

/** Where several tolerances must shrink together, they do so in this many steps. */
const STEPS = 20

function hasTaps(model: CircuitModel, tolerancePercent: Tolerances | undefined): boolean {
  const within = { ...model, equipment: { ...model.equipment, tolerancePercent } }
  const settings = new Settings(worstCaseOf(within), tapChoices(within, {}))
  return settings.count > 0 && settings.best(0, settings.count, 0, 0) !== null
}

function failsOnlyWithinLimits(model: CircuitModel): boolean {
  return axesOf(model).length > 0 && !hasTaps(model, model.equipment.tolerancePercent) && hasTaps(model, undefined)
}

/** The highest step under `tooWide` at which every circuit has taps, or −1. What passes within limits passes within narrower ones. */
function widest(models: readonly CircuitModel[], tooWide: number, at: (step: number) => Tolerances): number {
  let step = tooWide - 1
  for (const model of models) {
    if (hasTaps(model, at(step))) continue
    if (step === 0 || !hasTaps(model, at(0))) return -1
    let [good, bad] = [0, step]
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2)
      if (hasTaps(model, at(middle))) good = middle
      else bad = middle
    }
    step = good
  }
  return step
}

/** For circuits of one set, each of which `failsOnlyWithinLimits`. The least demanding way comes first. */
function waysFor(models: readonly CircuitModel[]): Ways {
  const stated = models[0]?.equipment.tolerancePercent ?? {}
  const figures = TOLERANCED_FIGURES.filter((figure) => stated[figure])
  const narrowed = (to: Tolerances): Narrowed[] =>
    figures
      .map((figure) => ({ figure, fromPercent: stated[figure] ?? 0, toPercent: to[figure] ?? 0 }))
      .filter(({ fromPercent, toPercent }) => toPercent < fromPercent)

  const singly = figures.flatMap((figure) => {
    const at = (percent: number): Tolerances => ({ ...stated, [figure]: percent })
    const percent = widest(models, Math.ceil(stated[figure] ?? 0), at)
    // Nobody can supply a figure that is exact.
    return percent > 0 ? narrowed(at(percent)) : []
  })
  const kept = ({ fromPercent, toPercent }: Narrowed): number => toPercent / fromPercent
  if (singly.length > 0) return singly.sort((a, b) => kept(b) - kept(a)).map((one) => [one])

  const shrunk = (step: number): Tolerances =>
    Object.fromEntries(figures.map((figure) => [figure, Math.floor(((stated[figure] ?? 0) * step) / STEPS)]))
  let together = shrunk(widest(models, STEPS, shrunk))
  for (const figure of figures) {
    const spared = { ...together, [figure]: stated[figure] }
    if (models.every((model) => hasTaps(model, spared))) together = spared
  }
  return [narrowed(together)]
}

/** Which tolerance to narrow so that a circuit has taps that pass. Empty if it has some, or has none on the stated values either. */
export function waysToNarrow(model: CircuitModel): Ways {
  return failsOnlyWithinLimits(model) ? waysFor([model]) : []
}

/** The same for each set whose limits are too wide, and for all its circuits at once. `among` spares those known to pass. */
export function narrowingOf(of: Project | Survey, among = survey(of).project.circuits): Narrowing[] {
  const line = survey(of)
  return Object.entries(line.project.equipment ?? {}).flatMap(([equipment, set]) => {
    if (!set.tolerancePercent) return []
    const hindered = among.flatMap((circuit) => {
      if ((circuit.equipment ?? ILLUSTRATIVE_KEY) !== equipment || faultsOf(line.project, circuit).length > 0) return []
      const { model } = siteOf(line, circuit)
      return model && failsOnlyWithinLimits(model) ? { id: circuit.id, model } : []
    })
    if (hindered.length === 0) return []
    return { equipment, circuits: hindered.map(({ id }) => id), ways: waysFor(hindered.map(({ model }) => model)) }
  })
}

/** The circuits whose taps, as verified, do not pass. */
export function tapless({ circuits }: Project, verification: { circuits: Pick<CircuitResult, 'margin'>[] }): Circuit[] {
  return circuits.filter((_, at) => (verification.circuits[at]?.margin ?? 0) < 0)
}
