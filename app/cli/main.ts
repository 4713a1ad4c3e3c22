import { fstatSync, writeFileSync } from 'node:fs'
import { isatty } from 'node:tty'
import { codeOf, outputFailure } from '../project/disk/failure'
import { UNREADABLE } from './command'
import { run } from './program'

const STDOUT = 1

/** Node's own stream makes one `write` to a file, and does not notice when a nearly full disk takes only part of it. */
function toFile(text: string | Uint8Array): void {
  try {
    writeFileSync(STDOUT, text)
  } catch (error) {
    throw outputFailure(error)
  }
}

function isFileOrDevice(): boolean {
  try {
    const stats = fstatSync(STDOUT)
    return stats.isFile() || (stats.isCharacterDevice() && !isatty(STDOUT))
  } catch {
    // Windows may refuse to describe a handle that can still be written to, and Node's stream then serves.
    return false
  }
}

// A message that cannot be written has nowhere else to go, and must not turn the exit status into 1, which means "fail".
process.stderr.on('error', () => undefined)
process.stdout.on('error', (error) => {
  // `binario check … | head` closes the pipe early, which is no error.
  if (['EPIPE', 'EOF'].includes(codeOf(error))) return
  process.stderr.write(`binario: ${error.message}\n`)
  process.exit(UNREADABLE)
})

void run(process.argv.slice(2), {
  out: isFileOrDevice() ? toFile : (text) => void process.stdout.write(text),
  err: (text) => void process.stderr.write(text),
  interactive: () => process.stderr.isTTY,
}).then((status) => {
  process.exitCode = status
})
