import { constants, type Stats } from 'node:fs'
import { access, open, readFile, realpath, rename, rm, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { codeOf, refusal, writeFailure } from './failure'
import { refuseReplacingProject } from './keep-project'
import { removeAbandonedFiles, temporaryFileIn } from './temporary'
import { refuseForbiddenName } from './windows-names'

export interface WriteOptions {
  /** Paths that the data was made from. The write is refused if it would replace one, under whatever name. */
  inputs?: readonly string[]
  /** The write is refused if it would replace a project with anything but a project. */
  keepProject?: boolean
}

/** On Windows a virus scanner may hold a new file for many seconds. A viewer holds the old one for good. */
const PATIENCE_MS = { scanner: 60_000, viewer: 3000 }
const LONGEST_PAUSE_MS = 500
const LOCK_CODES = ['EBUSY', 'EPERM', 'EACCES']

export async function isSameFile(a: string, b: string): Promise<boolean> {
  try {
    if ((await realpath(a)) === (await realpath(b))) return true
    const [one, other] = await Promise.all([stat(a, { bigint: true }), stat(b, { bigint: true })])
    // Some network drives give every file the number 0.
    return one.ino !== 0n && one.ino === other.ino && one.dev === other.dev
  } catch {
    return false
  }
}

async function writeFlushed(path: string, bytes: Uint8Array, replaced: Stats | undefined): Promise<void> {
  const file = await open(path, 'wx', replaced?.mode)
  try {
    await file.writeFile(bytes)
    if (replaced) {
      // Not every file system has owners and modes, and the data matters more.
      await file.chown(replaced.uid, replaced.gid).catch(() => undefined)
      await file.chmod(replaced.mode).catch(() => undefined)
    }
    await file.sync()
  } finally {
    await file.close()
  }
}

async function isHeld(path: string): Promise<boolean> {
  try {
    await (await open(path, 'r+')).close()
    return false
  } catch (error) {
    return LOCK_CODES.includes(codeOf(error))
  }
}

/** False if either file stays locked. */
async function renameUnlessLocked(from: string, to: string): Promise<boolean> {
  for (let waitedMs = 0; ;) {
    try {
      await rename(from, to)
      return true
    } catch (error) {
      if (!LOCK_CODES.includes(codeOf(error))) throw error
    }
    if (waitedMs >= PATIENCE_MS.scanner || (waitedMs >= PATIENCE_MS.viewer && (await isHeld(to)))) return false
    const pauseMs = Math.min(20 + waitedMs, LONGEST_PAUSE_MS)
    await pause(pauseMs)
    waitedMs += pauseMs
  }
}

/** Makes a rename outlast a power cut. Windows cannot flush a folder, and journals the rename instead. */
async function flushFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined)
  await folder?.sync().catch(() => undefined)
  await folder?.close()
}

/**
 * Leaves at `path` either the old file or the new one, whole, whenever the process dies: the data goes to a temporary
 * file beside it, which is flushed, read back and only then renamed. Throws an `InputError` that names the cause.
 *
 * write-file-atomic would not do: it renames after a single `write`, which a nearly full disk cuts short with no error.
 */
export async function writeFileSafely(
  path: string,
  data: Uint8Array | string,
  { inputs = [], keepProject }: WriteOptions = {},
): Promise<void> {
  refuseForbiddenName(path)
  for (const input of inputs) if (await isSameFile(path, input)) throw refusal('disk.write.own-input', path)
  if (keepProject) await refuseReplacingProject(path, data)
  const bytes = typeof data === 'string' ? Buffer.from(data) : data
  const target = await realpath(path).catch(() => path)
  const temporary = temporaryFileIn(dirname(target))
  try {
    const replaced = await stat(target).catch(() => undefined)
    if (replaced && !replaced.isFile())
      throw refusal(replaced.isDirectory() ? 'disk.folder' : 'disk.write.device', path)
    // A rename would go through a read-only mark, which is how an issued revision is often protected.
    if (replaced) await access(target, constants.W_OK)
    await removeAbandonedFiles(dirname(target))
    await writeFlushed(temporary, bytes, replaced)
    if (!(await readFile(temporary)).equals(bytes)) throw refusal('disk.write.read-back', path)
    if (!(await renameUnlessLocked(temporary, target))) throw refusal('disk.write.locked', path)
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => undefined)
    throw writeFailure(error, path)
  }
  await flushFolder(dirname(target))
}
