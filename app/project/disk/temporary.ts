import { createHash, randomBytes } from 'node:crypto'
import { readdir, rm, stat } from 'node:fs/promises'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { codeOf } from './failure'

/** The machine and the process that write a temporary file are in its name, except in those of earlier releases. */
const NAME = /^\.binario-(?:([\da-f]{8})-(\d+)-)?[\da-f]{12}\.tmp$/
/** Longer than any write, with room for two machines whose clocks disagree. */
const ABANDONED_AFTER_MS = 6 * 60 * 60 * 1000

const thisMachine = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 8)

export function temporaryFileIn(folder: string): string {
  return join(folder, `.binario-${thisMachine()}-${process.pid}-${randomBytes(6).toString('hex')}.tmp`)
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 sends nothing: it only asks whether the process exists.
    return !process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'ESRCH'
  }
}

/** Deletes the temporary files that interrupted writes have left in a folder. It never fails. */
export async function removeAbandonedFiles(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const [isTemporary, machine, pid] = NAME.exec(name) ?? []
    if (!isTemporary) continue
    const path = join(folder, name)
    const stats = await stat(path).catch(() => undefined)
    const isOld = stats !== undefined && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS
    if (isOld || (machine === thisMachine() && hasEnded(Number(pid)))) await rm(path).catch(() => undefined)
  }
}
