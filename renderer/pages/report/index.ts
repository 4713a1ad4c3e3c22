import { FileText, Stamp } from '@lucide/vue'
import type { Feature } from '../../feature'
import { deferred } from '../../ui/deferred'
import { openReportDialog } from './open'

const TitleBlockPage = deferred(() => import('./TitleBlockPage.vue'))

export { openReportDialog }

export const feature: Feature = {
  commands: [
    {
      id: 'report.export',
      label: 'report.command',
      menu: 'file',
      group: 'export',
      icon: FileText,
      shortcut: 'Ctrl+P',
      run: () => openReportDialog(),
    },
  ],
  pages: [
    {
      id: 'title-block',
      label: 'report.titleBlock.page',
      icon: Stamp,
      component: TitleBlockPage,
      menu: 'view',
      inUse: ({ titleBlock }) => titleBlock !== undefined,
    },
  ],
}
