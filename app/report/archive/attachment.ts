import { md5 } from '@noble/hashes/legacy.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { LIMITS } from '../../project/problems/limits'
import { inflate } from '../bytes'
import { refuse } from './refuse'

// A signature, a comment or another program's save may rebuild a PDF's cross-references and pack its objects, but a
// stream always stands in the open, after its own dictionary. So the project is found by its media type.

export const PROJECT_MEDIA_TYPE = 'application/vnd.binario+json'

const MARKER = /\/Subtype\s*\/application#2Fvnd(?:\.|#2E)binario(?:\+|#2B)json/gi
/** The 16 bytes of an MD5 as a hexadecimal string. Reports of Binario 0.1.0 have its 32 digits as text. */
const CHECKSUM = /\/CheckSum\s*[<(]([\da-f]{32})[>)]/i
/** How far from the marker the rest of its dictionary may lie. */
const REACH = 1024
/** More than any honest merge of reports holds, and few enough to unpack within the time that a refusal may take. */
const MOST_COPIES = 4

/** One character for each byte, so that positions in the text are positions in the file. */
const asText = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes)

function refuseAsTooLarge(): never {
  refuse('file.tooLarge', { limitMb: LIMITS.fileBytes / 2 ** 20 })
}

function streamAt(pdf: Uint8Array, text: string, marker: number): Uint8Array {
  const opening = /stream\r?\n/.exec(text.slice(marker, marker + REACH)) ?? refuse('report.pdf.damaged')
  const start = marker + opening.index + opening[0].length
  const before = text.slice(Math.max(0, marker - REACH), start)
  const dictionary = before.slice(Math.max(0, before.lastIndexOf('obj')))
  const length = /\/Length\s+(\d+)\s*[/>]/.exec(dictionary)?.[1]
  const end = length === undefined ? text.indexOf('endstream', start) : start + Number(length)
  if (end < start || end > pdf.length) refuse('report.pdf.damaged')
  const stored = pdf.subarray(start, end)
  const bytes = dictionary.includes('/FlateDecode') ? inflate(stored, LIMITS.fileBytes) : stored
  if (bytes === 'tooLarge') refuseAsTooLarge()
  const checksum = CHECKSUM.exec(dictionary)?.[1]?.toLowerCase()
  if (bytes === 'damaged' || (checksum && checksum !== bytesToHex(md5(bytes)))) refuse('report.pdf.damaged')
  return bytes
}

/** The `.binario` file that a report carries. Throws an `InputError` for a PDF that has none, or not just one. */
export function projectBytesFromPdf(pdf: Uint8Array): Uint8Array {
  if (pdf.length > LIMITS.fileBytes) refuseAsTooLarge()
  const text = asText(pdf)
  let project: Uint8Array | undefined
  let copies = 0
  for (const { index } of text.matchAll(MARKER)) {
    if (/\/Encrypt\s+\d+\s+\d+\s+R/.test(text)) refuse('report.pdf.encrypted')
    const copy = streamAt(pdf, text, index)
    const differs = project && (project.length !== copy.length || project.some((byte, at) => byte !== copy[at]))
    if (differs || ++copies > MOST_COPIES) refuse('report.pdf.several')
    project = copy
  }
  return project ?? refuse(text.includes('%%EOF') ? 'report.pdf.noProject' : 'report.pdf.damaged')
}

/** A PAdES signature says which bytes it covers, and that array can never be packed. */
export function hasSignature(pdf: Uint8Array): boolean {
  return /\/ByteRange\s*\[/.test(asText(pdf))
}
