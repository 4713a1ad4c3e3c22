// Enough to tell a signed envelope from other files by its first bytes, without loading the ASN.1 reader.

/** A SEQUENCE that opens with an identifier under 1.2.840.113549.1, where those of CMS lie. */
const CMS = /^0.{1,6}?\p{Cc}{2}\*\x86H\x86\xf7\r\p{Cc}/su
/** PEM's first line, or the headers of S/MIME down to the blank line that ends them. */
const PREAMBLE =
  /^\s*-----BEGIN [\w ]+-----|^(?=[^]*application\/(?:x-)?pkcs7)(?:[\w-]+:.*\r?\n(?:[ \t].*\r?\n)*)+\r?\n/
/** An .m7m is a MIME message of two parts: the signed document and its time stamp. */
const M7M = /^(?=(?:[\w-]+:.*\r?\n)*content-type: *multipart\/)[^]*(?:pkcs7|timestamp)/i
const HEAD_BYTES = 1024

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, HEAD_BYTES))

export const isPdf = (bytes: Uint8Array): boolean => headOf(bytes).startsWith('%PDF-')

/** How an envelope is written: as bytes, or as base64 from the given position on. Null for any other file. */
export function envelopeForm(bytes: Uint8Array): 'binary' | 'm7m' | { base64From: number } | null {
  const head = headOf(bytes)
  if (CMS.test(head)) return 'binary'
  if (M7M.test(head)) return 'm7m'
  const text = head.replace(/^\xef\xbb\xbf/, '   ')
  const base64From = PREAMBLE.exec(text)?.[0].length ?? text.search(/\S/)
  const [start] = /^(?:[A-Za-z\d+/]{4}){6,}/.exec(text.slice(base64From).replace(/\s/g, '')) ?? []
  // Some portals encode an envelope that is in base64 already.
  return start && envelopeForm(Uint8Array.from(atob(start), (byte) => byte.charCodeAt(0))) ? { base64From } : null
}
