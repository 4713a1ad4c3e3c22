import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import { LIMITS } from '../problems/limits'
import { fileTooLarge } from '../problems/too-large'
import { readFailure } from './failure'
import { refuseForbiddenName } from './windows-names'

const PIPE_CHUNK_BYTES = 64 * 1024

/** The whole of a file or a pipe. Throws an `InputError` if it cannot be read, or is past the size limit. */
export function readFileBytes(path: string): Uint8Array {
  let descriptor: number | undefined
  try {
    descriptor = openSync(path, 'r')
    const { size } = fstatSync(descriptor)
    if (size > LIMITS.fileBytes) throw fileTooLarge(path)
    // A pipe or a device has no size to ask for, so the limit is also held while reading.
    const chunks: Buffer[] = []
    for (let total = 0; total <= LIMITS.fileBytes;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, PIPE_CHUNK_BYTES))
      const count = readSync(descriptor, chunk)
      if (count === 0) return new Uint8Array(Buffer.concat(chunks))
      chunks.push(chunk.subarray(0, count))
      total += count
    }
    throw fileTooLarge(path)
  } catch (error) {
    refuseForbiddenName(path)
    throw readFailure(error, path)
  } finally {
    if (descriptor !== undefined) closeSync(descriptor)
  }
}
