import { LIMITS } from './limits'
import { InputError } from './problem'

/** The refusal of a file that is too large to be worth reading. */
export function fileTooLarge(path: string): InputError {
  return new InputError([{ cause: 'disk.read.too-large', terms: { path, megabytes: LIMITS.fileBytes / 1024 ** 2 } }])
}
