import { readFileSync } from 'node:fs'
import { writeFileSafely } from '../app/project/disk'

const MOST_KEPT = 8

function load(file: string): string[] {
  try {
    const paths: unknown = JSON.parse(readFileSync(file, 'utf8'))
    return Array.isArray(paths) ? paths.filter((path) => typeof path === 'string') : []
  } catch {
    return []
  }
}

/** The paths last opened or saved, newest first. */
export class RecentFiles {
  paths: string[]

  constructor(private readonly file: string) {
    this.paths = load(file)
  }

  add(path: string): Promise<void> {
    return this.set([path, ...this.paths.filter((other) => other !== path)].slice(0, MOST_KEPT))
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
