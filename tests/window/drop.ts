import type { Session } from './harness/session'

/** Drags a file onto the window. */
export async function drop({ page }: Session, path: string): Promise<void> {
  const input = await page.context().newCDPSession(page)
  const data = { items: [], files: [path], dragOperationsMask: 1 }
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await input.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data })
  }
}
