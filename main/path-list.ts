import { readFileSync } from 'node:fs'
import { writeFileSafely } from '../app/project/disk'

function load(file: string): string[] {
  try {
    const paths: unknown = JSON.parse(readFileSync(file, 'utf8'))
    return Array.isArray(paths) ? paths.filter((path) => typeof path === 'string') : []
  } catch {
    return []
  }
}

/** Paths kept in a file, newest first. */
export class PathList {
  paths: string[]

  constructor(
    private readonly file: string,
    private readonly most: number,
  ) {
    this.paths = load(file)
  }

  add(path: string): Promise<void> {
    return this.set([path, ...this.paths.filter((other) => other !== path)].slice(0, this.most))
  }

  clear(): Promise<void> {
    return this.set([])
  }

  private async set(paths: string[]): Promise<void> {
    this.paths = paths
    // The list is a convenience: failing to keep it must not fail the opening or saving of a project.
    await writeFileSafely(this.file, JSON.stringify(paths)).catch(() => undefined)
  }
}
