import { FileDown, FileInput, FileSpreadsheet, RefreshCw } from '@lucide/vue'
import type { Feature } from '../../feature'
import { pickFile } from '../../frame/files/transfer'
import { exportProject, saveTemplate } from './export'
import { previewImport, updateFromList } from './preview'

async function importSpreadsheet(): Promise<void> {
  const file = await pickFile('spreadsheet')
  if (file) await previewImport(file)
}

const inMenu = { menu: 'file', group: 'spreadsheet' } as const

export const feature: Feature = {
  commands: [
    {
      ...inMenu,
      id: 'import.spreadsheet',
      label: 'import.command',
      icon: FileInput,
      shortcut: 'Ctrl+I',
      withoutProject: true,
      run: importSpreadsheet,
    },
    {
      ...inMenu,
      id: 'import.update',
      label: 'update.command',
      icon: RefreshCw,
      shortcut: 'Ctrl+U',
      run: updateFromList,
    },
    { ...inMenu, id: 'export.xlsx', label: 'export.xlsx', icon: FileSpreadsheet, run: () => exportProject('xlsx') },
    { ...inMenu, id: 'export.csv', label: 'export.csv', icon: FileDown, run: () => exportProject('csv') },
    { ...inMenu, id: 'export.template', label: 'export.template', withoutProject: true, run: saveTemplate },
  ],
}
