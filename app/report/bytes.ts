import { Unzlib } from 'fflate'

/** The bytes of a base64 `data:` URL. Throws for any other text. */
export function dataUrlBytes(url: string): Uint8Array {
  const head = /^data:[^,]*;base64,/.exec(url)
  if (!head) throw new TypeError('Not a base64 data URL')
  return base64Bytes(url.slice(head[0].length))
}

/** Line breaks and blanks are passed over. Throws for any other character that is not base64. */
export function base64Bytes(text: string): Uint8Array {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index)
  return bytes
}

export function concatenate(chunks: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0))
  let at = 0
  for (const chunk of chunks) {
    bytes.set(chunk, at)
    at += chunk.length
  }
  return bytes
}

/** A piece this long unpacks to 16 MB at the very most. */
const PIECE = 16_384

/** Unpacks zlib data. It stops as soon as the result passes `limit`, so a small file cannot exhaust the memory. */
export function inflate(packed: Uint8Array, limit: number): Uint8Array | 'tooLarge' | 'damaged' {
  const chunks: Uint8Array[] = []
  let length = 0
  const stream = new Unzlib((chunk) => {
    chunks.push(chunk)
    length += chunk.length
  })
  try {
    for (let at = 0; at < packed.length && length <= limit; at += PIECE) {
      stream.push(packed.subarray(at, at + PIECE), at + PIECE >= packed.length)
    }
  } catch {
    return 'damaged'
  }
  return length > limit ? 'tooLarge' : concatenate(chunks)
}
