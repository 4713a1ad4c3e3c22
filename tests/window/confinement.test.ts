import { once } from 'node:events'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { DESKTOP_CALLS, type Bridge } from '../../app/host'
import { inRoot } from '../../build/paths.js'
import { describeWindow, openWindow, type WindowSession } from './harness'

declare const binario: Bridge

describeWindow('the confinement of the page', () => {
  let win: WindowSession
  let connections = 0
  let address: string
  const server = createServer((_, response) => response.end()).on('connection', () => connections++)

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
    win = await openWindow()
  })
  afterAll(async () => {
    server.close()
    await win?.close()
  })

  it('is sandboxed and isolated, with no spell checker', async () => {
    const settings = await win.app.evaluate(({ BrowserWindow }) => {
      const contents = BrowserWindow.getAllWindows()[0]!.webContents
      const preferences = (contents as unknown as { getLastWebPreferences(): object }).getLastWebPreferences()
      return { ...preferences, spelling: contents.session.isSpellCheckerEnabled() }
    })
    expect(settings).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false, spelling: false })
    expect(await win.page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined'])
    expect(await win.page.evaluate(() => Object.keys(binario))).toEqual([...DESKTOP_CALLS, 'listen', 'droppedPath'])
  })

  it('has a preload script that needs nothing of Node, which Electron 45 no longer imitates there', () => {
    const preload = readFileSync(inRoot('dist/main/preload.cjs'), 'utf8')
    expect(preload.match(/require\(.*?\)|\b(Buffer|setImmediate)\b/g)).toEqual(['require("electron")'])
  })

  it('runs no script but its own', async () => {
    const ran = await win.page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))
      return 'ran' in window
    })
    expect(ran).toBe(false)
  })

  it('reads and writes only files that the user chose', async () => {
    const [present, absent] = [join(win.folder, 'present.binario'), join(win.folder, 'absent.binario')]
    writeFileSync(present, '{}')
    const refusal = { problems: [{ cause: 'disk.not-chosen' }] }
    expect(await win.page.evaluate((path) => binario.readFile(path), present)).toMatchObject(refusal)
    expect(await win.page.evaluate((path) => binario.save(path, new Uint8Array(1), true), absent)).toMatchObject(
      refusal,
    )
    expect(existsSync(absent)).toBe(false)
    await expect(win.page.evaluate(() => binario.discardDraft('../recent'))).rejects.toThrow(/uuid/)
  })

  it('answers no other window', async () => {
    const reply = await win.app.evaluate(async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      await other.loadURL('binario://app/')
      const reply = await other.webContents.executeJavaScript('binario.recentFiles().catch((error) => error.message)')
      other.destroy()
      return reply
    }, inRoot('dist/main/preload.cjs'))
    expect(reply).toContain('Refused recentFiles')
  })

  it('makes no request, opens no window and goes nowhere', async () => {
    await expect(win.page.evaluate((url) => fetch(url), address)).rejects.toThrow('Failed to fetch')
    const fromSession = win.app.evaluate(({ net }, url) => net.fetch(url).then(() => 'fetched'), address)
    await expect(fromSession).rejects.toThrow('ERR_BLOCKED_BY_CLIENT')
    expect(await win.page.evaluate((url) => window.open(url), address)).toBeNull()

    const navigation = await win.app.evaluate(({ BrowserWindow }, url) => {
      const contents = BrowserWindow.getAllWindows()[0]!.webContents
      void contents.executeJavaScript(`location.href = ${JSON.stringify(url)}`)
      return new Promise((resolve) =>
        contents.once('will-navigate', (event) => resolve({ stopped: event.defaultPrevented, at: contents.getURL() })),
      )
    }, address)
    expect(navigation).toEqual({ stopped: true, at: 'binario://app/' })
    expect(connections).toBe(0)
  })
})
