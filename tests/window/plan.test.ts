import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { AWKWARD } from '../cases/awkward-layouts'
import { temporaryFolder } from '../temporary-folder'
import { describeWindow, openWindow, type WindowSession } from './harness'

describeWindow('the plan from the File menu', () => {
  let win: WindowSession
  beforeAll(async () => {
    win = await openWindow({ project: AWKWARD.junction, language: 'it' })
  })
  afterAll(() => win.close())

  it.each([
    ['pdf', /^%PDF[^]*MediaBox \[0 0 1190.55 841.89\]/],
    ['dxf', /\nGIUNTO_ISOLANTE\n[^]*\nBivio Est · 1\+350\n/],
    ['svg', />Bivio Est · 1\+350<\/text>/],
  ])('is written as %s', async (format, content) => {
    const file = join(temporaryFolder(), `piano.${format}`)
    await win.menu(`plan.${format}`)
    await win.answerFileDialog(file)
    await expect.poll(() => existsSync(file)).toBe(true)
    expect(readFileSync(file, 'utf8')).toMatch(content)
    expect(win.errors).toEqual([])
  })
})
