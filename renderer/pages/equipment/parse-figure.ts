import type { EquipmentSet } from '../../../calc/project/equipment'
import { choiceNamed } from '../../../app/project/cells/choice'
import { readImpedance } from '../../../app/project/cells/impedance'
import { readNumberList } from '../../../app/project/cells/number-list'
import { readCell } from '../../../app/project/cells/read-cell'
import { refusal, type CellContext, type Parsed } from '../../../app/project/cells/parsed'
import { EQUIPMENT } from '../../../app/project/fields/equipment-fields'
import { parseAs } from '../../../app/project/schema/parse'
import type { EquipmentField, Figure } from '../../../app/project/equipment/fields'
import { withFigure } from '../../../app/project/equipment/sets'

function parseText(field: EquipmentField, text: string, context: CellContext): Parsed<Figure> {
  if (field.type === 'number') return readCell(field, text, context) as Parsed<Figure>
  if (text === '') return field.required ? refusal('cell.required') : { value: undefined }
  if (field.type === 'impedance') {
    return field.nullable && choiceNamed(['none'], text) ? { value: null } : readImpedance(text, context, field.unit)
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
