import { createHash } from 'node:crypto'
import { access } from 'node:fs/promises'
import { basename } from 'node:path'
import { readFileBytes, writeFileSafely, type WriteOptions } from '../app/project/disk'
import { refusal } from '../app/project/disk/failure'
import type { OpenedFile } from '../app/host'

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex')

/** The files that the user has chosen, which are the only ones that the page may read or write. */
export class UserFiles {
  private readonly lastRead = new Map<string, string>()
  /** What each document held when it was opened or saved. Times and sizes would miss a change on a shared drive. */
  private readonly baselines = new Map<string, string>()

  /** Windows share what is `readable`, but each has baselines of its own. */
  constructor(private readonly readable = new Set<string>()) {}

  allow(path: string): void {
    this.readable.add(path)
  }

  async read(path: string): Promise<OpenedFile> {
    if (!this.readable.has(path)) throw refusal('disk.not-chosen', path)
    const bytes = await readFileBytes(path)
    this.lastRead.set(path, digestOf(bytes))
    return { name: basename(path), path, bytes }
  }

  /** Reading alone moves no baseline: a file read for comparison must not hide that someone else changed it. */
  markOpened(path: string): void {
    const digest = this.lastRead.get(path)
    if (digest === undefined) throw refusal('disk.not-chosen', path)
    this.baselines.set(path, digest)
  }

  baseline(path: string): string | undefined {
    return this.baselines.get(path)
  }

  /** Takes up a document where an earlier run left it. */
  resume(path: string, baseline: string): void {
    this.allow(path)
    this.baselines.set(path, baseline)
  }

  async saveAs(path: string, bytes: Uint8Array, options?: WriteOptions): Promise<void> {
    await writeFileSafely(path, bytes, options)
    const digest = digestOf(bytes)
    this.lastRead.set(path, digest)
    this.resume(path, digest)
  }

  async save(path: string, bytes: Uint8Array, overwrite: boolean): Promise<'saved' | 'changed-outside'> {
    const baseline = this.baselines.get(path)
    if (baseline === undefined) throw refusal('disk.not-chosen', path)
    const isThere = await access(path).then(
      () => true,
      () => false,
    )
    if (!overwrite && isThere && digestOf(await readFileBytes(path)) !== baseline) return 'changed-outside'
    await this.saveAs(path, bytes)
    return 'saved'
  }
}
