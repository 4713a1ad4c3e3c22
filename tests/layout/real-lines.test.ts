import { describe, expect, test } from 'vitest'
import { readProject } from '../../app/project/read'
import { writeProject } from '../../app/project/write'
import { blockFindings } from '../../calc/block'
import { jointsOf } from '../../calc/layout/joints'
import { layoutOf } from '../../calc/layout/layout'
import { giveReason, openQuestions, takeImplied } from '../../calc/edits/settle'
import { singleTrackFindings } from '../../calc/single-track'
import { verify } from '../../calc/verify'
import {
  branch,
  changed,
  faultsOf,
  inStation,
  joined,
  km,
  lineOf,
  onLine,
  openLine,
  passingPlace,
  signal,
  without,
} from './lines'

const askedOf = (project) => openQuestions(verify(project).checks)

function expectSound(project) {
  const { verdict, checks } = verify(project)
  expect({ faults: faultsOf(project), asked: openQuestions(checks), verdict }).toEqual({
    faults: [],
    asked: [],
    verdict: 'pass',
  })
  expect(checks.filter(({ rule, status }) => status === 'warn' && rule.startsWith('layout.'))).toEqual([])
}

describe('single track with passing loops', () => {
  const line = (names = {}, more = {}) =>
    joined(
      [
        openLine('unico', 7600, 2),
        passingPlace('Alfa', 10_000, { line: 'unico', ...names }),
        openLine('unico', 11_000, 3),
        passingPlace('Beta', 14_600, { line: 'unico', ...names }),
        openLine('unico', 15_600, 2),
      ],
      more,
    )

  test.each([
    ['under one name', {}],
    ['with no `leadsTo`', { leads: false }],
    ['with its running line called II in the stations', { main: 'II' }],
  ])('is sound %s', (_, names) => {
    expectSound(line(names))
    expect(layoutOf(line(names)).tracks.map(({ name, circuits }) => [name, circuits.length])).toEqual([
      ['unico', 13],
      ['I', 1],
      ['I', 1],
    ])
    // 14 along the line, and one at each end of each loop.
    expect(jointsOf(line(names))).toHaveLength(18)
  })

  test('carries the code through a station that renames it', () => {
    const { sections } = blockFindings(line({ main: 'II' }))
    const rising = sections.filter(({ track, direction }) => track === 'unico' && direction === 'rising')
    expect(rising.map(({ lengthM }) => lengthM)).toEqual([1200, 850, 1350, 1200, 1200, 850, 1350, 1200])
  })

  test('is asked once which of II and I is the line, when no branch says', () => {
    const platforms = ['Alfa unico main', 'Beta unico main']
    const named = platforms.reduce((project, id) => changed(project, id, { track: 'II' }), line({ leads: false }))
    const unsure = {
      ...named,
      signals: named.signals.map((each) => (/D\d\.0/.test(each.id) ? { ...each, track: 'II' } : each)),
    }
    const asked = askedOf(unsure)
    expect(asked).toMatchObject([{ about: 'connection', subject: 'II', implied: 'unico', decisive: true }])
    expect(faultsOf(unsure)).toEqual(['incomplete II connection'])
    expect(takeImplied(unsure, asked).tracks).toEqual([{ name: 'II', continues: 'unico' }])
    expectSound(takeImplied(unsure, asked))
    expect(giveReason(unsure, asked, 'È la precedenza').tracks).toEqual([
      { name: 'II', reasons: { continues: 'È la precedenza' } },
    ])
  })

  test.each([true, false])('does not take the loop for a missing platform circuit (leadsTo: %s)', (leads) => {
    const faults = faultsOf(without(line({ leads }), 'Alfa unico main'))
    expect(faults).toContain(leads ? 'incomplete Alfa unico 21 gap' : 'incomplete I connection')
  })

  test('finds the short circuit that a loop’s departure signal leads to', () => {
    const project = lineOf(
      [
        inStation('II', 'unico', 10_000, 10_600),
        inStation('I', 'I', 10_000, 10_600),
        inStation('21', 'unico', 10_600, 10_680, { points: 1, branches: [branch('2', 40, 40, 'I')] }),
        onLine('101', 'unico', 10_680, 12_000),
      ],
      { signals: [signal('D', 'I', 10_575, 'rising', 'departure')] },
    )
    expect(faultsOf(project)).toEqual(['incomplete 21 mainSignal'])
    expect(faultsOf(changed(project, '21', { points: undefined, branches: undefined }))).toEqual([
      'incomplete D firstCircuit',
    ])
  })

  test('a project of the open line alone is not asked about its stations, unless a line circuit is missing too', () => {
    const whole = line()
    const open = {
      ...whole,
      circuits: whole.circuits.filter(({ kind }) => kind === 'line'),
      signals: whole.signals.filter(({ track }) => track === 'unico').map(({ overlap, ...each }) => each),
    }
    const listed = {
      ...open,
      stations: [
        { name: 'Alfa', at: km(10_500) },
        { name: 'Beta', at: km(15_100) },
      ],
    }
    for (const project of [open, listed]) {
      expect(faultsOf(project)).toEqual([])
      expect(faultsOf(without(project, 'unico 11000'))).toEqual(['incomplete unico 12200 gap'])
      expect(faultsOf(without(project, 'unico 13400'))).toEqual(['incomplete unico 15600 gap'])
    }
  })
})

describe('double track whose stations number their tracks differently', () => {
  const station = (name, atM, odd, even) => [
    passingPlace(name, atM, { line: 'dispari', main: odd, loop: 'I' }),
    passingPlace(name, atM, { line: 'pari', main: even, loop: 'IV' }),
  ]
  const between = (atM) => [openLine('dispari', atM, 2), openLine('pari', atM, 2)]
  const project = joined([
    ...between(7600),
    ...station('Alfa', 10_000, 'II', 'III'),
    ...between(11_000),
    ...station('Beta', 13_400, 'III', 'II'),
    ...between(14_400),
  ])

  test('is asked for each station, fails nothing meanwhile, and is sound once the proposals are taken', () => {
    expect(faultsOf(project).every((fault) => /^incomplete III? connection$/.test(fault))).toBe(true)
    const answered = takeImplied(project, askedOf(project))
    expect(answered.tracks.map(({ station, name, continues }) => `${station} ${name} ${continues}`).sort()).toEqual([
      'Alfa II dispari',
      'Alfa III pari',
      'Beta II pari',
      'Beta III dispari',
    ])
    expectSound(answered)
  })
})

describe('a junction', () => {
  const project = lineOf(
    [
      onLine('101', 'dispari', 8800, 10_000),
      inStation('11', 'dispari', 10_000, 10_200, { points: 1, branches: [branch('1', 90, 50, '501')] }),
      onLine('103', 'dispari', 10_200, 11_400),
      onLine('501', 'ramo', 10_140, 11_300),
      onLine('503', 'ramo', 11_300, 12_500),
    ],
    {
      signals: [
        signal('P1', 'dispari', 9975, 'rising', 'protection', { overlap: { releaseAt: km(10_100), circuit: '11' } }),
        signal('P2', 'ramo', 10_165, 'falling', 'protection', { overlap: { releaseAt: km(10_060), circuit: '11' } }),
      ],
    },
  )

  test('is sound, with the branch line’s signal released by a circuit of the main line', () => {
    expectSound(project)
    expect(layoutOf(project).tracks.map(({ name }) => name)).toEqual(['dispari', 'ramo'])
  })

  test('fails an overlap that a train leaves by the points after 25 + 20 + 45 m', () => {
    const early = changed(changed(project, '11', { branches: [branch('1', 20, 45, '501')] }), '501', {
      from: km(10_065),
    })
    const [check] = verify({ ...early, signals: [early.signals[0]] }).checks.filter(({ status }) => status === 'fail')
    expect(check).toMatchObject({ rule: 'signal.overlap', subject: 'P1', value: 90 })
  })

  test('does not count trailing points as a way out', () => {
    const trailing = lineOf(
      [
        onLine('101', 'dispari', 8800, 10_000),
        inStation('11', 'dispari', 10_000, 10_200, { points: 1, branches: [branch('1', 30, 30, '501')] }),
        onLine('501', 'ramo', 8800, 10_000),
      ],
      { signals: [project.signals[0]] },
    )
    expectSound(trailing)
  })

  test('a branch line on fixed current is under SBA2, though a coded line runs beside it', () => {
    const fixed = { coding: 'fixed', stretch: 'Bivio-Cave', supply: 'Cave', receiverIn: 'lineside' }
    expect(faultsOf(changed(changed(project, '501', fixed), '503', fixed))).toEqual([
      'fail 501 single-track.receivers',
      'fail 503 single-track.receivers',
    ])
  })
})

describe('a terminus', () => {
  const project = lineOf(
    [
      onLine('101', 'unico', 1000, 2200),
      inStation('11', 'II', 1000, 800, {
        points: 2,
        branches: [branch('1', 100, 50, 'I'), branch('2', 150, 50, 'III')],
      }),
      inStation('II', 'II', 800, 300),
      inStation('I', undefined, 850, 300),
      inStation('III', undefined, 800, 300),
    ],
    {
      signals: [
        signal('P', 'unico', 1025, 'falling', 'protection', { overlap: { releaseAt: km(900), circuit: '11' } }),
        signal('D', 'II', 775, 'rising', 'departure'),
      ],
    },
  )

  test('is sound, and the platforms that only branches lead to need no track', () => {
    expectSound(project)
    expect(verify(project).notChecked.filter(({ rule }) => rule === 'layout.continuity')).toEqual([])
  })

  test('misses its first circuit, however long that was', () => {
    const signals = project.signals.map(({ overlap, ...each }) => each).slice(0, 1)
    for (const firstM of [150, 450]) {
      const short = lineOf([onLine('101', 'unico', 1000, 2200), inStation('II', 'II', 1000 - firstM, 100)], { signals })
      expect(faultsOf(short)).toEqual([firstM < 200 ? 'incomplete 101 gap' : 'incomplete P firstCircuit'])
    }
  })
})

describe('a yard', () => {
  const siding = (id, track, fromM, toM, more) =>
    inStation(id, track, fromM, toM, { secondary: true, bond: 'none', speedKmh: undefined, ...more })
  const project = lineOf(
    [
      onLine('101', 'dispari', 8800, 10_000),
      inStation('11', 'dispari', 10_000, 10_200, { points: 1, branches: [branch('1', 100, 40, 'L')] }),
      inStation('II', 'dispari', 10_200, 10_900),
      onLine('103', 'dispari', 10_900, 12_100),
      siding('L', 'asta', 10_140, 10_170),
      siding('S', 'asta', 10_170, 10_250, {
        points: 2,
        branches: [branch('101', 20, 40, 'VI'), branch('102', 40, 40, 'VII')],
      }),
      siding('V', 'V', 10_250, 10_700),
      siding('VI', 'VI', 10_230, 10_700),
      siding('VII', 'VII', 10_250, 10_400),
      siding('VII bis', 'VII', 10_500, 10_700),
    ],
    { substations: [{ at: km(10_160) }] },
  )

  test('needs no bonds, speeds, 36 m or names for its ladder, and only warns of a siding’s undetected middle', () => {
    const { verdict, checks } = verify(project)
    expect({ verdict, faults: faultsOf(project), asked: askedOf(project) }).toEqual({
      verdict: 'pass',
      faults: [],
      asked: [],
    })
    expect(checks.filter(({ rule, status }) => rule.startsWith('layout.') && status === 'warn')).toMatchObject([
      { subject: 'VII bis', value: 100 },
    ])
    expect(singleTrackFindings(project)).toBeUndefined()
  })

  test('fails a single-rail circuit that is not secondary, and asks of a secondary one on the running line', () => {
    expect(faultsOf(changed(project, 'VI', { secondary: undefined, coding: 'fixed' }))).toContain(
      'fail VI bond.type none',
    )
    expect(faultsOf(changed(project, 'II', { secondary: true, bond: 'none' }))).toEqual([
      'incomplete II codedNeighbours',
    ])
    expect(faultsOf(changed(without(project, '103'), 'II', { secondary: true, bond: 'none' }))).toEqual([
      'incomplete II runningLine',
    ])
  })

  test('holds a secondary circuit to the 100 m of permanent occupation', () => {
    expect(faultsOf(changed(project, 'S', { permanentOccupation: true }))).toEqual(['fail S length.min'])
  })
})

describe('a layout that cannot be', () => {
  const circuits = [
    onLine('101', 'dispari', 8800, 10_000),
    inStation('11', 'II', 10_000, 10_200, { station: 'Alfa' }),
    inStation('12', 'III', 10_020, 10_200, { station: 'Alfa', speedKmh: 60 }),
    inStation('far', 'I', 30_000, 30_500),
  ]
  const leading = (leadsTo) => changed(lineOf(circuits), '11', { points: 1, branches: [branch('1', 50, 40, leadsTo)] })
  const rows = (...tracks) =>
    lineOf(circuits, {
      tracks: tracks.map(([name, continues, station]) => ({ name, continues, ...(station && { station }) })),
    })

  test.each([
    ['11 layout.connections leadsToUnknown', leading('99')],
    ['11 layout.connections leadsToItself', leading('11')],
    ['11 layout.connections leadsToFar', leading('far')],
    ['III layout.connections tracksRing', rows(['II', 'III'], ['III', 'II'])],
    ['II layout.connections tracksRing', rows(['II', 'ii'])],
    ['II layout.connections tracksTwice', rows(['II', 'dispari'], ['II', 'III'])],
    ['II layout.connections tracksUnknownLine', rows(['II', 'dipsari'])],
    ['II layout.connections tracksUnknownStation', rows(['II', 'dispari', 'Gamma'])],
  ])('is incomplete, and is saved and opened: %s', (fault, project) => {
    expect(faultsOf(project)).toEqual([`incomplete ${fault}`])
    expect(readProject(new TextEncoder().encode(writeProject(project))).project).toEqual(project)
  })
})

describe('a project of part of a line', () => {
  test('leaves out the other track’s signals, but not a station’s under another name', () => {
    const project = joined([openLine('dispari', 7600, 2), passingPlace('Alfa', 10_000, { line: 'dispari' })])
    const withOthers = (signals) => ({ ...project, signals: [...project.signals, ...signals] })
    expectSound(withOthers(openLine('pari', 7600, 2).signals))
    const short = lineOf([inStation('II', 'dispari', 10_000, 10_600), inStation('21', 'dispari', 10_600, 10_660)], {
      signals: [
        signal('P', 'dispari', 9975, 'rising', 'protection'),
        signal('D1', 'II', 10_575, 'rising', 'departure'),
        signal('D2', 'II', 10_025, 'falling', 'departure'),
      ],
    })
    expect(faultsOf(short)).toEqual(['incomplete D1 signalTrack'])
  })

  test('leaves out the line between two stations, and the overlap of a signal past its end', () => {
    const stations = [passingPlace('Alfa', 10_000, { line: 'unico' }), passingPlace('Beta', 27_000, { line: 'unico' })]
    const far = signal('P', 'unico', 40_000, 'rising', 'protection', {
      overlap: { releaseAt: km(40_100), circuit: 'Gamma 11' },
    })
    expectSound(joined([...stations, { circuits: [], signals: [far] }]))
    expect(faultsOf(joined([...stations, { circuits: [], signals: openLine('unico', 15_000, 3).signals }]))).toEqual([])
  })
})

describe('a station', () => {
  const project = joined([
    openLine('unico', 7600, 2),
    passingPlace('Alfa', 10_000, { line: 'unico' }),
    openLine('unico', 11_000, 2),
  ])

  test('asks of a loop typed as line, past a protection signal on another track', () => {
    const loop = { kind: 'line', lengthM: 950, reasons: { lengthM: 'In curva' } }
    expect(faultsOf(changed(project, 'Alfa unico loop', loop))).toEqual(['incomplete Alfa unico loop stationSignals'])
  })

  test('asks of a loop on fixed current that would miss the axle current, unless it is secondary', () => {
    const weak = { coding: 'fixed', feedTapV: 8, receiverRatio: 12, measured: { supplyV: 150, axleCurrentA: 1.9 } }
    expect(faultsOf(changed(project, 'Alfa unico loop', weak))).toEqual(['incomplete Alfa unico loop codedNeighbours'])
    expect(faultsOf(changed(project, 'Alfa unico loop', { ...weak, secondary: true }))).toEqual([])
  })

  test('asks of a rounded length that makes an overlap of 99 m one of 101', () => {
    const rounded = lineOf(
      [onLine('101', 'unico', 8800, 10_000), inStation('11', 'unico', 10_000, 10_074, { lengthM: 76 })],
      {
        signals: [signal('B', 'unico', 9975, 'rising', 'block', { overlap: { releaseAt: km(10_075), circuit: '11' } })],
      },
    )
    expect(faultsOf(rounded)).toEqual(['incomplete 11 kilometres'])
  })
})
