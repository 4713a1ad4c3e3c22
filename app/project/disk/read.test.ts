import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { temporaryFolder } from '../../../tests/temporary-folder'
import { readFileBytes } from './read'

const refused = (cause: string) => expect.objectContaining({ problems: [expect.objectContaining({ cause })] })

describe('readFileBytes', () => {
  it('reads 64 MB, and refuses one byte more', async () => {
    const file = join(temporaryFolder(), 'large.csv')
    writeFileSync(file, 'id')
    truncateSync(file, 64 * 1024 * 1024)
    const bytes = await readFileBytes(file)
    expect([bytes.length, bytes[0], bytes[1]]).toEqual([67_108_864, 0x69, 0x64])
    truncateSync(file, 64 * 1024 * 1024 + 1)
    await expect(readFileBytes(file)).rejects.toEqual(refused('disk.read.too-large'))
  })

  it.runIf(process.platform !== 'win32')('stops on input that never ends', async () => {
    await expect(readFileBytes('/dev/zero')).rejects.toEqual(refused('disk.read.too-large'))
  })

  it('names a missing file and a folder', async () => {
    const folder = temporaryFolder()
    await expect(readFileBytes(join(folder, 'none'))).rejects.toEqual(refused('disk.read.missing'))
    await expect(readFileBytes(folder)).rejects.toEqual(refused('disk.folder'))
  })
})
