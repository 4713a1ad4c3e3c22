import { FilePlus2, FolderOpen, History, Save } from '@lucide/vue'
import { watchEffect } from 'vue'
import { FORMAT } from '../../calc/project/project'
import type { Command, Feature } from '../feature'
import { host } from '../host'
import { useDialogStore } from '../stores/dialogs'
import { useNoticeStore } from '../stores/notices'
import { useProjectStore } from '../stores/project'
import { deferred } from '../ui/deferred'
import { connectDesktop } from './desktop'
import { useDocumentStore } from './document'
import { acceptDrops } from './drop'
import { openFrom } from './open'
import RecentSection from './RecentSection.vue'
import { useRecoveryStore } from './recovery'
import { mayLeaveProject, save, saveAs } from './save'
import { pickFile, projectStem } from './transfer'

const RecentDialog = deferred(() => import('./RecentDialog.vue'))
const RecoveryDialog = deferred(() => import('./RecoveryDialog.vue'))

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

const openRecent: Command = {
  ...opening,
  id: 'file.recent',
  label: 'files.recent.open',
  icon: History,
  enabled: () => useDocumentStore().recent.length > 0,
  run: () => useDialogStore().open(RecentDialog),
}

async function resume(): Promise<void> {
  if (host.desktop) await connectDesktop(host)
  const recovery = useRecoveryStore()
  await recovery.refresh()
  if (recovery.left.length > 0) await useDialogStore().open(RecoveryDialog)
}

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
    ...(host.desktop ? [openRecent] : []),
    {
      ...opening,
      id: 'file.recover',
      label: 'files.recovery.open',
      enabled: () => useRecoveryStore().left.length > 0,
      run: () => useDialogStore().open(RecoveryDialog),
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
  // A browser never tells where a file is, so it cannot open one again.
  slots: host.desktop ? { recentFiles: RecentSection } : {},
  start() {
    showDocumentState()
    acceptDrops()
    useRecoveryStore().keepDrafts()
    resume().catch((error: unknown) => useNoticeStore().showError(error))
  },
}
