import { existsSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { app, dialog, type BrowserWindow } from 'electron'
import { refusal } from '../app/project/disk/failure'
import type { FileFilter, Question, SaveRequest } from '../app/host'

/** It throws where Documents is redirected to a server that is out of reach. The system then chooses. */
function documentsFolder(): string | undefined {
  try {
    return app.getPath('documents')
  } catch {
    return undefined
  }
}

/** The system's own dialogs, over one window. File dialogs start in the folder last used. */
export class Dialogs {
  private folder?: string

  constructor(private readonly window: BrowserWindow) {}

  startBeside(path: string): void {
    this.folder = dirname(path)
  }

  async chooseToOpen(title: string, filters: FileFilter[]): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      filters,
      defaultPath: this.folder ?? documentsFolder(),
      properties: ['openFile'],
    })
    const path = canceled ? undefined : filePaths[0]
    if (path !== undefined) this.startBeside(path)
    return path
  }

  async chooseToSave({ title, name, filters }: SaveRequest): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      filters,
      defaultPath: join(this.folder ?? documentsFolder() ?? '', basename(name)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled || !filePath) return undefined
    this.startBeside(filePath)
    const extensions = filters.flatMap((filter) => filter.extensions)
    if (extensions.includes(extname(filePath).slice(1).toLowerCase())) return filePath
    // Linux dialogs add no extension, and so have not asked about replacing the file that has one.
    const completed = filePath + extname(name)
    if (existsSync(completed)) throw refusal('disk.write.exists', completed)
    return completed
  }

  async ask({ message, detail, answers }: Question): Promise<number> {
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      title: app.name,
      message,
      detail,
      buttons: answers,
      defaultId: 0,
      cancelId: answers.length - 1,
      noLink: true,
    })
    return response
  }
}
