// Layouts that are hard to draw. Their names, positions and figures are invented.
import { kmPointAt } from '../../calc/project/distance'

export const km = (metres) => kmPointAt(metres * 1000)
const circuit =
  (kind) =>
  (id, track, fromM, toM, more = {}) => ({ id, kind, track, from: km(fromM), to: km(toM), speedKmh: 100, ...more })
export const onLine = circuit('line')
export const inStation = circuit('station')
export const branch = (id, atM, lengthM, leadsTo, more = {}) => ({ id, atM, lengthM, end: 'bond', leadsTo, ...more })
export const projectOf = (circuits, more = {}) => ({
  format: 1,
  catenaryMm2: 440,
  substations: [{ name: 'SSE', at: '60+000' }],
  circuits,
  ...more,
})
const signal = (id, track, atM, direction, role) => ({ id, track, at: km(atM), direction, role })

const junction = projectOf(
  [
    onLine('101', 'dispari', 0, 1200),
    inStation('11', 'dispari', 1200, 1500, {
      branches: [
        branch('1a', 40, 35, '12'),
        branch('2b', 110, 35, '12'),
        branch('3', 200, 100, '201', { end: 'receiver' }),
      ],
    }),
    onLine('103', 'dispari', 1500, 2900),
    onLine('102', 'pari', 1200, 0),
    inStation('12', 'pari', 1200, 1500, { branches: [branch('1b', 110, 35, '11'), branch('2a', 40, 35, '11')] }),
    onLine('104', 'pari', 2900, 1500),
    onLine('201', 'diramazione', 1500, 2400),
  ],
  {
    stations: [{ name: 'Bivio Est', at: '1+350' }],
    substations: [{ name: 'SSE Bivio', at: '2+000' }],
    signals: [
      signal('P1', 'dispari', 1175, 'rising', 'protection'),
      signal('P2', 'pari', 1525, 'falling', 'protection'),
    ],
    crossingGroups: [{ id: 'G', crossings: [{ id: 'P.L. 1', at: '0+700' }] }],
    crossBonds: [{ name: 'CT 1', at: '0+400' }],
    cabinets: [{ id: 'G1', at: '1+200' }],
  },
)

/** A ladder of points on one branch, and tracks that end at buffers. */
const terminus = projectOf([
  onLine('101', 'unico', 0, 1000),
  inStation('11', 'II', 1000, 1300, {
    branches: [
      branch('1', 40, 260, 'III'),
      branch('2', 60, 200, 'IV', { on: '1' }),
      branch('3', 60, 140, 'V', { on: '2', end: 'open' }),
      branch('4', 150, 150, 'I'),
    ],
  }),
  ...['I', 'II', 'III', 'IV'].map((name) => inStation(name, name, 1300, 1800)),
  inStation('V', 'V', 1300, 1600, { secondary: true, bond: 'none' }),
])

/** More tracks than a sheet holds. */
const yard = projectOf([
  onLine('101', 'unico', 0, 1000),
  ...Array.from({ length: 14 }, (_, at) => [
    inStation(`D${at + 1}`, `${at + 1}`, 1000 + at * 60, 1100 + at * 60, {
      branches: at < 13 ? [branch(`${at + 1}`, 20, 40, `D${at + 2}`, { end: 'open' })] : [],
    }),
    inStation(`S${at + 1}`, `${at + 1}`, 1100 + at * 60, 2400),
  ]).flat(),
])

/** Falling kilometres, a gap, both kinds of break, an overlap, a doubtful connection, and things with no position. */
const irregular = projectOf(
  [
    onLine('1', 'unico', 15_000, 14_000),
    onLine('2', 'unico', 14_000, 13_000, { lengthM: 1400 }),
    onLine('3', 'unico', 12_400, 10_900),
    onLine('4', 'unico', 10_900, 11_000, { lengthM: 400 }),
    onLine('5', 'unico', 11_000, 10_000, { reversible: false }),
    onLine('6', 'unico', 14_800, 16_000),
    inStation('I', 'I', 9400, 10_000, { points: 2, branches: [branch('7', 100, 50, 'tronchino')] }),
    inStation('II', 'II', 9400, 10_000),
    { id: 'tronchino', kind: 'station', lengthM: 200, catenaryMm2: 0 },
    { id: 'Forlì 8', kind: 'line', lengthM: 2600, track: 'raccordo' },
  ],
  { signals: [signal('S1', 'unico', 14_025, 'falling', 'block'), { id: 'S9' }] },
)

export const AWKWARD = { junction, terminus, yard, irregular }
