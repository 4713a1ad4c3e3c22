import { expect, it } from 'vitest'
import { pageParts } from './page-parts'

const stored = (name, code) => `<script type="text/plain" id="${name}">${code}</script>\n`
const FILE = `<p>è</p><!--stored-->${stored('./a.js', 'Ω=1')}${stored('./b.js', 'b()')}<!--/stored--><script>go()</script>`

it('keeps the stored chunks from the first screen, and gives each by name', () => {
  const { firstScreen, chunk } = pageParts(Buffer.from(FILE))
  expect(firstScreen.toString()).toBe('<p>è</p><script>go()</script>')
  expect(['./a.js', './b.js', './c.js'].map(chunk)).toEqual(['Ω=1', 'b()', ''])
})

it('leaves a file that is cut short as it is', () => {
  expect(pageParts(Buffer.from(FILE.slice(0, 70))).firstScreen.toString()).toBe(FILE.slice(0, 70))
})
