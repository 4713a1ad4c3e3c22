import { questionWords } from '../../app/checks/questions'
import { isOpen, type Question } from '../../calc/questions/question'
import { giveReason, takeImplied } from '../../calc/questions/settle'
import { useDialogStore } from '../stores/dialogs'
import { useLanguageStore } from '../stores/language'
import { useProjectStore } from '../stores/project'
import { deferred } from '../ui/deferred'

const ReasonDialog = deferred(() => import('./ReasonDialog.vue'))

export interface Settlement {
  label: string
  /** One undo step. False if the user backs out. */
  run(): boolean | Promise<boolean>
}

async function askForReason(questions: readonly Question[]): Promise<boolean> {
  const reason = await useDialogStore().open<string>(ReasonDialog, { questions })
  if (reason !== undefined) useProjectStore().edit((project) => giveReason(project, questions, reason))
  return reason !== undefined
}

/** The ways to settle some questions of the open project together, or to go back on a reason. */
export function settlements(questions: readonly Question[]): Settlement[] {
  const { say } = useLanguageStore()
  const open = questions.filter(isOpen)
  const [first, second] = open
  if (!first) return questions[0] ? [{ label: say.t('settle.changeReason'), run: () => askForReason(questions) }] : []
  const implied = open.filter((question) => question.implied !== undefined)
  const take: Settlement = {
    label: second
      ? say.t('settle.takeAll', { count: implied.length })
      : say.t('settle.take', { implied: questionWords(say, first).implied }),
    run() {
      useProjectStore().edit((project) => takeImplied(project, implied))
      return true
    },
  }
  const explain: Settlement = {
    label: second ? say.t('settle.giveReasonAll', { count: open.length }) : say.t('settle.giveReason'),
    run: () => askForReason(open),
  }
  return implied.length > 0 ? [take, explain] : [explain]
}
