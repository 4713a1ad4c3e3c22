import { host } from '../../host'
import { useDialogStore } from '../../stores/dialogs'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import './drop.css'
import { openFrom } from './open'

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true
const isFree = (): boolean => useDialogStore().dialogs.length === 0
const hideHint = (): void => void delete document.body.dataset.dropHint

function hover(event: DragEvent): void {
  if (!carriesFiles(event)) return
  // Left to itself, a browser would leave the page to show the file.
  event.preventDefault()
  if (event.dataTransfer) event.dataTransfer.dropEffect = isFree() ? 'copy' : 'none'
  if (isFree()) document.body.dataset.dropHint = useLanguageStore().say.t('files.drop')
}

function drop(event: DragEvent): void {
  hideHint()
  if (!carriesFiles(event)) return
  event.preventDefault()
  const [file, another] = event.dataTransfer?.files ?? []
  if (!file || !isFree()) return
  if (another) useNoticeStore().show({ tone: 'info', text: useLanguageStore().say.t('files.drop.several') })
  else void openFrom(() => host.readDropped(file))
}

/** A file dropped anywhere on the window is opened. */
export function acceptDrops(): void {
  addEventListener('dragover', hover)
  addEventListener('dragleave', (event) => event.relatedTarget === null && hideHint())
  addEventListener('drop', drop)
}
