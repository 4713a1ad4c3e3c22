import type { InjectionKey } from 'vue'
import { questionWords } from '../../../app/checks/questions'
import type { Project } from '../../../calc/project/project'
import { byKind, isOpen, type Question } from '../../../calc/questions/question'
import { giveReason, takeImplied } from '../../../calc/edits/settle'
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

function ofOneKind(open: readonly Question[], edit: Edit): Settlement[] {
  const { say } = useLanguageStore()
  const first = open[0] as Question
  const take = (label: string, taken: readonly Question[]): Settlement => ({
    label,
    run() {
      edit((project) => takeImplied(project, taken))
      return true
    },
  })
  const explain = (label: string): Settlement => ({ label, run: () => askForReason(open, edit) })
  if (first.about === 'connection' && open.length === 1) {
    // Without choices, it waits for its station's name.
    if (!first.choices) return []
    const choices = first.choices.map((implied) => ({ ...first, implied }))
    const named = choices.map((choice) => take(questionWords(say, choice).answer ?? '', [choice]))
    return [...named, explain(say.t('settle.standsAlone'))]
  }
  const implied = open.filter((question) => question.implied !== undefined)
  const [answer, otherAnswer] = new Set(implied.map((question) => questionWords(say, question).answer))
  const count = implied.length
  const forAll =
    answer && !otherAnswer ? say.t('settle.forMany', { answer, count }) : say.t('settle.takeAll', { count })
  const forOne = answer ?? say.t('settle.take', { implied: questionWords(say, first).implied })
  return [
    ...(count > 0 ? [take(open[1] ? forAll : forOne, implied)] : []),
    explain(open[1] ? say.t('settle.giveReasonAll', { count: open.length }) : say.t('settle.giveReason')),
  ]
}

/** The ways to settle some questions, or to go back on a reason. Unlike questions never share an answer. */
export function settlements(questions: readonly Question[], edit: Edit = useProjectStore().edit): Settlement[] {
  const { say } = useLanguageStore()
  const open = questions.filter(isOpen)
  const kinds = byKind(open.length > 0 ? open : questions)
  return kinds.flatMap((alike) => {
    const own =
      open.length > 0
        ? ofOneKind(alike, edit)
        : [{ label: say.t('settle.changeReason'), run: () => askForReason(alike, edit) }]
    const { title } = questionWords(say, alike[0] as Question)
    return kinds[1]
      ? own.map(({ label, run }) => ({ label: say.t('settle.ofKind', { title, answer: label }), run }))
      : own
  })
}
