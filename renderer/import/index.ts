import { FileDown, FileInput, FileSpreadsheet, RefreshCw } from '@lucide/vue'
import { writeCsv, writeTemplate, writeWorkbook } from '../../app/spreadsheet/write'
import type { Feature } from '../feature'
import { applyTypedText } from '../files/save'
import { exportFile, pickFile, projectStem } from '../files/transfer'
import { useLanguageStore } from '../stores/language'
import { useVerificationStore } from '../stores/verification'
import { previewImport, updateFromList } from './preview'

async function importSpreadsheet(): Promise<void> {
  const file = await pickFile('spreadsheet')
  if (file) await previewImport(file)
}

async function exportProject(kind: 'xlsx' | 'csv'): Promise<void> {
  applyTypedText()
  const settled = await useVerificationStore().settled()
  if (!settled) return
  const write = kind === 'xlsx' ? writeWorkbook : writeCsv
  await exportFile(projectStem(), kind, await write(settled.project, settled.verification, useLanguageStore().say))
}

async function saveTemplate(): Promise<void> {
  const { say } = useLanguageStore()
  await exportFile(say.t('export.templateName'), 'xlsx', await writeTemplate(say))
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
