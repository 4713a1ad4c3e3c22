import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readProject } from './read'
import { writeProject } from './write'

function backwards(value) {
  if (Array.isArray(value)) return value.map(backwards)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.entries(value)
      .map(([key, member]) => [key, backwards(member)])
      .reverse(),
  )
}

test.each(['format-1', 'format-1-additions'])('%s has one form, in whatever order it was typed', (name) => {
  const { project } = readProject(
    readFileSync(new URL(`../../tests/fixtures/formats/${name}.binario`, import.meta.url)),
  )
  const text = writeProject(backwards(project))
  expect(text).toBe(writeProject(project))
  expect(writeProject(readProject(Buffer.from(text)).project)).toBe(text)
})
