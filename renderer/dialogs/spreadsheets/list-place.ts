import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { OpenedFile } from '../../../app/host'
import { useDocumentStore } from '../../frame/files/document'
import { host } from '../../host'
import { useProjectStore } from '../../stores/project'

const keyOf = (projectPath: string): string => `binario.list:${projectPath}`

/** Where the open project's list is. The project file holds only its name: a folder belongs to one machine. */
export const useListPlace = defineStore('listPlace', () => {
  const projects = useProjectStore()
  const documents = useDocumentStore()
  const path = shallowRef<string>()

  watch(
    () => projects.openings,
    () => (path.value = undefined),
    { flush: 'sync' },
  )
  watch([path, () => documents.path], ([list, project]) => {
    if (list !== undefined && project !== undefined) localStorage.setItem(keyOf(project), list)
  })

  async function note(listPath: string): Promise<void> {
    path.value = listPath
    if (host.desktop) await host.rememberList(listPath)
  }

  /** Undefined where the list has to be asked for: it has moved, or the project has come from elsewhere. */
  async function read(): Promise<OpenedFile | undefined> {
    const known = path.value ?? (documents.path && localStorage.getItem(keyOf(documents.path)))
    if (!host.desktop || !known) return undefined
    const file = await host.readFile(known).catch(() => undefined)
    if (!file || file.name !== projects.project.source?.name) return undefined
    documents.protect(file)
    return file
  }

  return { note, read }
})
