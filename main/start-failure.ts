import { app, dialog } from 'electron'
import { startFailure } from '../app/messages/catalogue/desktop/start-failure'
import { languageOf } from '../app/messages/entry'

/** Says why there is no window, or nothing in it. It works before the application is ready, and waits for the user. */
export function showStartFailure(cause: unknown): void {
  const language = languageOf(app.isReady() ? app.getLocale() : new Intl.DateTimeFormat().resolvedOptions().locale)
  const text = cause instanceof Error ? cause.message : String(cause)
  console.error(cause)
  dialog.showErrorBox(startFailure['shell.failed'][language], `${text}\n\n${startFailure['shell.advice'][language]}`)
}
