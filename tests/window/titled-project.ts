import { readFileSync } from 'node:fs'
import type { Session } from './harness'

// Tests of saving need only a project, an edit that shows in its file, and a way to see that edit on screen.

export const titledProject = (title: string) => ({
  format: 1,
  title,
  circuits: [{ id: '101', kind: 'line', lengthM: 1200 }],
})

export const titleOnDisk = (path: string): string => JSON.parse(readFileSync(path, 'utf8')).title

export async function titleBox({ page }: Session) {
  await page
    .getByRole('navigation')
    .getByRole('button', { name: /^(Project|Progetto)/ })
    .click()
  return page.getByRole('textbox', { name: /^(Title|Titolo)$/ })
}

export const titleOnScreen = async (session: Session): Promise<string> => (await titleBox(session)).inputValue()

export async function retitle(session: Session, title: string): Promise<void> {
  const box = await titleBox(session)
  await box.fill(title)
  await box.press('Enter')
  await session.page.waitForFunction(() => document.title.startsWith('•'))
}
