import { ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../calc/project/equipment'
import { InputError } from '../../../app/project/problems/problem'
import { decodeText } from '../../../app/project/decode'
import { parseJson } from '../../../app/project/json'
import { projectFrom, refuseIfTooLarge } from '../../../app/project/read'
import { EQUIPMENT } from '../../../app/project/fields/equipment-fields'
import { parseAs } from '../../../app/project/schema/parse'
import { readDefaults } from '../../dialogs/office/file'

/** One set as JSON, just as it stands in a project file. The file's name is the set's. */
export function writeEquipment(set: EquipmentSet): string {
  const members = Object.entries(set).filter(([, value]) => value !== undefined)
  return `{\n${members.map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`).join(',\n')}\n}\n`
}

/** The set in a file of its own, or the sets of a project or of an office's defaults, each with its name. Throws an `InputError`. */
export function readEquipment(bytes: Uint8Array, fileName: string): [string, EquipmentSet][] {
  refuseIfTooLarge(bytes.length)
  const { value, problems } = parseJson(decodeText(bytes))
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new InputError([{ cause: 'equipment.noSetInFile' }])
  }
  if ('circuits' in value || 'officeDefaults' in value) {
    const { equipment = {} } = 'circuits' in value ? projectFrom(value, problems).project : readDefaults(bytes)
    const sets = Object.entries(equipment).filter(([name]) => name !== ILLUSTRATIVE_KEY)
    if (sets.length === 0) throw new InputError([{ cause: 'equipment.noSetInFile' }])
    return sets
  }
  const parsed = parseAs(EQUIPMENT, value)
  if (!parsed.data || problems.length > 0) throw new InputError([...problems, ...parsed.problems])
  return [[fileName.replace(/(?<=.)\.\w+$/, '').trim(), parsed.data]]
}
