import { decodeAs, likeliestCodePage, type CodePage } from './code-pages'

const SAMPLE_BYTES = 512

function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be'
  // Without a mark, Latin text still shows itself: every other byte is zero.
  const sample = bytes.subarray(0, SAMPLE_BYTES)
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zerosAt(1) > sample.length / 4) return 'utf-16le'
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : null
}

/** One stray byte must not garble every accent of a file that is otherwise UTF-8. It shows as U+FFFD instead. */
function mostlyWhole(text: string): boolean {
  let balance = 0
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1
  }
  return balance > 0
}

/** Text as editors and Excel save it: UTF-8 or UTF-16, with or without a mark, else one of Excel's code pages. */
export function decode(bytes: Uint8Array): { text: string; codePage?: CodePage } {
  const order = utf16Order(bytes)
  if (order) return { text: new TextDecoder(order).decode(bytes) }
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) }
  } catch {
    const text = new TextDecoder().decode(bytes)
    if (mostlyWhole(text)) return { text }
    const codePage = likeliestCodePage(bytes)
    return { text: decodeAs(codePage, bytes), codePage }
  }
}

export const decodeText = (bytes: Uint8Array): string => decode(bytes).text
