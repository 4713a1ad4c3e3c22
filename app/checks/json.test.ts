import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { explain } from '../../calc/explain'
import { workOut } from '../../calc/working/worksheet'
import { projectOf, soundCircuit } from '../../tests/cases/checks'
import { EXAMPLES } from '../../renderer/frame/start/examples'
import { resultJson } from './json'

const parsed = ({ pieces }) => JSON.parse(Buffer.concat(pieces.map((piece) => Buffer.from(piece))).toString())
const plainly = (value) => JSON.parse(JSON.stringify(value))

const reference = JSON.parse(
  readFileSync(new URL('../../tests/fixtures/electrical/electrical.binario', import.meta.url), 'utf8'),
)
const varied = projectOf(
  Array.from({ length: 300 }, (_, n) =>
    soundCircuit({
      id: `"à\\${n}\n😀`,
      kind: n % 2 ? 'line' : 'station',
      lengthM: n % 7 ? 20 + n * 7 : undefined,
      speedKmh: n % 3 ? 100 + (n % 40) : undefined,
      feedCableM: n % 5 ? n : undefined,
      receiverCableM: n % 4 ? n : undefined,
      substationDistanceM: n % 11 ? n * 30 : undefined,
      railCurrentA: { threeMinutes: 500, twentyMinutes: 500 },
      unread: n % 13 ? undefined : { lengthM: 'Ω' },
    }),
  ),
)

test.each([reference, varied, projectOf([]), ...EXAMPLES.map((example) => example.project())])(
  'the pieces join into the whole verification: %#',
  (project) => {
    const { checks, ...rest } = plainly(explain(project))
    const full = parsed(resultJson(project, workOut))
    expect(full).toMatchObject(rest)
    expect(full.checks).toEqual(checks)
    expect(parsed(resultJson(project))).toEqual({
      ...full,
      checks: checks.map(({ state, working, ...check }) => check),
    })
  },
)
