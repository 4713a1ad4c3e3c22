import { concatenate, dataUrlBytes, inflate } from './bytes'

/** Far more than a box of 5 × 2 cm can show, and little enough to unpack at once. */
const MOST_PIXELS = 25_000_000
/** By PNG colour type. */
const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 }

type Soundness = 'sound' | 'damaged' | 'tooLarge' | 'cmyk' | 'interlaced'

/** A PNG without transparency goes into a PDF unopened, so damage to it would show only in the reader's viewer. */
function examinePng(bytes: Uint8Array): Soundness {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const [width, height] = [view.getUint32(16), view.getUint32(20)]
  if (width * height > MOST_PIXELS) return 'tooLarge'
  // pdfkit unpacks an interlaced image by whole bytes, and so garbles one with smaller pixels.
  if (view.getUint8(28) === 1 && view.getUint8(24) < 8) return 'interlaced'
  const packed: Uint8Array[] = []
  for (let at = 8; at + 12 <= bytes.length; at += 12 + view.getUint32(at)) {
    const name = String.fromCharCode(...bytes.subarray(at + 4, at + 8))
    if (name === 'IDAT') packed.push(bytes.subarray(at + 8, at + 8 + view.getUint32(at)))
  }
  const bitsPerPixel = view.getUint8(24) * (CHANNELS[view.getUint8(25)] ?? NaN)
  const length = height * (1 + Math.ceil((width * bitsPerPixel) / 8))
  // Interlacing adds up to a byte of padding and a filter byte to each row of each of its seven passes.
  const rows = length > 0 ? inflate(concatenate(packed), length + 14 * height) : 'damaged'
  return typeof rows !== 'string' && rows.length >= length ? 'sound' : 'damaged'
}

/** From the frame's header. Segments are stepped over whole, since a thumbnail has a frame of its own. */
function jpegChannels(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  for (let at = bytes.indexOf(0xff, 2); ; at = bytes.indexOf(0xff, at + 2 + view.getUint16(at + 2))) {
    const marker = view.getUint16(at)
    if (marker >> 4 === 0xffc && ![0xffc4, 0xffc8, 0xffcc].includes(marker)) return view.getUint8(at + 9)
  }
}

/** A file that was cut short has no end marker after its last scan. */
function examineJpeg(bytes: Uint8Array): Soundness {
  const last = (marker: number): number => bytes.findLastIndex((byte, at) => byte === marker && bytes[at - 1] === 0xff)
  if (last(0xda) < 0 || last(0xd9) < last(0xda)) return 'damaged'
  // ISO 19005-3 6.2.4.3: a file whose colours are sRGB may not hold device CMYK.
  return jpegChannels(bytes) === 4 ? 'cmyk' : 'sound'
}

/** The image in a title block's `logo`, or why it cannot be printed. */
export function readLogo(url: string): Uint8Array | Exclude<Soundness, 'sound'> {
  try {
    const bytes = dataUrlBytes(url)
    const soundness = bytes[0] === 0x89 ? examinePng(bytes) : bytes[0] === 0xff ? examineJpeg(bytes) : 'damaged'
    return soundness === 'sound' ? bytes : soundness
  } catch {
    return 'damaged'
  }
}
