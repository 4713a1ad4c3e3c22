import type { MessageKey } from '../../messages/translator'
import { InputError } from '../problems/problem'

type Causes = Record<string, MessageKey>

/** Windows gives `UNKNOWN` for a share that cannot be reached: libuv has no code for it. */
const NETWORK_CODES = ['UNKNOWN', 'ETIMEDOUT', 'ENETUNREACH', 'EHOSTUNREACH', 'EHOSTDOWN', 'ECONNRESET', 'ESTALE']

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
  const cause = NETWORK_CODES.includes(code) ? 'disk.unreachable' : (causes[code] ?? otherwise)
  return new InputError([{ cause, terms: { path, code } }])
}

export const readFailure = (error: unknown, path: string): InputError =>
  failure(READING, 'disk.read.failed', error, path)

export const writeFailure = (error: unknown, path: string): InputError =>
  failure(WRITING, 'disk.write.failed', error, path)

export function outputFailure(error: unknown): InputError {
  const code = codeOf(error)
  const cause = WRITING[code] === 'disk.write.full' ? 'disk.output.full' : 'disk.output.failed'
  return new InputError([{ cause, terms: { code } }])
}
