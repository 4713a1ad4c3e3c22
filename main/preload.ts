import { contextBridge, ipcRenderer, webUtils } from 'electron'
import { DESKTOP_CALLS, type Bridge, type DesktopEvent } from '../app/host'

const calls = DESKTOP_CALLS.map((name) => [name, (...args: unknown[]) => ipcRenderer.invoke(name, ...args)])

const bridge: Bridge = {
  ...Object.fromEntries(calls),
  listen(listener: (event: DesktopEvent) => void) {
    ipcRenderer.on('event', (_, event: DesktopEvent) => listener(event))
  },
  // The path comes from the runtime and never from the page, which therefore cannot name a file of its own choosing.
  async droppedPath(file: File) {
    const path = (webUtils as typeof webUtils | undefined)?.getPathForFile(file)
    if (!path) return undefined
    await ipcRenderer.invoke('dropped', path)
    return path
  },
}

contextBridge.exposeInMainWorld('binario', bridge)
