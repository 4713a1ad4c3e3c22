import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, it } from 'vitest'
import { temporaryFolder } from '../tests/temporary-folder'
import { UserFiles } from './user-files'

const MINE = Buffer.from('mine')
let files: UserFiles
let path: string

beforeEach(async () => {
  path = join(temporaryFolder(), 'line.binario')
  writeFileSync(path, 'ours')
  files = new UserFiles()
  files.allow(path)
  await files.read(path)
  files.markOpened(path)
})

it('saves again and again over its own saves', async () => {
  expect(await files.save(path, MINE, false)).toBe('saved')
  expect(await files.save(path, Buffer.from('again'), false)).toBe('saved')
  expect(readFileSync(path, 'utf8')).toBe('again')
})

it('notices a change of the same size, even after the file was read for another purpose', async () => {
  writeFileSync(path, 'hers')
  await files.read(path)
  expect(await files.save(path, MINE, false)).toBe('changed-outside')
  expect(readFileSync(path, 'utf8')).toBe('hers')
  expect(await files.save(path, MINE, true)).toBe('saved')
  expect(readFileSync(path, 'utf8')).toBe('mine')
})

it('saves a file that has been deleted meanwhile', async () => {
  rmSync(path)
  expect(await files.save(path, MINE, false)).toBe('saved')
  expect(readFileSync(path, 'utf8')).toBe('mine')
})

it('does not save over a file that was only read', async () => {
  const other = new UserFiles()
  other.allow(path)
  await other.read(path)
  await expect(other.save(path, MINE, true)).rejects.toMatchObject({ problems: [{ cause: 'disk.not-chosen' }] })
})
