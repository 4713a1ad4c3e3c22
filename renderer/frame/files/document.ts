import { defineStore } from 'pinia'
import { ref, shallowRef, watch } from 'vue'
import type { FilePlace } from '../../../app/host'
import { host } from '../../host'
import { useProjectStore } from '../../stores/project'

/** Where the open project lives on disk, and which files it came from. */
export const useDocumentStore = defineStore('document', () => {
  const projects = useProjectStore()
  /** What Save writes to. Undefined for a project that is new or came from another kind of file, and in a browser. */
  const path = ref<string>()
  const recent = shallowRef<Required<FilePlace>[]>([])
  const read = new Set<string>()
  const exported = new Set<string>()

  watch(
    () => projects.openings,
    () => (path.value = undefined),
    { flush: 'sync' },
  )

  async function refreshRecent(): Promise<void> {
    if (host.desktop) recent.value = await host.recentFiles()
  }

  async function clearRecent(): Promise<void> {
    if (host.desktop) await host.clearRecentFiles()
    recent.value = []
  }

  /** Ties the open project to the file that was just read or written. */
  async function attach(place: FilePlace): Promise<void> {
    path.value = place.path
    if (!host.desktop || place.path === undefined) return
    await host.markOpened(place.path)
    await refreshRecent()
  }

  /** Keeps exports off a file that was read. One that Binario exported itself may go to Excel and back, and be replaced. */
  function protect({ path: source }: FilePlace): void {
    if (source !== undefined && !exported.has(source)) read.add(source)
  }

  function noteExport({ path: target }: FilePlace): void {
    if (target !== undefined) exported.add(target)
  }

  const inputs = (): string[] => (path.value === undefined ? [...read] : [path.value, ...read])

  return { path, recent, refreshRecent, clearRecent, attach, protect, noteExport, inputs }
})
