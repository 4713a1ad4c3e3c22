import { readEquipment, writeEquipment } from './file'
import { copyOfSet, deleteSet, freeName, renameSet, setUsage, withSet } from './sets'
import { ILLUSTRATIVE_EQUIPMENT, type EquipmentSet } from '../../calc/project/equipment'
import { exportFile, pickFile } from '../files/transfer'
import { useDialogStore } from '../stores/dialogs'
import { useLanguageStore } from '../stores/language'
import { useNoticeStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import ConfirmDialog from './ConfirmDialog.vue'
import NameDialog from './NameDialog.vue'

// Each asks what it needs, then makes one edit. Those that name a set give that name, or undefined if cancelled.

export async function askNewSet(
  model: EquipmentSet = ILLUSTRATIVE_EQUIPMENT,
  modelName?: string,
): Promise<string | undefined> {
  const { say } = useLanguageStore()
  const projects = useProjectStore()
  const name = await useDialogStore().open<string>(NameDialog, {
    title: say.t('equipment.new'),
    action: say.t('equipment.create'),
    proposed: freeName(projects.project, modelName ?? say.t('equipment.newName')),
    hint: modelName === undefined ? say.t('equipment.newHint') : say.t('equipment.copyHint', { name: modelName }),
  })
  if (name !== undefined) projects.edit((project) => withSet(project, name, copyOfSet(model)))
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
  const newName = await useDialogStore().open<string>(NameDialog, props)
  if (newName !== undefined) useProjectStore().edit((project) => renameSet(project, name, newName))
  return newName
}

export async function askDelete(name: string): Promise<void> {
  const { say } = useLanguageStore()
  const projects = useProjectStore()
  const count = setUsage(projects.project).get(name) ?? 0
  const question = {
    title: say.t('equipment.deleteTitle', { name }),
    text: say.t('equipment.deleteText', { count }),
    answers: [{ value: 'delete', label: say.t('window.delete'), danger: true }],
  }
  if (count === 0 || (await useDialogStore().ask(question))) projects.edit((project) => deleteSet(project, name))
}

export async function askConfirm(name: string, set: EquipmentSet): Promise<void> {
  const source = await useDialogStore().open<string>(ConfirmDialog, { name, set })
  if (source !== undefined)
    useProjectStore().edit((project) => withSet(project, name, { ...set, source, confirmed: true }))
}

/** An imported set never replaces one of the same name. */
export async function importSets(): Promise<string | undefined> {
  const file = await pickFile('equipment')
  if (!file) return
  const sets = readEquipment(file.bytes, file.name)
  const names: string[] = []
  useProjectStore().edit((before) =>
    sets.reduce((project, [wanted, set]) => {
      const name = freeName(project, wanted)
      names.push(name)
      return withSet(project, name, set)
    }, before),
  )
  const text = useLanguageStore().say.t('equipment.imported', { names: names.join(', '), count: names.length })
  useNoticeStore().show({ tone: 'done', text })
  return names[0]
}

export async function exportSet(name: string, set: EquipmentSet): Promise<void> {
  await exportFile(name, 'equipment', writeEquipment(set))
}
