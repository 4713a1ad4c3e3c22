import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'

const ROOT = new URL('../', import.meta.url)
const PAGES = [
  'README.md',
  ...readdirSync(new URL('docs', ROOT)).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
]
const read = (page: string | URL) => readFileSync(new URL(page, ROOT), 'utf8')

const anchorsOf = (text: string) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  )

describe('the manual', () => {
  it.each(PAGES)('%s links only to files and headings that exist', (page) => {
    const links = [...read(page).matchAll(/\]\(([^)]+)\)/g)].map(([, link]) => link!)
    const broken = links.filter((link) => {
      const target = new URL(link, new URL(page, ROOT))
      return !existsSync(target) || (target.hash !== '' && !anchorsOf(read(target)).includes(target.hash.slice(1)))
    })
    expect(broken).toEqual([])
  })
})
