import { readFileSync } from 'node:fs'

const read = (file) => JSON.parse(readFileSync(new URL(`../fixtures/power/${file}`, import.meta.url), 'utf8'))

/** `single-track` or `double-track`, with its known answers. */
export const powerCase = (name) => ({ project: read(`${name}.binario`), expected: read(`${name}.expected.json`) })
