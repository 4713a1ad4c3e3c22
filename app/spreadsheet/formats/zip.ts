import { Inflate } from 'fflate'
import { LIMITS } from '../../project/problems/limits'
import { InputError } from '../../project/problems/problem'
import { damaged } from '../sheet'

// fflate's own unzip trusts the sizes that an archive declares and checks no sum, so only its inflater is used.

export interface ZipEntry {
  name: string
  /** Hands over its content piece by piece. Throws if that is not the size, or has not the sum, that was declared. */
  stream(take: (piece: Uint8Array) => void): void
  bytes(): Uint8Array
}

const END_OF_DIRECTORY = 0x06054b50
const DIRECTORY_ENTRY = 0x02014b50
const SEE_ZIP64 = 0xffffffff
/** Deflate swells a thousandfold at most, so one step gives no more than 16 MB. */
const STEP_BYTES = 16_384

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let sum = byte
  for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? 0xedb88320 ^ (sum >>> 1) : sum >>> 1
  return sum
})

function crc32(bytes: Uint8Array, before: number): number {
  let sum = ~before
  for (let at = 0; at < bytes.length; at++) sum = (CRC_TABLE[(sum ^ (bytes[at] ?? 0)) & 0xff] ?? 0) ^ (sum >>> 8)
  return ~sum >>> 0
}

function tooLarge(): InputError {
  return new InputError([{ cause: 'sheet.unpacksTooLarge', terms: { limitMb: LIMITS.unpackedBytes / 2 ** 20 } }])
}

function entryOf(name: string, packed: Uint8Array, stored: boolean, size: number, crc: number): ZipEntry {
  function stream(take: (piece: Uint8Array) => void): void {
    let count = 0
    let sum = 0
    const receive = (piece: Uint8Array): void => {
      count += piece.length
      if (count > LIMITS.unpackedBytes) throw tooLarge()
      // Past its declared size it is only measured, to tell an oversized file from a damaged one.
      if (count > size) return
      sum = crc32(piece, sum)
      take(piece)
    }
    const inflater = new Inflate(receive)
    for (let at = 0; at < packed.length; at += STEP_BYTES) {
      const step = packed.subarray(at, at + STEP_BYTES)
      if (stored) receive(step)
      else inflater.push(step, at + STEP_BYTES >= packed.length)
    }
    if (count !== size || sum !== crc) throw damaged(name)
  }
  function bytes(): Uint8Array {
    const whole = new Uint8Array(size)
    let filled = 0
    stream((piece) => {
      whole.set(piece, filled)
      filled += piece.length
    })
    return whole
  }
  return { name, stream, bytes }
}

/** The archive's files by name. One that declares more than the limit is refused before anything is unpacked. */
export function openZip(bytes: Uint8Array): Map<string, ZipEntry> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const u16 = (at: number): number => view.getUint16(at, true)
  const u32 = (at: number): number => view.getUint32(at, true)
  const u64 = (at: number): number => Number(view.getBigUint64(at, true))
  let end = bytes.length - 22
  while (end >= 0 && u32(end) !== END_OF_DIRECTORY) end--
  if (end < 0) throw damaged('ZIP')
  const entries = new Map<string, ZipEntry>()
  let total = 0
  let at = u32(end + 16) === SEE_ZIP64 ? u64(u64(end - 12) + 48) : u32(end + 16)
  for (; u32(at) === DIRECTORY_ENTRY; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    let extra = at + 46 + u16(at + 28)
    const name = new TextDecoder().decode(bytes.subarray(at + 46, extra)).replaceAll('\\', '/')
    const extrasEnd = extra + u16(at + 30)
    while (extra < extrasEnd && u16(extra) !== 1) extra += 4 + u16(extra + 2)
    let wide = extra - 4
    const figure = (offset: number): number => (u32(at + offset) === SEE_ZIP64 ? u64((wide += 8)) : u32(at + offset))
    const [size, packedSize, header] = [figure(24), figure(20), figure(42)]
    total += size
    if (total > LIMITS.unpackedBytes) throw tooLarge()
    const start = header + 30 + u16(header + 26) + u16(header + 28)
    entries.set(name, entryOf(name, bytes.subarray(start, start + packedSize), u16(at + 10) === 0, size, u32(at + 16)))
  }
  return entries
}
