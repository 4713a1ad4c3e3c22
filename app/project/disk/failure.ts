import type { MessageKey } from '../../messages/translator'
import { InputError } from '../problems/problem'

type Causes = Record<string, MessageKey>

const READING: Causes = {
  ENOENT: 'disk.read.missing',
  ENOTDIR: 'disk.read.missing',
  EISDIR: 'disk.folder',
  EACCES: 'disk.read.denied',
  EPERM: 'disk.read.denied',
  EBUSY: 'disk.read.locked',
}

const WRITING: Causes = {
  ENOENT: 'disk.write.no-folder',
  ENOTDIR: 'disk.write.no-folder',
  EISDIR: 'disk.folder',
  ENOSPC: 'disk.write.full',
  EDQUOT: 'disk.write.full',
  EFBIG: 'disk.write.full',
  EACCES: 'disk.write.denied',
  EPERM: 'disk.write.denied',
  EROFS: 'disk.write.denied',
  EBUSY: 'disk.write.locked',
  ENAMETOOLONG: 'disk.write.long-name',
}

export const refusal = (cause: MessageKey, path: string): InputError => new InputError([{ cause, terms: { path } }])

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? String(error)

function failure(causes: Causes, otherwise: MessageKey, error: unknown, path: string): InputError {
  if (error instanceof InputError) return error
  const code = codeOf(error)
  return new InputError([{ cause: causes[code] ?? otherwise, terms: { path, code } }])
}

export const readFailure = (error: unknown, path: string): InputError =>
  failure(READING, 'disk.read.failed', error, path)

export const writeFailure = (error: unknown, path: string): InputError =>
  failure(WRITING, 'disk.write.failed', error, path)
