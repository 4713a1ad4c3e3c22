import type { CodePage } from '../../project/code-pages'
import { InputError, type Problem } from '../../project/problems/problem'
import { decode } from '../../project/decode'
import { refuseIfTooLarge } from '../../project/read'
import { damaged, type Sheet, type SheetEntry } from '../sheet'
import { openDelimited } from './delimited'

const ZIP = [0x50, 0x4b, 0x03, 0x04]
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0]

async function openZipped(bytes: Uint8Array): Promise<SheetEntry[]> {
  const entries = (await import('./zip')).openZip(bytes)
  const content = entries.get('content.xml')
  // From LibreOffice 24.8, a password leaves nothing but the manifest and one encrypted entry.
  if (new TextDecoder().decode(entries.get('META-INF/manifest.xml')?.bytes()).includes('encryption-data')) {
    throw new InputError([{ cause: 'sheet.protected' }])
  }
  if (!content || entries.has('_rels/.rels')) return (await import('./xlsx')).openXlsx(entries)
  return (await import('./ods')).openOds(content, entries.get('styles.xml'))
}

/** Empty for markup that holds no table. */
async function openMarkup(text: string): Promise<SheetEntry[]> {
  if (/<(?:\w+:)?Workbook\b/.test(text.slice(0, 2000)) && !/<html\b/i.test(text.slice(0, 2000))) {
    return (await import('./xml-2003')).openXml2003(text)
  }
  return (await import('./html')).openHtml(text)
}

/** A code page is a guess, so an unusual one is told with a word to judge it by. */
function codePageNotes(whole: string, codePage: CodePage | undefined): Problem[] {
  if (codePage === undefined || codePage === 'Windows') return []
  const [text = ''] = /[A-Za-z]{0,30}\P{ASCII}\p{L}{0,30}/u.exec(whole) ?? []
  return [{ cause: 'file.codePage', terms: { codePage, text } }]
}

/** Each library fails on a broken file in its own way. Its words are passed on, for whoever must look into it. */
function refuse(error: unknown): never {
  throw error instanceof InputError ? error : damaged(error instanceof Error ? error.message : String(error))
}

function guarded(entry: SheetEntry): SheetEntry {
  let sheet: Sheet | undefined
  const load = (): Sheet => {
    try {
      return (sheet ??= entry.load())
    } catch (error) {
      return refuse(error)
    }
  }
  return { ...entry, load }
}

/** Text with a stray NUL is still text, and its reader says where that stands. */
function isBinary(start: string): boolean {
  const controls = start.replace(/\0+$/, '').match(/[^\P{Cc}\t\n\r]/gu) ?? []
  return start.includes('\0') && (controls.length > 2 + start.length / 50 || !/[\t;,|]/.test(start))
}

/** A file's sheets. Its content tells its format, whatever its name, and a workbook's reader is loaded only for one. */
export async function openSheets(bytes: Uint8Array): Promise<SheetEntry[]> {
  refuseIfTooLarge(bytes.length)
  const startsWith = (mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte)
  if (startsWith(ZIP)) return (await openZipped(bytes).catch(refuse)).map(guarded)
  if (startsWith(COMPOUND_FILE)) return import('./xls').then(({ openXls }) => openXls(bytes)).catch(refuse)
  const { text, codePage } = decode(bytes)
  const start = text.slice(0, 1000)
  const isText = !isBinary(start) && !/^\s*%PDF/.test(start)
  if (isText && !/^\s*<[?!a-z]/i.test(start)) return openDelimited(text, codePageNotes(text, codePage))
  const sheets = isText ? await openMarkup(text).catch(refuse) : []
  if (sheets.length === 0) throw new InputError([{ cause: 'sheet.notASpreadsheet' }])
  return sheets
}
