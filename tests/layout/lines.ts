import { kmPointAt } from '../../calc/project/distance'
import { verify } from '../../calc/verify'
import { projectOf } from '../cases/checks'

// Invented lines, as designers lay them out. Positions are in metres.

export const km = (metres) => kmPointAt(metres * 1000)

const circuit =
  (kind, usual) =>
  (id, track, fromM, toM, more = {}) => ({
    id,
    kind,
    ...(track && { track }),
    from: km(fromM),
    to: km(toM),
    equipment: 'test',
    feedCableM: 80,
    receiverCableM: 80,
    ...usual,
    ...more,
  })
export const onLine = circuit('line', {})
export const inStation = circuit('station', { speedKmh: 120 })

export const signal = (id, track, atM, direction, role, more = {}) => ({
  id,
  track,
  at: km(atM),
  direction,
  role,
  ...more,
})
export const branch = (id, atM, lengthM, leadsTo, more = {}) => ({
  id,
  atM,
  lengthM,
  end: 'open',
  ...(leadsTo && { leadsTo }),
  ...more,
})

export const lineOf = (circuits, more = {}) => projectOf(circuits, { substations: [{ at: '90+000' }], ...more })

/** All that fails or is incomplete, each as its status, its subject, and the kind of its question or else its rule. */
export function faultsIn(checks) {
  const unmet = checks.filter(({ status }) => status === 'fail' || status === 'incomplete')
  const named = unmet.flatMap(({ status, subject, rule, aspect, questions, notes }) =>
    questions
      ? questions.map((question) => `${status} ${question.subject} ${question.about}`)
      : [status, subject, rule, rule === 'layout.connections' ? notes[0].code : aspect].filter(Boolean).join(' '),
  )
  return [...new Set(named)]
}

export const faultsOf = (project) => faultsIn(verify(project).checks)

export const without = (project, ...ids) => ({
  ...project,
  circuits: project.circuits.filter(({ id }) => !ids.includes(id)),
})

export const changed = (project, id, fields) => ({
  ...project,
  circuits: project.circuits.map((each) => (each.id === id ? { ...each, ...fields } : each)),
})

/**
 * A station from `atM` to 1000 m further, on a line signalled both ways: points, a platform track with a loop beside it,
 * and points again. `main` is the name of its running line, and `line` that of the track outside.
 */
export function passingPlace(name, atM, { line, main = line, loop = 'I', leads = true }) {
  const [station, id] = [{ station: name }, (number) => `${name} ${line} ${number}`]
  const toLoop = (number, fromEndM) => ({
    ...station,
    points: 1,
    branches: [branch(number, fromEndM, 50, leads && id('loop'))],
  })
  return {
    circuits: [
      inStation(id(11), main, atM, atM + 150, toLoop('1', 100)),
      inStation(id('main'), main, atM + 150, atM + 850, station),
      inStation(id('loop'), loop, atM + 150, atM + 850, { ...station, speedKmh: 60 }),
      inStation(id(21), main, atM + 850, atM + 1000, toLoop('2', 50)),
    ],
    signals: [
      signal(id('P1'), line, atM - 25, 'rising', 'protection', {
        overlap: { releaseAt: km(atM + 100), circuit: id(11) },
      }),
      signal(id('P2'), line, atM + 1025, 'falling', 'protection', {
        overlap: { releaseAt: km(atM + 900), circuit: id(21) },
      }),
      ...[main, loop].flatMap((track, at) => [
        signal(id(`D1.${at}`), track, atM + 825, 'rising', 'departure'),
        signal(id(`D2.${at}`), track, atM + 175, 'falling', 'departure'),
      ]),
    ],
  }
}

/** Line circuits of 1200 m from `atM`, with a block signal for each direction at each joint between them. */
export function openLine(track, atM, count) {
  const starts = Array.from({ length: count }, (_, at) => atM + 1200 * at)
  return {
    circuits: starts.map((m) => onLine(`${track} ${m}`, track, m, m + 1200)),
    signals: starts
      .slice(1)
      .flatMap((m) => [
        signal(`B ${track} ${m}`, track, m - 25, 'rising', 'block'),
        signal(`R ${track} ${m}`, track, m + 25, 'falling', 'block'),
      ]),
  }
}

export const joined = (pieces, more = {}) =>
  lineOf(
    pieces.flatMap(({ circuits }) => circuits),
    { signals: pieces.flatMap(({ signals }) => signals), ...more },
  )
