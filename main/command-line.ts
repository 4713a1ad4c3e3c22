import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

/**
 * The files that a command line asks to open. Run as `electron . FILE`, the first operand is the application itself.
 * A Linux file manager may give a URL.
 */
export function requestedPaths(argv: string[], folder: string, startedByElectron: boolean): string[] {
  const operands = argv.slice(1).filter((argument, i) => !argument.startsWith('-') && argv[i] !== '-r')
  return operands
    .slice(startedByElectron ? 1 : 0)
    .map((file) => (file.startsWith('file://') ? fileURLToPath(file) : resolve(folder, file)))
}
