import { randomUUID } from 'node:crypto'
import { mkdir, readdir, readFile, rm } from 'node:fs/promises'
import { join } from 'node:path'
import * as z from 'zod/mini'
import { writeFileSafely } from '../app/project/disk'
import { readFailure, writeFailure } from '../app/project/disk/failure'
import type { Draft, LeftDraft } from '../app/host'

const storedDraft = z.object({
  name: z.string(),
  path: z.optional(z.string()),
  /** The digest of the file that the edits were made on. */
  baseline: z.optional(z.string()),
  keptAtMs: z.number(),
  text: z.string(),
})
type StoredDraft = z.infer<typeof storedDraft>

const EXTENSION = '.json'

/** Unsaved work in the user's data folder. Each window has its own file, so it never replaces one left by a crash. */
export class Drafts {
  private own = randomUUID()

  /** `live` holds the ids of all open windows. */
  constructor(
    private readonly folder: string,
    private readonly live: Set<string>,
  ) {
    live.add(this.own)
  }

  async keep(draft: Draft, baseline?: string): Promise<void> {
    await mkdir(this.folder, { recursive: true }).catch((error: unknown) => {
      throw writeFailure(error, this.folder)
    })
    const stored: StoredDraft = { ...draft, baseline, keptAtMs: Date.now() }
    await writeFileSafely(this.fileOf(this.own), JSON.stringify(stored))
  }

  async discard(id: string = this.own): Promise<void> {
    await rm(this.fileOf(id), { force: true }).catch((error: unknown) => {
      throw writeFailure(error, this.fileOf(id))
    })
  }

  /** Counts this window's draft as left, for when its page has crashed. */
  abandon(): void {
    this.release()
    this.own = randomUUID()
    this.live.add(this.own)
  }

  release(): void {
    this.live.delete(this.own)
  }

  async left(): Promise<LeftDraft[]> {
    const names = await readdir(this.folder).catch(() => [])
    const ids = names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length))
    const drafts: LeftDraft[] = []
    for (const id of ids.filter((id) => !this.live.has(id))) {
      const draft = await this.read(id).catch(() => undefined)
      if (draft) drafts.push({ id, name: draft.name, path: draft.path, keptAtMs: draft.keptAtMs })
    }
    return drafts.sort((a, b) => b.keptAtMs - a.keptAtMs)
  }

  async read(id: string): Promise<StoredDraft> {
    try {
      return storedDraft.parse(JSON.parse(await readFile(this.fileOf(id), 'utf8')))
    } catch (error) {
      throw readFailure(error, this.fileOf(id))
    }
  }

  private fileOf(id: string): string {
    return join(this.folder, `${id}${EXTENSION}`)
  }
}
