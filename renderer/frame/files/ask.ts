import { host } from '../../host'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import type { Question } from '../../ui/question'

/** Asks in the system's own dialog, or in a browser within the page. Undefined for Cancel. */
export async function ask<Value extends string>(question: Question<Value>): Promise<Value | undefined> {
  if (!host.desktop) return useDialogStore().ask(question)
  const { title, text, answers } = question
  const labels = [...answers.map(({ label }) => label), useLanguageStore().say.t('window.cancel')]
  return answers[await host.ask({ message: title, detail: text, answers: labels })]?.value
}
