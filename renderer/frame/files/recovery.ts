import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { LeftDraft } from '../../../app/host'
import { readProject } from '../../../app/project/read'
import { writeProject } from '../../../app/project/write'
import { host } from '../../host'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useDocumentStore } from './document'
import { mayLeaveProject } from './save'
import { projectStem } from './transfer'

/** Soon after an edit, but seldom enough that writing out a very large project does not hold up typing. */
const delayMs = (circuitCount: number): number => 300 + circuitCount / 10

/** Keeps a draft of unsaved work, and offers back those that a crash has left. */
export const useRecoveryStore = defineStore('recovery', () => {
  const projects = useProjectStore()
  const documents = useDocumentStore()
  const left = shallowRef<LeftDraft[]>([])
  let timer: ReturnType<typeof setTimeout> | undefined
  let warned = false

  function keepNow(): Promise<void> {
    const name = projects.fileName ?? projectStem()
    return host.keepDraft({ name, path: documents.path, text: writeProject(projects.project) })
  }

  function warnOnce(error: unknown): void {
    if (!warned) useNoticeStore().showError(error, useLanguageStore().say.t('files.recovery.notKept'))
    warned = true
  }

  function follow(): void {
    if (projects.dirty) {
      timer ??= setTimeout(() => {
        timer = undefined
        keepNow().catch(warnOnce)
      }, delayMs(projects.project.circuits.length))
    } else {
      clearTimeout(timer)
      timer = undefined
      host.discardDraft().catch(warnOnce)
    }
  }

  function keepDrafts(): void {
    watch(() => [projects.project, projects.dirty, documents.path], follow)
  }

  async function refresh(): Promise<void> {
    left.value = await host.leftDrafts()
  }

  async function discard(id: string): Promise<void> {
    await host.discardDraft(id)
    await refresh()
  }

  async function recoverHere(id: string): Promise<void> {
    if (!(await mayLeaveProject())) return
    const { name, path, text } = await host.readDraft(id)
    projects.open(readProject(new TextEncoder().encode(text)).project, { name, unsaved: true })
    documents.path = path
    // The old draft goes only once this window has one of its own.
    await keepNow().then(() => discard(id), warnOnce)
  }

  /** Beside the open project, unless it is that project's own draft: a crash may have taken several windows. */
  async function recover({ id, path }: LeftDraft): Promise<void> {
    const isOwn = path !== undefined && path === documents.path
    if (!host.desktop || !projects.isOpen || isOwn) return recoverHere(id)
    await host.newWindow(id)
    left.value = left.value.filter((draft) => draft.id !== id)
  }

  return { left, keepDrafts, refresh, discard, recover, recoverHere }
})
