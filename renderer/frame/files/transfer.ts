import type { FileFilter, FilePlace, OpenedFile } from '../../../app/host'
import { host } from '../../host'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { useProjectStore } from '../../stores/project'
import { useUnappliedStore } from '../../stores/unapplied'
import { useDocumentStore } from './document'
import { safeFileName, withoutExtension } from '../../../app/project/file-name'

const SPREADSHEETS = ['xlsx', 'xls', 'xlsm', 'ods', 'csv', 'tsv', 'txt']

const EXTENSIONS = {
  document: ['binario', 'pdf', 'p7m', ...SPREADSHEETS],
  revision: ['binario', 'pdf', 'p7m'],
  project: ['binario'],
  spreadsheet: SPREADSHEETS,
  pdf: ['pdf'],
  xlsx: ['xlsx'],
  csv: ['csv'],
  dxf: ['dxf'],
  svg: ['svg'],
  equipment: ['json', 'binario'],
  office: ['json'],
  image: ['png', 'jpg', 'jpeg'],
  netlist: ['cir'],
}

export type FileKind = keyof typeof EXTENSIONS

export function filterFor(kind: FileKind): FileFilter {
  return { name: useLanguageStore().say.t(`files.kind.${kind}`), extensions: EXTENSIONS[kind] }
}

/** Asks for a file to read. Undefined if the user cancels; an `InputError` if it cannot be read. */
export async function pickFile(kind: FileKind): Promise<OpenedFile | undefined> {
  const file = await host.pickFile(useLanguageStore().say.t('files.open.title'), [filterFor(kind)])
  if (file && kind !== 'equipment' && kind !== 'office') useDocumentStore().protect(file)
  return file
}

/** The open project's file name or title with no extension, to name its exports after. */
export function projectStem(): string {
  const { fileName, project } = useProjectStore()
  if (fileName !== null) return withoutExtension(fileName)
  return project.title?.trim() || useLanguageStore().say.t('files.untitled')
}

/**
 * The way out of every export: asks where, writes safely, and says that it has. The kind's extension is added to
 * `name` if it lacks it. Undefined if the user cancels; an `InputError` if it cannot be written.
 */
export async function exportFile(
  name: string,
  kind: FileKind,
  content: Uint8Array | string,
): Promise<FilePlace | undefined> {
  if (!(await useUnappliedStore().mayLeaveOut())) return undefined
  const { say } = useLanguageStore()
  const documents = useDocumentStore()
  const [extension = ''] = EXTENSIONS[kind]
  const place = await host.saveAs({
    title: say.t('files.export.title'),
    name: safeFileName(name, extension),
    filters: [{ ...filterFor(kind), extensions: [extension] }],
    bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    inputs: documents.inputs(),
  })
  if (!place) return undefined
  documents.noteExport(place)
  const text = say.t(host.desktop ? 'files.exported' : 'files.downloaded', { name: place.path ?? place.name })
  useNoticeStore().show({ tone: 'done', text })
  return place
}
