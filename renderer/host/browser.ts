import type { BrowserHost, FileFilter, FilePlace, SaveRequest } from '../../app/host'
import { browserDrafts } from './browser-drafts'
import { readPageFile } from './read-file'

/** A browser gives no sign that a download has ended, and needs the data until it has. */
const DOWNLOAD_LIFE_MS = 60_000

function chooseFile(filters: FileFilter[]): Promise<File | undefined> {
  const input = document.createElement('input')
  input.type = 'file'
  input.accept = filters.flatMap(({ extensions }) => extensions.map((extension) => `.${extension}`)).join()
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0]))
    input.addEventListener('cancel', () => resolve(undefined))
    input.click()
  })
}

async function download({ name, bytes }: SaveRequest): Promise<FilePlace> {
  const link = document.createElement('a')
  link.href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }))
  link.download = name
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE_MS)
  return { name }
}

const askBeforeLeaving = (event: BeforeUnloadEvent): void => event.preventDefault()

export function browserHost(): BrowserHost {
  return {
    desktop: false,
    ...browserDrafts(),
    async pickFile(_title, filters) {
      const file = await chooseFile(filters)
      return file && readPageFile(file)
    },
    readDropped: readPageFile,
    saveAs: download,
    async setUnsaved(unsaved) {
      if (unsaved) addEventListener('beforeunload', askBeforeLeaving)
      else removeEventListener('beforeunload', askBeforeLeaving)
    },
  }
}
