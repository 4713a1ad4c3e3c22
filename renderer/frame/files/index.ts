import { AppWindow, FilePlus2, FolderOpen, History, Save } from '@lucide/vue'
import { watchEffect } from 'vue'
import type { DesktopHost } from '../../../app/host'
import type { Command, Feature } from '../../feature'
import { host } from '../../host'
import { askBlankProject } from '../../dialogs/office/actions'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { deferred } from '../../ui/deferred'
import { connectDesktop } from './desktop'
import { useDocumentStore } from './document'
import { acceptDrops } from './drop'
import { offerDrafts } from './offer-drafts'
import { openFrom } from './open'
import RecentSection from './RecentSection.vue'
import { useRecoveryStore } from './recovery'
import { mayLeaveProject, save, saveAs } from './save'
import { filterFor, pickFile, projectStem } from './transfer'

const RecentDialog = deferred(() => import('./RecentDialog.vue'))

function showDocumentState(): void {
  const projects = useProjectStore()
  watchEffect(() => {
    const name = `${projects.dirty ? '• ' : ''}${projects.fileName ?? projectStem()}`
    document.title = projects.isOpen ? `${name} – Binario` : 'Binario'
  })
  watchEffect(() => void host.setUnsaved(projects.dirty), { flush: 'sync' })
}

async function newProject(): Promise<void> {
  const blank = await askBlankProject()
  if (blank && (await mayLeaveProject())) useProjectStore().open(blank)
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

const windowCommands = (desktop: DesktopHost): Command[] => [
  {
    ...opening,
    group: 'window',
    id: 'file.newWindow',
    label: 'files.window.new',
    icon: AppWindow,
    shortcut: 'Ctrl+Shift+N',
    run: () => desktop.newWindow(),
  },
  {
    ...opening,
    group: 'window',
    id: 'file.openBeside',
    label: 'files.window.open',
    shortcut: 'Ctrl+Shift+O',
    run: () => desktop.pickForNewWindow(useLanguageStore().say.t('files.open.title'), [filterFor('document')]),
  },
]

export const feature: Feature = {
  commands: [
    {
      ...opening,
      id: 'file.new',
      label: 'files.new',
      icon: FilePlus2,
      // A browser keeps this shortcut for itself.
      shortcut: host.desktop ? 'Ctrl+N' : undefined,
      run: newProject,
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
      run: offerDrafts,
    },
    ...(host.desktop ? windowCommands(host) : []),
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
    const resumed = host.desktop ? connectDesktop(host) : offerDrafts()
    resumed.catch((error: unknown) => useNoticeStore().showError(error))
  },
}
