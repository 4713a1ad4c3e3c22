import type { OpenedFile } from '../../app/host'
import { LIMITS } from '../../app/project/problems/limits'
import { InputError } from '../../app/project/problems/problem'
import { fileTooLarge } from '../../app/project/problems/too-large'

/** Reads a file that the user handed to the page itself. */
export async function readPageFile(file: File): Promise<OpenedFile> {
  if (file.size > LIMITS.fileBytes) throw fileTooLarge(file.name)
  try {
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }
  } catch (error) {
    throw new InputError([{ cause: 'disk.read.failed', terms: { path: file.name, code: (error as Error).name } }])
  }
}
