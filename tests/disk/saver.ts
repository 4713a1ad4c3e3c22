// saver FILE [COUNT]: saves revision 1, 2, 3… over FILE. It prints the number that FILE holds before each save.
import { writeSync } from 'node:fs'
import { writeFileSafely } from '../../app/project/disk'
import type { InputError } from '../../app/project/problems/problem'
import { revision } from './revision'

const NOBODY = 65534

async function saveRevisions(file: string, count: number): Promise<void> {
  for (let saved = 0; saved < count; saved++) {
    const next = revision(saved + 1)
    writeSync(1, `${saved}\n`)
    await writeFileSafely(file, next)
  }
}

// Nothing is read-only to root.
if (process.env.DROP_ROOT && process.getuid?.() === 0) process.setuid?.(NOBODY)

const [file = '', count = '1'] = process.argv.slice(2)
saveRevisions(file, Number(count)).catch((error: InputError) => writeSync(2, error.problems[0]!.cause))
