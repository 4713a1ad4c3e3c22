import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { readFile, rename } from 'node:fs/promises'
import { join } from 'node:path'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { temporaryFolder } from '../../../tests/temporary-folder'
import { writeFileSafely } from './write'

vi.mock('node:fs/promises', { spy: true })

const refused = (cause: string) => ({ problems: [{ cause }] })
const failing = (code: string) => Object.assign(new Error(code), { code })
const posix = process.platform !== 'win32'

describe('writeFileSafely', () => {
  let folder: string
  let file: string

  beforeEach(() => {
    vi.resetAllMocks()
    folder = temporaryFolder()
    file = join(folder, 'line.binario')
    writeFileSync(file, 'old')
  })

  function expectFolderToHold(content: string): void {
    expect(readFileSync(file, 'utf8')).toBe(content)
    expect(readdirSync(folder)).toEqual(['line.binario'])
  }

  it('replaces a file and leaves nothing else behind', async () => {
    await writeFileSafely(file, 'velocità')
    expectFolderToHold('velocità')
  })

  it.runIf(posix)('keeps the mode, and writes through a symbolic link', async () => {
    chmodSync(file, 0o660)
    const link = join(folder, 'link.binario')
    symlinkSync(file, link)
    await writeFileSafely(link, 'new')
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(readFileSync(file, 'utf8')).toBe('new')
    expect(statSync(file).mode & 0o777).toBe(0o660)
  })

  it.runIf(posix)('refuses its own input under any name', async () => {
    symlinkSync(file, join(folder, 'soft.pdf'))
    linkSync(file, join(folder, 'hard.pdf'))
    for (const name of ['line.binario', './line.binario', 'soft.pdf', 'hard.pdf']) {
      const write = writeFileSafely(`${folder}/${name}`, 'new', { inputs: [file] })
      await expect(write).rejects.toMatchObject(refused('disk.write.own-input'))
    }
    expect(readFileSync(file, 'utf8')).toBe('old')
  })

  it('names a missing folder, and a folder given as the file', async () => {
    await expect(writeFileSafely(join(folder, 'no/a.pdf'), '')).rejects.toMatchObject(refused('disk.write.no-folder'))
    await expect(writeFileSafely(folder, '')).rejects.toMatchObject(refused('disk.folder'))
  })

  it('waits out a brief lock', async () => {
    vi.mocked(rename).mockRejectedValueOnce(failing('EPERM'))
    await writeFileSafely(file, 'new')
    expectFolderToHold('new')
  })

  it('says that a viewer holds the file', async () => {
    vi.mocked(rename).mockRejectedValue(failing('EBUSY'))
    await expect(writeFileSafely(file, 'new')).rejects.toMatchObject(refused('disk.write.locked'))
    expectFolderToHold('old')
  })

  it('keeps the old file when the disk gives back other bytes', async () => {
    vi.mocked(readFile).mockResolvedValueOnce(Buffer.from('n\0w'))
    await expect(writeFileSafely(file, 'new')).rejects.toMatchObject(refused('disk.write.read-back'))
    expectFolderToHold('old')
  })
})
