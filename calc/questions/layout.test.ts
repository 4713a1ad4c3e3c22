import { describe, expect, test } from 'vitest'
import { checkWords, subjectWords } from '../../app/checks/words'
import { translator } from '../../app/messages/translator'
import { changed, faultsOf, inStation, km, lineOf, onLine, signal } from '../../tests/layout/lines'
import { verify } from '../verify'
import { byKind, reasonFor } from './question'
import { afterEdit, giveReason, openQuestions, reasonsGiven, takeImplied } from '../edits/settle'

const askedOf = (project) => openQuestions(verify(project).checks)
const explained = (project, reason = 'Rilievo del 3 marzo') => giveReason(project, askedOf(project), reason)

describe('a gap', () => {
  const project = lineOf([onLine('101', 'pari', 10_000, 11_000), onLine('103', 'pari', 11_050, 12_000)])

  test('passes with a reason, which lapses when the gap grows at either end', () => {
    const settled = explained(project)
    expect([verify(settled).verdict, reasonsGiven(settled)[0].question.about]).toEqual(['pass', 'gap'])
    expect(faultsOf(afterEdit(settled, changed(settled, '101', { to: km(10_950) })))).toEqual(['incomplete 103 gap'])
    expect(faultsOf(afterEdit(settled, changed(settled, '101', { id: '99' })))).toEqual([])
  })

  test.each(['?', 'Da verificare', 'da richiedere a RFI', 'Ponte, da confermare', 'in attesa', 'TBD', 'ponte?', '-'])(
    'is not explained by “%s”',
    (reason) => {
      expect(explained(project, reason)).toEqual(project)
      expect(faultsOf(changed(project, '103', { reasons: { from: reason } }))).toEqual(['incomplete 103 gap'])
    },
  )

  test.each(['Da certificato', 'Ponte in ferro', 'Richiesta n. 12 accolta', 'Misurato da Cesare'])(
    '“%s” is a reason',
    (reason) => expect(reasonFor({ reasons: { from: reason } }, 'from')).toBe(reason),
  )
})

describe('a neighbour’s distance from a substation', () => {
  // 101 ends 3000 m from it, on either side, so 103 starts at most 3000 + 1400 m from it.
  const project = (more) =>
    lineOf(
      [
        onLine('101', 'pari', 10_000, 11_400, { substationDistanceM: 3000 }),
        onLine('103', 'pari', 11_400, 12_800, { substationDistanceM: 8000, ...more }),
      ],
      { substations: undefined },
    )

  test('is asked about if the installed bond turns on it', () => {
    expect(askedOf(project({ bond: 'CI.300' }))).toMatchObject([{ subject: '103', implied: 4400, decisive: true }])
    expect(askedOf(project({ bond: 'CI.500' }))).toEqual([])
  })

  test('gives the bond that suits the shorter distance', () => {
    expect(verify(project()).circuits[1]).toMatchObject({ bond: 'CI.500', verdict: 'pass' })
  })

  test('once taken, is not asked back by a listed substation that is further off, but is by a nearer one', () => {
    const listedAt = (m) => ({ ...project({ bond: 'CI.300' }), substations: [{ at: km(m) }] })
    const own = (each) => askedOf(each).filter(({ subject }) => subject === '103')
    const nearer = own(listedAt(40_000)).filter(({ about }) => about === 'neighbourDistance')
    const taken = takeImplied(listedAt(40_000), nearer)
    expect([own(taken), faultsOf(taken)]).toEqual([[], ['fail 103 bond.type']])
    expect(own({ ...taken, substations: [{ at: km(13_000) }] })).toMatchObject([{ about: 'substations', implied: 200 }])
  })

  test('is not answered by the reason for another question on that field', () => {
    const listed = {
      ...project({ bond: 'CI.300', reasons: { substationDistanceM: 'SSE della linea vicina' } }),
      substations: [{ at: km(40_000) }],
    }
    const own = (each) => askedOf(each).filter(({ subject }) => subject === '103')
    expect(own(listed)).toMatchObject([{ about: 'neighbourDistance' }])
    expect(own(explained(listed))).toEqual([])
  })
})

test('a cable is held against the way to its cabinet, and asked about only if that decides', () => {
  const taps = { feedTapV: 14, receiverRatio: 11, feedCabinet: 'G1' }
  const at = (cabinetM) =>
    lineOf([onLine('101', 'pari', 10_000, 11_400, taps)], { cabinets: [{ id: 'G1', at: km(cabinetM) }] })
  expect(askedOf(at(9900))).toEqual([])
  expect(askedOf(at(4000))).toMatchObject([{ field: 'feedCableM', typed: 80, implied: 6000, decisive: true }])
})

test('short circuits past two signals are one kind of question, and a gap another', () => {
  const station = (atM) => [
    inStation(`${atM}`, 'pari', atM, atM + 60),
    inStation(`${atM} II`, 'pari', atM + 60, atM + 700),
  ]
  const signals = [10_000, 10_750].map((m) => signal(`P${m}`, 'pari', m - 25, 'rising', 'protection'))
  const project = lineOf([...station(10_000), ...station(10_750)], { signals })
  const kinds = byKind(askedOf(project))
  expect(kinds.map((alike) => alike.map(({ about }) => about))).toEqual([['mainSignal', 'mainSignal'], ['gap']])
  expect(faultsOf(takeImplied(project, kinds[0]))).toEqual([
    'fail 10000 length.min',
    'fail 10750 length.min',
    'incomplete 10750 gap',
  ])
  const asking = verify(project).checks.find(({ questions }) => questions)
  expect(checkWords(translator('it'), asking).title).toBe('C.d.b. corto a valle di un segnale')
})

test('crossings of one name in two installations are two things', () => {
  const group = (id, atM) => ({
    id,
    scheme: 'V303',
    longestTrainM: 600,
    crossings: [{ id: '1', at: km(atM), nextSignalM: 2000 }],
  })
  const project = lineOf([onLine('101', 'unico', 10_000, 11_400), onLine('103', 'unico', 11_400, 12_800)], {
    signals: [11_375, 12_775].map((m) => signal(`B${m}`, 'unico', m, 'rising', 'block')),
    crossingGroups: [group('G1', 11_075), group('G2', 12_475)],
  })
  const asked = askedOf(project)
  expect(asked.map((question) => subjectWords(translator('it'), question))).toEqual(['P.L. 1 (G1)', 'P.L. 1 (G2)'])
  const taken = takeImplied(project, [asked[0]])
  expect(taken.crossingGroups.map(({ crossings }) => crossings[0].nextSignalM)).toEqual([300, 2000])
  const releases = verify(taken).checks.filter(({ rule }) => rule === 'crossing.release')
  expect(releases.map(({ holder, status }) => `${holder} ${status}`)).toEqual(['G1 fail', 'G2 incomplete'])
  expect(reasonsGiven(giveReason(project, [asked[1]], 'Segnale soppresso'))).toMatchObject([
    { subject: '1', holder: 'G2' },
  ])
})

test('a gap of 3 m does not take a joint out of the failed-joint study', () => {
  const plain = lineOf([onLine('101', 'pari', 10_000, 11_350), onLine('103', 'pari Beta', 11_353, 12_850)])
  const project = { ...plain, equipment: { test: { ...plain.equipment.test, jointDetector: { tripOhm: 0.01 } } } }
  expect(faultsOf(project)).toEqual(['incomplete 103 gap', 'fail 101 joint.run-over'])
})
