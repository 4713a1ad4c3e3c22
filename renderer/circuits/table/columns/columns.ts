import { CIRCUIT_FIELDS } from '../../../../app/project/fields/circuit-fields'
import type { Field } from '../../../../app/project/fields/field'
import { fieldLabel } from '../../../../app/project/fields/label'
import type { Translator } from '../../../../app/messages/translator'
import { QUANTITIES } from '../../../../calc/circuit/worst-case/quantities'
import type { Project } from '../../../../calc/project/project'
import { isAtDesignStage } from '../../../../calc/project/visits-made'
import { rulesJudging } from '../../../../calc/rules'
import { REQUIREMENTS, type Requirement } from '../../../../calc/rules/track-circuits/requirements'
import type { CircuitResult } from '../../../../calc/verify'

/** The results that are one value. */
type Shown = Exclude<keyof CircuitResult, 'branchRatios' | 'tractionA'>

export interface Column {
  /** A field's path, or the name of a result. */
  key: string
  unit: string
  /** Of a column that can be typed in. */
  field?: Field
  /** Of a column of results. */
  result?: Shown
  /** The rules that judge its value. */
  rules: readonly string[]
  isNumeric: boolean
  /** Whether a project calls for this column, which then shows unasked. */
  isCalledFor?: (project: Project) => boolean
}

function input(field: Field): Column {
  const unit = field.type === 'number' ? field.unit : ''
  const isNumeric = field.type === 'number' || field.type === 'km'
  return {
    isCalledFor: ({ usualCables = {} }) => field.path in usualCables,
    key: field.path,
    unit,
    field,
    rules: [...rulesJudging(field.path), ...rulesJudging(field.path.replace(/\..*/, ''))],
    isNumeric,
  }
}

function output(result: Shown, unit = ''): Column {
  return { key: result, unit, result, rules: rulesJudging(result), isNumeric: unit !== '' }
}

function electrical({ quantity, limit, shown }: Requirement): Column {
  const column = output(quantity, QUANTITIES[quantity].unit)
  if (shown || typeof limit !== 'string') return column
  return {
    ...column,
    isCalledFor: ({ equipment = {} }) => Object.values(equipment).some((set) => set[limit] !== undefined),
  }
}

/** The columns that every project starts with, and their widths. Together they fit a laptop beside the detail pane. */
export const USUAL_WIDTHS_PX: Record<string, number> = {
  verdict: 124,
  id: 52,
  kind: 64,
  track: 56,
  from: 66,
  to: 66,
  lengthM: 68,
  bond: 54,
  feedTapV: 44,
  receiverRatio: 58,
  limitShuntOhm: 62,
  relayClearV: 58,
  axleCurrentA: 66,
  margin: 56,
}

/** The verdict and the id: they cannot be hidden, and stay in view while the others scroll. */
export const PINNED_COLUMNS = 2

// The state in the field leads the results. Among the inputs, it would swallow a column of every paste.
const USUAL = Object.keys(USUAL_WIDTHS_PX).flatMap((key) => (key === 'limitShuntOhm' ? ['fieldState', key] : key))
const rank = ({ key }: Column): number => (USUAL.includes(key) ? USUAL.indexOf(key) : USUAL.length)

/** The usual ones first, so that showing more never pushes the results out of view. */
export const COLUMNS: readonly Column[] = [
  // `measuredOn` is a stamp of Binario's own.
  ...CIRCUIT_FIELDS.filter(({ path }) => path !== 'measuredOn').map(input),
  output('verdict'),
  output('requiredBond'),
  ...REQUIREMENTS.map(electrical),
  output('limitShuntAtM', 'm'),
  output('limitShuntOn'),
  { ...output('brokenRailV', 'V'), isCalledFor: ({ crossBonds }: Project) => crossBonds !== undefined },
  output('margin', '%'),
  { ...output('fieldState'), isCalledFor: (project: Project) => !isAtDesignStage(project) },
].sort((a, b) => rank(a) - rank(b))

const withUnit = (label: string, { unit }: Column): string => (unit === '' ? label : `${label} (${unit})`)

export function columnName(say: Translator, column: Column): string {
  return withUnit(fieldLabel(say, column.key), column)
}

/** The name, cut down where the column is narrow. */
export function columnHeading(say: Translator, column: Column): string {
  return withUnit(say.lookUp(`table.heading.${column.key}`) ?? fieldLabel(say, column.key), column)
}
