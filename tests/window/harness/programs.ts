import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export function onPath(program: string): string | undefined {
  const name = process.platform === 'win32' ? `${program}.exe` : program
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path))
}
