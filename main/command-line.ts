import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The file that a command line asks to open. Run as `electron . FILE`, the first operand is the application itself.
 * A Linux file manager may give a URL.
 */
export function requestedPath(argv: string[], folder: string, startedByElectron: boolean): string | undefined {
  const operands = argv.slice(1).filter((argument, i) => !argument.startsWith('-') && argv[i] !== '-r')
  const file = operands[startedByElectron ? 1 : 0]
  if (file === undefined) return undefined
  return file.startsWith('file://') ? fileURLToPath(file) : resolve(folder, file)
}
