import { readFileSync } from 'node:fs'

const read = (file) => JSON.parse(readFileSync(new URL(`../fixtures/power/${file}`, import.meta.url), 'utf8'))

/** `single-track` or `double-track`, with its known answers. */
export const powerCase = (name) => ({ project: read(`${name}.binario`), expected: read(`${name}.expected.json`) })

export const km = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`

/** A copy of a project, changed in place by `change`. */
export function changed(project, change) {
  const copy = structuredClone(project)
  change(copy, (id) => copy.circuits.find((circuit) => circuit.id === id))
  return copy
}
