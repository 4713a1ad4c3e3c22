import { watch } from 'vue'
import type { DesktopEvent, DesktopHost } from '../../app/host'
import { useCommandStore } from '../stores/commands'
import { useDialogStore } from '../stores/dialogs'
import { useNoticeStore } from '../stores/notices'
import { useDocumentStore } from './document'
import { nativeMenu, RECENT } from './native-menu'
import { openPath } from './open'
import { applyTypedText, mayLeaveProject } from './save'

let closing = false

async function closeWindow(host: DesktopHost): Promise<void> {
  if (closing) return
  closing = true
  try {
    if (await mayLeaveProject()) await host.close()
  } finally {
    closing = false
  }
}

/** A dialog belongs to the project that it was opened on, so no other may take that project's place under it. */
function dialogsClosed(): Promise<void> {
  const isFree = (): boolean => useDialogStore().dialogs.length === 0
  return new Promise((resolve) => (isFree() ? resolve() : watch(isFree, () => resolve(), { once: true })))
}

async function openRequested(host: DesktopHost): Promise<void> {
  await dialogsClosed()
  const path = await host.takeRequestedPath()
  if (path !== undefined) await openPath(path)
}

function obey(host: DesktopHost, event: DesktopEvent): Promise<void> {
  if (event.type === 'close-requested') return closeWindow(host)
  if (event.type === 'file-requested') return openRequested(host)
  if (event.id.startsWith(RECENT)) return openPath(event.id.slice(RECENT.length))
  applyTypedText()
  return useCommandStore().run(event.id)
}

/** Keeps the native menu up to date, obeys it and the system, and opens the file that Binario was started on. */
export async function connectDesktop(host: DesktopHost): Promise<void> {
  host.listen((event) => void obey(host, event).catch((error: unknown) => useNoticeStore().showError(error)))
  // Compared as text, so that the many changes that leave the menu as it was do not rebuild it.
  watch(
    () => JSON.stringify(nativeMenu()),
    () => host.setMenu(nativeMenu()),
    { immediate: true },
  )
  await useDocumentStore().refreshRecent()
  await openRequested(host)
}
