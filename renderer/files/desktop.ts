import { watch } from 'vue'
import type { DesktopEvent, DesktopHost } from '../../app/host'
import { useCommandStore } from '../stores/commands'
import { useDialogStore } from '../stores/dialogs'
import { useNoticeStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { useDocumentStore } from './document'
import { nativeMenu, RECENT } from './native-menu'
import { offerDrafts } from './offer-drafts'
import { openPath } from './open'
import { useRecoveryStore } from './recovery'
import { applyTypedText, mayLeaveProject } from './save'

let closing = false

async function closeWindow(host: DesktopHost): Promise<void> {
  if (closing) return
  closing = true
  try {
    await ((await mayLeaveProject()) ? host.close() : host.keepOpen())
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
  const request = await host.request()
  const { path, draftId } = request
  try {
    if (path !== undefined) await openPath(path)
    if (draftId !== undefined) await useRecoveryStore().recoverHere(draftId)
  } finally {
    await host.finishRequest(path)
  }
  if (request.offerDrafts) await offerDrafts()
}

let lastRequest: Promise<unknown> = Promise.resolve()

/** One at a time, or a file that is asked for while the page starts would be opened twice. */
function openRequestedInTurn(host: DesktopHost): Promise<void> {
  const opened = lastRequest.then(() => openRequested(host))
  lastRequest = opened.catch(() => undefined)
  return opened
}

function obey(host: DesktopHost, event: DesktopEvent): Promise<void> {
  if (event.type === 'close-requested') return closeWindow(host)
  if (event.type === 'requested') return openRequestedInTurn(host)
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
  const documents = useDocumentStore()
  const isBusy = (): boolean => useProjectStore().isOpen || useDialogStore().dialogs.length > 0
  watch([() => documents.path, isBusy], ([path, busy]) => host.setShown({ path, busy }), {
    immediate: true,
    flush: 'sync',
  })
  // Another window may have opened a file, recovered a draft or crashed.
  const refresh = (): Promise<unknown> => Promise.all([documents.refreshRecent(), useRecoveryStore().refresh()])
  addEventListener('focus', refresh)
  await Promise.all([openRequestedInTurn(host), refresh()])
}
