import { describe, expect, test } from 'vitest'
import { CONFIRMED, projectOf, soundCircuit } from '../../tests/cases/checks'
import { translator } from '../messages/translator'
import { describeProblem } from './problems/describe'
import { readProject } from './read'
import { writeProject } from './write'

const bytesOf = (data) => Buffer.from(typeof data === 'string' ? data : JSON.stringify(data))

function errorsIn(data) {
  let problems
  try {
    problems = readProject(data instanceof Uint8Array ? data : bytesOf(data)).faults
  } catch (error) {
    problems = error.problems
  }
  return problems.map((problem) => describeProblem(translator('en'), problem))
}

describe('a file edited by hand', () => {
  const project = projectOf([soundCircuit()], { title: 'Località dell’Adda' })
  const text = JSON.stringify(project, null, 2)

  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
    ['Windows-1252', Buffer.from(text.replace('’', '\x92'), 'latin1')],
    ['CR LF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
  ])('opens with %s', (_, bytes) => expect(readProject(bytes)).toEqual({ project, faults: [] }))

  test.each(['\n', '\r\n', '\r'])('has a syntax error placed by line and column, with line end %j', (end) => {
    expect(errorsIn(['{', '  "format": 1', '  "circuits": []', '}'].join(end))).toEqual([
      expect.stringMatching(/^line 3, column 3: JSON syntax error/),
    ])
  })

  test('keeps its accents when one byte is not UTF-8', () => {
    const bytes = Buffer.from(text.replace('Adda', 'Add#'))
    bytes[bytes.indexOf('#')] = 0xe0
    expect(readProject(bytes).project.title).toBe('Località dell’Add\ufffd')
  })

  test('may not repeat a key, however it is spelt', () => {
    const circuit = '{"id": "1", "kind": "line", "lengthM": 2500,\n"length\\u004d": 900}'
    expect(errorsIn(`{"format": 1, "circuits": [${circuit}]}`)).toEqual([
      'line 2, column 1: the key “lengthM” is repeated',
    ])
  })

  test('may write a kilometric point as a spreadsheet would', () => {
    const { project } = readProject(bytesOf(projectOf([soundCircuit({ from: 12.35, to: 'km 13+700,5' })])))
    expect(project.circuits[0]).toMatchObject({ from: '12+350', to: '13+700.5' })
  })
})

test('every error comes in one go, with circuit, field and cause', () => {
  const circuits = [
    soundCircuit({ id: 'A', lenghtM: 2500, speed: 160 }),
    soundCircuit({ id: 'B', kind: 'siding', lengthM: -1, from: '26+50' }),
    soundCircuit({ id: 'B', equipment: 'other' }),
    { kind: 'line', measured: { relayV: '25' } },
  ]
  expect(errorsIn(projectOf(circuits))).toEqual([
    'circuit A, lenghtM: unknown field; did you mean “lengthM”?',
    'circuit A, speed: unknown field; did you mean “speedKmh”?',
    'circuit B, Kind (kind): "siding" is not among the allowed values: line, station',
    expect.stringMatching(/^circuit B, From km \(from\): "26\+50" is not a clear kilometric point/),
    'circuit B, Length (lengthM): -1 is under the least allowed, 0.001',
    'circuit #4, Circuit (id): it is missing, and is required',
    'circuit #4, Measured relay voltage (measured.relayV): a finite number is needed, not "25"',
    'circuit B, Circuit (id): the id is repeated (items 2 and 3 of the list)',
    'circuit B, Equipment (equipment): The project has no equipment set named “other”.',
  ])
})

test.each([
  [{ relayOhm: { r: 0, x: 0 } }, /relayOhm\): the impedance cannot be zero/],
  [{ feedTapsV: Array.from({ length: 5000 }, (_, n) => n + 1) }, /feedTapsV\): the list is over the limit of 64/],
  [{ receiverRatios: [] }, /receiverRatios\): the list cannot be empty/],
  [{ dropAwayV: 24 }, /dropAwayV\): The drop-away voltage \(24 V\) must be lower/],
  [{ axleOhm: 0 }, /axleOhm\): 0 is under/],
  [{ confirmed: 'no' }, /confirmed\): true or false is needed/],
])('an absurd equipment figure gets a message: %#', (figures, message) => {
  const project = projectOf([], { equipment: { test: { ...CONFIRMED, ...figures } } })
  expect(errorsIn(project)).toEqual([expect.stringMatching(message)])
})

test.each([
  ['', /is empty/],
  ['[]', /not a Binario project/],
  ['{"format": 1, "circuits": [', /ends too soon/],
  ['{"format": 2, "novelty": true}', /format 2, newer/],
  ['{"format": 1, "catenaryMm2": 1e999, "circuits": []}', /a finite number is needed, not Infinity/],
  [`{"title": ${'['.repeat(64)}${']'.repeat(64)}}`, /deeper than the limit of 64/],
  [`{"format": 1, "circuits": [${'{},'.repeat(100_000)}{}]}`, /more than 100000 circuits/],
  ['{"format": 1,\n"title": "a\0b", "circuits": []}', /^line 2, column 12: there is a NUL byte/],
  ['{"format": 1, "circuits": []}\0\0', /^line 1, column 30: there is a NUL byte/],
  ['{"format": 1, "title": "a\tb", "circuits": []}', /a tab or another control character/],
  ['{"format": 1, "title": "C:\\dati", "circuits": []}', /backslash must be written twice/],
  ['{"format": 1, "title": "a\n, "circuits": []}', /no closing quote/],
  ['{"format": 1, // draft\n"circuits": []}', /comments are not allowed/],
  ['{"format": 1, "remarks": [1], "circuits": []}', /^remarks: .*in a circuit’s “note”/],
  ['{"format": 1, "feeder": {"colour": 1}, "circuits": []}', /allowed here are: voltageV, centreEarthed$/],
  [
    '{"format": 1, "circuits": [{"id": "7", "kind": "station", "branches": [{"id": "d3", "lengthM": -5}]}]}',
    /^circuit 7, branch d3, Length \(lengthM\): -5 is under/,
  ],
  ['{"format": 1, "circuits": [{"id": "7", "kind": "station", "points": 1.5}]}', /a whole number is needed/],
  [new Uint8Array(64 * 2 ** 20 + 1), /over the limit of 64 MB/],
])('refusal %#', (data, message) => expect(errorsIn(data)).toEqual([expect.stringMatching(message)]))

describe('a large file', () => {
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index))
  const sound = many(3000, (index) => soundCircuit({ id: `${index}`, from: '1+000', to: 2 }))

  test('reads as a small one does', () => {
    const { project } = readProject(bytesOf(projectOf(sound, { title: 'T' })))
    const small = readProject(bytesOf(projectOf(sound.slice(0, 2), { title: 'T' }))).project
    expect(project.circuits).toHaveLength(3000)
    expect(writeProject({ ...project, circuits: project.circuits.slice(0, 2) })).toBe(writeProject(small))
  })

  test('has its few errors placed', () => {
    const circuits = [...sound, { kind: 'line', lenghtM: 1 }]
    expect(errorsIn({ ...projectOf(circuits), format: undefined, signal: [] })).toEqual([
      expect.stringMatching(/format.*: it is missing/),
      'circuit #3001, Circuit (id): it is missing, and is required',
      'circuit #3001, lenghtM: unknown field; did you mean “lengthM”?',
      'signal: unknown field; did you mean “signals”?',
    ])
  })

  test('that is full of errors gets the first 100,000, and says where reading stopped', () => {
    const circuits = many(50_000, (index) => ({ id: `${index}`, kind: 'x', lengthM: -1, speedKmh: 0, bond: 3 }))
    const errors = errorsIn({ format: 1, circuits })
    expect(errors).toHaveLength(100_001)
    expect(errors.at(-1)).toMatch(/^circuit 25000, .*too many problems/)
  }, 60_000)

  test.each([
    ['in circuits', (keys) => `"circuits": [${keys}]`, 'k0'],
    ['under an unknown key', (keys) => `"circuits": [], "more": [${keys}]`, 'more'],
    ['among reasons', (keys) => `"circuits": [${keys.map((each) => `{"reasons": ${each}}`)}]`, 'k0'],
  ])('with a mass of stray keys %s is refused at the first', (_, members, first) => {
    const keys = many(4, () => `{${many(80_000, (key) => `"k${key}":""`)}}`)
    expect(errorsIn(`{"format": 1, ${members(keys)}}`)).toEqual([
      expect.stringMatching(`more than 300000 keys that are no part of a Binario project, starting with “${first}”`),
    ])
  })

  test('may have more keys than that, where each has its place', () => {
    const unread = { lengthM: '?', 'measured.relayV': '?', feedCableM: '?', speedKmh: '?' }
    const circuits = many(80_000, (index) => ({ id: `${index}`, kind: 'line', unread }))
    expect(readProject(bytesOf({ format: 1, circuits })).project.circuits).toHaveLength(80_000)
  })

  test('may have no list longer than that of the circuits', () => {
    expect(errorsIn(`{"format": 1,\r\n"signals": [${'{},'.repeat(100_000)}{}]}`)).toEqual([
      'line 2, column 12: the list is over the limit of 100000 values',
    ])
  })
})

test('saving writes in the illustrative figures that a circuit relies on, and keeps unread cells', () => {
  const circuits = [{ id: '=A1', kind: 'line', unread: { lengthM: '1.350' } }]
  const { project, faults } = readProject(bytesOf(writeProject({ format: 1, circuits })))
  expect(project).toMatchObject({ circuits, equipment: { illustrative: { confirmed: false, pickUpV: 24 } } })
  expect(faults).toMatchObject([{ at: { subject: '=A1', field: 'lengthM' } }])
})
