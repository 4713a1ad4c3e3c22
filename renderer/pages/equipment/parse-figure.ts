import { loopOhmPerKm } from '../../../calc/power/copper'
import type { EquipmentSet } from '../../../calc/project/equipment'
import { choiceNamed } from '../../../app/project/cells/choice'
import { isSizeAlone, readImpedance } from '../../../app/project/cells/impedance'
import { readNumber } from '../../../app/project/cells/number'
import { readNumberList } from '../../../app/project/cells/number-list'
import { readCell } from '../../../app/project/cells/read-cell'
import { refusal, type CellContext, type Parsed } from '../../../app/project/cells/parsed'
import { EQUIPMENT, TOLERANCE } from '../../../app/project/fields/equipment-fields'
import { parseAs } from '../../../app/project/schema/parse'
import type { EquipmentField, Figure } from '../../../app/project/equipment/fields'
import { withFigure } from '../../../app/project/equipment/sets'

/** These are far from resistive, and a data sheet often gives their size alone. */
const NEEDS_ANGLE = /^(railOhmPerKm|bondOhm|relayOhm)/
const SECTION = { unit: 'mm²', min: 0.1, max: 1000 }

function parseText(field: EquipmentField, text: string, context: CellContext): Parsed<Figure> {
  if (field.path === 'cableOhmPerKm' && /mm/i.test(text)) {
    // A cable is named by its cores and their section, as in 2 × 2.5 mm².
    const section = readNumber(SECTION, text.replace(/^\d+ ?[x×] ?/i, ''), context)
    return section.problem ? section : { value: Number(loopOhmPerKm(section.value).toPrecision(4)) }
  }
  if (field.type === 'number') return readCell(field, text, context) as Parsed<Figure>
  if (text === '') return field.required ? refusal('cell.required') : { value: undefined }
  if (field.type === 'impedance') {
    if (field.nullable && choiceNamed(['none'], text)) return { value: null }
    const { value, problem } = readImpedance(text, context, field.unit)
    if (problem) return { problem }
    const lacksAngle = value.r > 0 && NEEDS_ANGLE.test(field.path) && isSizeAlone(text)
    return lacksAngle ? refusal('equipment.needsAngle', { text }) : { value }
  }
  const list = readNumberList(field, text, context)
  return list.problem ? list : { value: [...new Set(list.value)].sort((a, b) => a - b) }
}

/** Typed text as one figure of a set. What the project file would refuse is refused, so the set can always be saved. */
export function parseFigure(
  set: EquipmentSet,
  field: EquipmentField,
  text: string,
  context: CellContext,
): Parsed<Figure> {
  const parsed = parseText(field, text.trim(), context)
  if (parsed.problem) return parsed
  const changed = withFigure(set, field, parsed.value)
  const [problem] = parseAs(EQUIPMENT, changed).problems
  return problem ? refusal(problem.cause, problem.terms) : parsed
}

/** `20`, or `± 20 %`. */
export function parseTolerance(text: string, context: CellContext): Parsed<number | undefined> {
  const figure = text.replace(/^\s*(±|\+\/?[-−])/, '').trim()
  return figure === '' ? { value: undefined } : readNumber(TOLERANCE, figure, context)
}
