import { readEquipment, writeEquipment } from './file'
import { assignSet, copyOfSet, deleteSet, freeName, renameSet, setNames, setUsage, unassigned, withSet } from './sets'
import { assumedFields } from '../../../app/project/equipment/origin'
import { withValue } from '../../../app/project/fields/field'
import { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../../../calc/project/equipment'
import { exportFile, pickFile } from '../../frame/files/transfer'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import ConfirmDialog from './ConfirmDialog.vue'
import NameDialog from './NameDialog.vue'

interface Named {
  name: string
  assign: boolean
}

// Each asks what it needs, then makes one edit. Those that name a set give that name, or undefined if cancelled.

export async function askNewSet(
  model: EquipmentSet = ILLUSTRATIVE_EQUIPMENT,
  modelName?: string,
): Promise<string | undefined> {
  const { say } = useLanguageStore()
  const projects = useProjectStore()
  const ids = unassigned(projects.project)
  const isFirst = setNames(projects.project).length === 1
  const answer = await useDialogStore().open<Named>(NameDialog, {
    offer: { count: ids.size, proposed: isFirst },
    title: say.t('equipment.new'),
    action: say.t('equipment.create'),
    proposed: freeName(projects.project, modelName ?? say.t('equipment.newName')),
    hint: modelName === undefined ? say.t('equipment.newHint') : say.t('equipment.copyHint', { name: modelName }),
  })
  if (!answer) return undefined
  const { name, assign } = answer
  projects.edit((project) => assignSet(withSet(project, name, copyOfSet(model)), name, assign ? ids : new Set()))
  return name
}

export async function askRename(name: string): Promise<string | undefined> {
  const { say } = useLanguageStore()
  const props = {
    title: say.t('equipment.renameTitle', { name }),
    action: say.t('equipment.rename'),
    proposed: name,
    renaming: name,
  }
  const newName = (await useDialogStore().open<Named>(NameDialog, props))?.name
  if (newName !== undefined) useProjectStore().edit((project) => renameSet(project, name, newName))
  return newName
}

export async function askDelete(name: string): Promise<void> {
  const { say } = useLanguageStore()
  const projects = useProjectStore()
  const count = setUsage(projects.project).get(name) ?? 0
  const question = {
    title: say.t('equipment.deleteTitle', { name }),
    text: say.t(count > 0 ? 'equipment.deleteText' : 'equipment.deleteUnusedText', { count }),
    answers: [{ value: 'delete', label: say.t('window.delete'), danger: true }],
  }
  if (await useDialogStore().ask(question)) projects.edit((project) => deleteSet(project, name))
}

export async function askConfirm(name: string, set: EquipmentSet): Promise<void> {
  const source = await useDialogStore().open<string>(ConfirmDialog, { name, set })
  if (source === undefined) return
  // A file may list as assumed a figure that the set does not have, and no row of the page could take that back.
  const assumed = assumedFields(set).map(({ path }) => path)
  const confirmed = withValue({ ...set, source, confirmed: true }, 'assumed', assumed.length > 0 ? assumed : undefined)
  useProjectStore().edit((project) => withSet(project, name, confirmed))
}

/** The ids of the circuits that the user gives an imported set to. Undefined on Cancel. */
async function askTakers(name: string): Promise<Set<string> | undefined> {
  const { say } = useLanguageStore()
  const ids = unassigned(useProjectStore().project)
  if (ids.size === 0) return ids
  const answer = await useDialogStore().ask({
    title: say.t('equipment.offer.title', { name }),
    text: say.t('equipment.offer.text', { count: ids.size }),
    answers: (['yes', 'no'] as const).map((value) => ({ value, label: say.t(`equipment.offer.${value}`) })),
  })
  return answer && (answer === 'yes' ? ids : new Set())
}

/** An imported set never replaces one of the same name. Among several, each has its own button to assign it. */
export async function importSets(): Promise<string | undefined> {
  const file = await pickFile('equipment')
  if (!file) return
  const projects = useProjectStore()
  const names: string[] = []
  const enlarged = readEquipment(file.bytes, file.name).reduce((project, [wanted, set]) => {
    const name = freeName(project, wanted)
    names.push(name)
    return withSet(project, name, set)
  }, projects.project)
  const [first = ''] = names
  const takers = names.length === 1 ? await askTakers(first) : new Set<string>()
  if (!takers) return
  projects.edit(() => assignSet(enlarged, first, takers))
  const text = useLanguageStore().say.t('equipment.imported', { names: names.join(', '), count: names.length })
  useNoticeStore().show({ tone: 'done', text })
  return first
}

export async function exportSet(name: string, set: EquipmentSet): Promise<void> {
  await exportFile(name, 'equipment', writeEquipment(set))
}
