import { FORMAT, type Project } from '../../../calc/project/project'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { deferred } from '../../ui/deferred'
import { defaultsWords, withDefaults, type OfficeDefaults } from './defaults'
import { savedDefaults } from './saved'

const OfficeDialog = deferred(() => import('./OfficeDialog.vue'))

/** Shows the saved defaults, or those of a colleague's file, which replace them only if the user saves. */
export async function editDefaults(received?: OfficeDefaults): Promise<void> {
  await useDialogStore().open(OfficeDialog, { received })
}

/** A project with no circuit, with the office's defaults if there are any and the user wants them. Undefined on Cancel. */
export async function askBlankProject(): Promise<Project | undefined> {
  const { say } = useLanguageStore()
  const blank: Project = { format: FORMAT, circuits: [] }
  const office = savedDefaults()
  const contents = defaultsWords(say, office)
  if (contents === '') return blank
  const answer = await useDialogStore().ask({
    title: say.t('office.offer.title'),
    text: say.t('office.offer.text', { contents }),
    answers: [
      { value: 'with', label: say.t('office.offer.with') },
      { value: 'without', label: say.t('office.offer.without') },
    ],
  })
  return answer && (answer === 'with' ? withDefaults(blank, office) : blank)
}
