import { bytesToHex } from '@noble/hashes/utils.js'
import { LIMITS } from '../../project/problems/limits'
import { base64Bytes, concatenate } from '../bytes'
import { BerReader, type Element } from './ber'
import { envelopeForm } from './recognise'
import { refuse } from './refuse'

// A CAdES envelope (.p7m) is the SignedData of RFC 5652 with the document inside. Only the document is read here:
// no signature, certificate or time stamp is checked.

/** 1.2.840.113549.1.7.2, then the identifiers of enveloped, encrypted and authenticated-enveloped data. */
const SIGNED_DATA = '2a864886f70d010702'
const ENCRYPTED = ['2a864886f70d010703', '2a864886f70d010706', '2a864886f70d0109100117']
/** The TimeStampedData of RFC 5544, which a .tsd holds. */
const TIME_STAMPED = '2a864886f70d010910011f'
const OCTET_STRING = 4

function binaryOf(file: Uint8Array): Uint8Array {
  const form = envelopeForm(file) ?? refuse('report.envelope.damaged')
  if (form === 'binary') return file
  if (form === 'm7m') refuse('file.timeStamped')
  const text = file.subarray(form.base64From)
  const endLine = text.indexOf('-'.charCodeAt(0))
  let decoded: Uint8Array
  try {
    decoded = base64Bytes(new TextDecoder().decode(endLine < 0 ? text : text.subarray(0, endLine)))
  } catch {
    refuse('report.envelope.damaged')
  }
  return binaryOf(decoded)
}

/** A streamed string comes in pieces, which may have pieces of their own. */
function piecesOf({ tag, bytes, children }: Element): Uint8Array[] {
  if (tag !== OCTET_STRING) refuse('report.envelope.damaged')
  return children.length === 0 ? [bytes] : children.flatMap(piecesOf)
}

function contentOf({ children: [type, wrapped] }: Element): Uint8Array {
  const kind = bytesToHex(type?.bytes.subarray(0, 16) ?? new Uint8Array())
  if (kind === TIME_STAMPED) refuse('file.timeStamped')
  if (kind !== SIGNED_DATA) refuse(ENCRYPTED.includes(kind) ? 'report.envelope.encrypted' : 'report.envelope.otherKind')
  // SignedData holds a version, the digest algorithms, and then the content's type with the content itself.
  const [contentType, content] = wrapped?.children[0]?.children[2]?.children ?? []
  if (!contentType) refuse('report.envelope.damaged')
  if (!content) refuse('report.envelope.detached')
  const pieces = piecesOf(content.children[0] ?? refuse('report.envelope.damaged'))
  return pieces.length === 1 ? (pieces[0] as Uint8Array) : concatenate(pieces)
}

/** The document inside an envelope, or inside several: each further signer may wrap the one before. */
export function openEnvelopes(file: Uint8Array): Uint8Array {
  const reader = new BerReader()
  let bytes = file
  for (let opened = 0; opened === 0 || envelopeForm(bytes); opened++) {
    if (opened === LIMITS.nestedEnvelopes) refuse('report.envelope.tooNested', { limit: LIMITS.nestedEnvelopes })
    bytes = contentOf(reader.read(binaryOf(bytes)))
  }
  return bytes
}
