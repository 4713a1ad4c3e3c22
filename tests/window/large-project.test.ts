import { afterAll, beforeAll, expect, it } from 'vitest'
import { lineOf } from '../benchmark/circuits.mjs'
import { chromiumPath, describeWindow, describeWith, openInBrowser, openWindow, type Session } from './harness'

const COUNT = 3000

function largeProject(open: typeof openInBrowser): void {
  let win: Session
  const overall = () => win.page.getByRole('group', { name: 'Overall verdict' })
  const verdict = () => overall().getByText(/^(Pass|Provisional|Incomplete|Fail)$/)

  beforeAll(async () => {
    win = await open({ project: lineOf(COUNT) })
  })
  afterAll(() => win?.close())

  it('is solved in the worker', async () => {
    await verdict().waitFor()
    expect(win.page.workers()).toHaveLength(1)
  })

  it('shows rows and progress, but no verdict, while it is solved again', async () => {
    // Holds what is sent to the worker, so that the test need not race it.
    await win.page.evaluate(() => {
      const send = Worker.prototype.postMessage
      const held: (() => void)[] = []
      Worker.prototype.postMessage = function (message: unknown) {
        held.push(() => send.call(this, message))
      }
      addEventListener('release', () => {
        Worker.prototype.postMessage = send
        for (const go of held) go()
      })
    })
    await win.page.getByRole('button', { name: 'Project', exact: true }).click()
    await win.page.getByRole('textbox', { name: 'Target margin' }).fill('15')
    await win.page.getByRole('button', { name: 'Circuits', exact: true }).click()
    await overall().getByText(`0 of ${COUNT} circuits`).waitFor()
    expect(await verdict().count()).toBe(0)
    expect(await win.page.getByRole('grid').getByRole('row').nth(1).innerText()).toContain('Not solved yet')
    expect(await win.axe()).toEqual([])
  })

  it('can be stopped, and resumed', async () => {
    await overall().getByRole('button', { name: 'Stop' }).click()
    await overall().getByText('no verdict').waitFor()
    await win.page.evaluate(() => dispatchEvent(new Event('release')))
    expect(await verdict().count()).toBe(0)
    await overall().getByRole('button', { name: 'Resume' }).click()
    await verdict().waitFor()
    expect(win.errors).toEqual([])
  })
}

describeWindow('a large project in the window', () => largeProject(openWindow))
describeWith({ Chromium: chromiumPath() }, 'a large project in the HTML file', () => largeProject(openInBrowser))
