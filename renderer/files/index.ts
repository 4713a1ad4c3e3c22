import { FilePlus2, FolderOpen, Save } from '@lucide/vue'
import { watchEffect } from 'vue'
import { FORMAT } from '../../calc/project/project'
import type { Feature } from '../feature'
import { host } from '../host'
import { useProjectStore } from '../stores/project'
import { connectDesktop } from './desktop'
import { openFrom } from './open'
import { mayLeaveProject, save, saveAs } from './save'
import { pickFile, projectStem } from './transfer'

function showDocumentState(): void {
  const projects = useProjectStore()
  watchEffect(() => {
    const name = `${projects.dirty ? '• ' : ''}${projects.fileName ?? projectStem()}`
    document.title = projects.isOpen ? `${name} – Binario` : 'Binario'
  })
  watchEffect(() => void host.setUnsaved(projects.dirty), { flush: 'sync' })
}

const opening = { menu: 'file', group: 'open', withoutProject: true } as const
const saving = { menu: 'file', group: 'save' } as const

export const feature: Feature = {
  commands: [
    {
      ...opening,
      id: 'file.new',
      label: 'files.new',
      icon: FilePlus2,
      // A browser keeps this shortcut for itself.
      shortcut: host.desktop ? 'Ctrl+N' : undefined,
      run: async () => (await mayLeaveProject()) && useProjectStore().open({ format: FORMAT, circuits: [] }),
    },
    {
      ...opening,
      id: 'file.open',
      label: 'files.open',
      icon: FolderOpen,
      shortcut: 'Ctrl+O',
      run: () => openFrom(() => pickFile('document')),
    },
    { ...saving, id: 'file.save', label: 'files.save', icon: Save, shortcut: 'Ctrl+S', run: save },
    { ...saving, id: 'file.saveAs', label: 'files.saveAs', shortcut: 'Ctrl+Shift+S', run: saveAs },
    {
      ...saving,
      id: 'file.close',
      label: 'files.close',
      shortcut: host.desktop ? 'Ctrl+W' : undefined,
      run: async () => (await mayLeaveProject()) && useProjectStore().close(),
    },
  ],
  start() {
    showDocumentState()
    if (host.desktop) void connectDesktop(host)
  },
}
