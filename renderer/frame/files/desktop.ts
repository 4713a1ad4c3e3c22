import { watch } from 'vue'
import type { DesktopEvent, DesktopHost } from '../../../app/host'
import { useCommandStore } from '../../stores/commands'
import { useDialogStore } from '../../stores/dialogs'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { painted } from '../../ui/deferred'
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

const isBusy = (): boolean => useProjectStore().isOpen || useDialogStore().dialogs.length > 0

/** A slow disk must not keep the window empty. */
const LONGEST_BLANK_MS = 1000

/** Resolves when the file that Binario was started on is open, so that no start screen is drawn only to be replaced. */
export function firstScreenKnown(): Promise<unknown> {
  return Promise.race([
    lastRequest,
    new Promise((resolve) => watch(isBusy, resolve, { once: true, flush: 'sync' })),
    new Promise((resolve) => setTimeout(resolve, LONGEST_BLANK_MS)),
  ])
}

/** Opens the file that Binario was started on, keeps the native menu up to date, and obeys it and the system. */
export async function connectDesktop(host: DesktopHost): Promise<void> {
  const showError = (error: unknown): void => useNoticeStore().showError(error)
  const documents = useDocumentStore()
  host.listen((event) => void obey(host, event).catch(showError))
  documents.refreshRecent().catch(showError)
  openRequestedInTurn(host).catch(showError)
  watch([() => documents.path, isBusy], ([path, busy]) => host.setShown({ path, busy }), {
    immediate: true,
    flush: 'sync',
  })

  await firstScreenKnown().then(painted)
  // Compared as text, so that the many changes that leave the menu as it was do not rebuild it.
  watch(
    () => JSON.stringify(nativeMenu()),
    () => host.setMenu(nativeMenu()),
    { immediate: true },
  )
  // Another window may have opened a file, recovered a draft or crashed.
  addEventListener('focus', () => Promise.all([documents.refreshRecent(), useRecoveryStore().refresh()]))
  await useRecoveryStore().refresh()
}
