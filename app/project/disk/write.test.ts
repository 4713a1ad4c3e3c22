import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  linkSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { open, readFile, rename } from 'node:fs/promises'
import { setTimeout as pause } from 'node:timers/promises'
import { basename, join } from 'node:path'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { temporaryFolder } from '../../../tests/temporary-folder'
import { temporaryFileIn } from './temporary'
import { writeFileSafely } from './write'

vi.mock('node:fs/promises', { spy: true })
vi.mock('node:timers/promises', () => ({ setTimeout: vi.fn() }))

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

  const waitedMs = () => vi.mocked(pause).mock.calls.reduce((sum, [ms]) => sum + ms!, 0)

  it('waits half a minute for a scanner that holds the new file', async () => {
    for (let tries = 0; tries < 70; tries++) vi.mocked(rename).mockRejectedValueOnce(failing('EBUSY'))
    await writeFileSafely(file, 'new')
    expect(waitedMs()).toBeGreaterThan(30_000)
    expectFolderToHold('new')
  })

  it('does not wait as long for a viewer that holds the old one', async () => {
    vi.mocked(rename).mockImplementation(() => {
      vi.mocked(open).mockRejectedValue(failing('EBUSY'))
      throw failing('EPERM')
    })
    await expect(writeFileSafely(file, 'new')).rejects.toMatchObject(refused('disk.write.locked'))
    expect(waitedMs()).toBeLessThan(4000)
  })

  it('blames the network for the code that Windows gives an unreachable share', async () => {
    vi.mocked(open).mockRejectedValueOnce(failing('UNKNOWN'))
    await expect(writeFileSafely(file, 'new')).rejects.toMatchObject(refused('disk.unreachable'))
  })

  it('removes what interrupted writes have left, and not what is being written', async () => {
    const live = basename(temporaryFileIn(folder))
    const dead = live.replace(`-${process.pid}-`, `-${spawnSync(process.execPath, ['-v']).pid}-`)
    const [old, elsewhere] = ['.binario-0123456789ab.tmp', '.binario-00000000-1-0123456789ab.tmp']
    for (const name of [live, dead, old, elsewhere]) writeFileSync(join(folder, name), '')
    utimesSync(join(folder, old), 0, 0)
    await writeFileSafely(file, 'new')
    expect(readdirSync(folder).sort()).toEqual([live, elsewhere, 'line.binario'].sort())
  })

  it('lets only a project replace a project, whatever its name', async () => {
    const project = '{"circuits": [], "format": 1}'
    const renamed = join(folder, 'line.bak')
    writeFileSync(renamed, project)
    for (const path of [file, renamed]) {
      const write = (data) => writeFileSafely(path, data, { keepProject: true })
      await expect(write('%PDF-1.7')).rejects.toMatchObject(refused('disk.write.project'))
      await write(project)
    }
  })

  it('keeps the old file when the disk gives back other bytes', async () => {
    vi.mocked(readFile).mockResolvedValueOnce(Buffer.from('n\0w'))
    await expect(writeFileSafely(file, 'new')).rejects.toMatchObject(refused('disk.write.read-back'))
    expectFolderToHold('old')
  })
})
