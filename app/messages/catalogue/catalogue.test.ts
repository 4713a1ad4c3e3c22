import { expect, test } from 'vitest'
import { translator } from '../translator'
import { CATALOGUE } from '.'

test('every message compiles, and has the same terms in both languages', () => {
  const termsOf = (message) => [...new Set(message.match(/(?<=\{)\w+(?=\})/g))].sort()
  for (const [key, entry] of Object.entries(CATALOGUE)) {
    const terms = Object.fromEntries(termsOf(entry.en).map((name) => [name, name === 'count' ? 2 : `<${name}>`]))
    expect(termsOf(entry.it), key).toEqual(termsOf(entry.en))
    for (const say of [translator('it'), translator('en')]) expect(say.t(key, terms), key).not.toMatch(/^$|\{\w+\}/)
  }
})

test('no file’s message is hidden by another’s with the same key, or left out of the catalogue', () => {
  const files = import.meta.glob(['./**/*.ts', '!./**/*.test.ts'], { eager: true })
  const entries = Object.values(files).flatMap((file) => Object.values(file).flatMap(Object.entries))
  expect(entries.length).toBeGreaterThan(Object.keys(CATALOGUE).length)
  expect(entries.filter(([key, entry]) => CATALOGUE[key] !== entry).map(([key]) => key)).toEqual([])
})
