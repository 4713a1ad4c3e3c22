import type { InjectionKey } from 'vue'
import { questionWords } from '../../../app/checks/questions'
import type { Project } from '../../../calc/project/project'
import { isOpen, type Question } from '../../../calc/questions/question'
import { giveReason, takeImplied } from '../../../calc/questions/settle'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'
import { deferred } from '../../ui/deferred'

const ReasonDialog = deferred(() => import('./ReasonDialog.vue'))

type Edit = (change: (project: Project) => Project) => void

/** Provided by a view whose questions are not those of the open project. */
export const OWN_EDIT: InjectionKey<Edit> = Symbol('edit')

export interface Settlement {
  label: string
  /** One undo step. False if the user backs out. */
  run(): boolean | Promise<boolean>
}

async function askForReason(questions: readonly Question[], edit: Edit): Promise<boolean> {
  const reason = await useDialogStore().open<string>(ReasonDialog, { questions })
  if (reason !== undefined) edit((project) => giveReason(project, questions, reason))
  return reason !== undefined
}

/** The ways to settle some questions together, or to go back on a reason. */
export function settlements(questions: readonly Question[], edit: Edit = useProjectStore().edit): Settlement[] {
  const { say } = useLanguageStore()
  const open = questions.filter(isOpen)
  const [first, second] = open
  if (!first)
    return questions[0] ? [{ label: say.t('settle.changeReason'), run: () => askForReason(questions, edit) }] : []
  const implied = open.filter((question) => question.implied !== undefined)
  const take: Settlement = {
    label: second
      ? say.t('settle.takeAll', { count: implied.length })
      : say.t('settle.take', { implied: questionWords(say, first).implied }),
    run() {
      edit((project) => takeImplied(project, implied))
      return true
    },
  }
  const explain: Settlement = {
    label: second ? say.t('settle.giveReasonAll', { count: open.length }) : say.t('settle.giveReason'),
    run: () => askForReason(open, edit),
  }
  return implied.length > 0 ? [take, explain] : [explain]
}
