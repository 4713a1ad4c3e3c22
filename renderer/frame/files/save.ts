import type { FilePlace } from '../../../app/host'
import { readProject } from '../../../app/project/read'
import { writeProject } from '../../../app/project/write'
import { host } from '../../host'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { ask } from './ask'
import { useDocumentStore } from './document'
import { safeFileName } from '../../../app/project/file-name'
import { filterFor, projectStem } from './transfer'

type Write = (bytes: Uint8Array) => Promise<FilePlace | undefined>

let lastSave: Promise<unknown> = Promise.resolve()

function toChosenFile(bytes: Uint8Array): Promise<FilePlace | undefined> {
  return host.saveAs({
    title: useLanguageStore().say.t('files.save.title'),
    name: safeFileName(projectStem(), 'binario'),
    filters: [filterFor('project')],
    bytes,
    // Choosing a project file and confirming its replacement is what Save as is for.
    inputs: useDocumentStore()
      .inputs()
      .filter((path) => !/\.binario$/i.test(path)),
  })
}

async function toOwnFile(bytes: Uint8Array): Promise<FilePlace | undefined> {
  const { path } = useDocumentStore()
  const name = useProjectStore().fileName
  if (!host.desktop || path === undefined || name === null) return toChosenFile(bytes)
  if ((await host.save(path, bytes, false)) === 'saved') return { name, path }

  const { say } = useLanguageStore()
  const answer = await ask({
    title: say.t('files.changed.title', { name }),
    text: say.t('files.changed.text'),
    answers: [
      { value: 'copy', label: say.t('files.saveAs') },
      { value: 'overwrite', label: say.t('files.changed.overwrite'), danger: true },
    ],
  })
  if (answer !== 'overwrite') return answer && toChosenFile(bytes)
  await host.save(path, bytes, true)
  return { name, path }
}

/** The time to learn that a file will not open, as one past the size limit, is while the project is still on screen. */
function warnIfUnreadable(bytes: Uint8Array): void {
  try {
    readProject(bytes)
  } catch (error) {
    useNoticeStore().showError(error, useLanguageStore().say.t('files.save.unreadable'))
  }
}

async function writeOpenProject(write: Write): Promise<boolean> {
  const projects = useProjectStore()
  const { say } = useLanguageStore()
  const { project, openings } = projects
  try {
    const bytes = new TextEncoder().encode(writeProject(project))
    const place = await write(bytes)
    if (!place) return false
    if (projects.openings === openings) {
      projects.markSaved(project, place.name)
      await useDocumentStore().attach(place)
    }
    const text = say.t(host.desktop ? 'files.saved' : 'files.downloaded', { name: place.name })
    useNoticeStore().show({ tone: 'done', text })
    warnIfUnreadable(bytes)
    return true
  } catch (error) {
    useNoticeStore().showError(error, say.t('files.save.failed'))
    return false
  }
}

/** One save at a time, so that an earlier one never lands on top of a later. */
function inTurn(write: Write): Promise<boolean> {
  const saved = lastSave.then(() => writeOpenProject(write))
  lastSave = saved
  return saved
}

/** False if the project was not saved: the user cancelled, or has been told why. */
export const save = (): Promise<boolean> => inTurn(toOwnFile)
export const saveAs = (): Promise<boolean> => inTurn(toChosenFile)

/** Leaving a box applies the text that is still in it. */
export function applyTypedText(): void {
  const focused = document.activeElement
  if (!(focused instanceof HTMLElement)) return
  focused.blur()
  focused.focus()
}

/** Call before replacing the open project. It offers to save, and is false if the user would rather stay. */
export async function mayLeaveProject(): Promise<boolean> {
  applyTypedText()
  await lastSave
  const projects = useProjectStore()
  if (!projects.dirty) return true
  const { say } = useLanguageStore()
  const answer = await ask({
    title: say.t('files.unsaved.title', { name: safeFileName(projectStem(), 'binario') }),
    text: say.t('files.unsaved.text'),
    answers: [
      { value: 'save', label: say.t('files.save') },
      { value: 'discard', label: say.t('files.unsaved.discard'), danger: true },
    ],
  })
  // The user can go on editing while a slow disk is written.
  return answer === 'discard' || (answer === 'save' && (await save()) && mayLeaveProject())
}
