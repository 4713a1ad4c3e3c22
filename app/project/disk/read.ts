import { open, type FileHandle } from 'node:fs/promises'
import { LIMITS } from '../problems/limits'
import { fileTooLarge } from '../problems/too-large'
import { readFailure } from './failure'
import { refuseForbiddenName } from './windows-names'

const PIPE_CHUNK_BYTES = 64 * 1024

/** The whole of a file or a pipe. Throws an `InputError` if it cannot be read, or is past the size limit. */
export async function readFileBytes(path: string): Promise<Uint8Array> {
  let file: FileHandle | undefined
  try {
    file = await open(path, 'r')
    const { size } = await file.stat()
    if (size > LIMITS.fileBytes) throw fileTooLarge(path)
    // A pipe or a device has no size to ask for, so the limit is also held while reading.
    const chunks: Buffer[] = []
    for (let total = 0; total <= LIMITS.fileBytes;) {
      const buffer = Buffer.allocUnsafe(Math.max(size - total, PIPE_CHUNK_BYTES))
      // Without a length, an older Node reads nothing.
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null)
      if (bytesRead === 0) return new Uint8Array(Buffer.concat(chunks))
      chunks.push(buffer.subarray(0, bytesRead))
      total += bytesRead
    }
    throw fileTooLarge(path)
  } catch (error) {
    refuseForbiddenName(path)
    throw readFailure(error, path)
  } finally {
    await file?.close().catch(() => undefined)
  }
}
