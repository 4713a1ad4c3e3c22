import { expect, it } from 'vitest'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { advise } from '../../../calc/remedies/advise'
import { translator, type Language } from '../../messages/translator'
import { adviceWords, type AdviceWords } from './words'

function wordsFor(language: Language, ...circuits: Partial<Circuit>[]): AdviceWords {
  const whole = circuits.map((more, at): Circuit => ({
    id: `${at + 1}`,
    kind: 'line',
    track: 'I',
    substationDistanceM: 9000,
    ...more,
  }))
  const project: Project = { format: 1, catenaryMm2: 440, circuits: whole }
  const words = adviceWords(translator(language), advise(project, whole[0]!)[0]!)
  return JSON.parse(JSON.stringify(words).replaceAll('\u00a0', ' '))
}

it('says all that a split or a shorter length would do', () => {
  const { remedies } = wordsFor(
    'en',
    { from: '1+000', to: '3+200', measured: { supplyV: 150, axleCurrentA: 4 } },
    { from: '3+200', to: '4+000' },
  )
  expect(remedies).toEqual([
    {
      action: 'Split into 2 circuits: 1 (1100 m) and 1b (1100 m).',
      notes: [
        'A new joint at km 2+100.',
        'The cables at the new ends remain to be entered.',
        'The field readings of circuit 1 will have to be taken again.',
      ],
      outcome: 'Recomputed verdict: Provisional.',
    },
    {
      action: 'Make it 2000 m long, by moving the joint from km 3+200 to km 3+000. Circuit 2 becomes 1000 m.',
      notes: ['The field readings of circuit 1 will have to be taken again.'],
      outcome: 'Recomputed verdict: Provisional.',
    },
  ])
})

it('names the neighbour that a joint is taken from', () => {
  const { remedies } = wordsFor(
    'it',
    { from: '1+000', to: '1+060.5', kind: 'station', speedKmh: 140 },
    { from: '1+060.5', to: '2+000' },
  )
  expect(remedies[0]!.action).toBe(
    'Portare la lunghezza a 63,5 m, spostando il giunto dal km 1+060,5 al km 1+063,5. Il c.d.b. 2 diventa di 936,5 m.',
  )
})

it('does not hide the failures and the doubts that remain', () => {
  const { remedies } = wordsFor('en', { lengthM: 1350, feedTapV: 6, bond: 'CI.180' })
  expect(remedies[0]!.outcome).toMatch(
    /Other checks leave the verdict at: Fail\. The electrical results are provisional\.$/,
  )
})

it('says which requirements conflict', () => {
  expect(wordsFor('en', { kind: 'station', speedKmh: 100, lengthM: 900, substationBondAtM: 450 }).obstacles).toEqual([
    'No pair of taps meets “Limit shunt” and “Relay pick-up” together.',
  ])
  expect(wordsFor('en', { kind: 'station', lengthM: 30 }).obstacles).toEqual([
    'The length needed conflicts with: Minimum length (circuit 1). Missing: Speed.',
  ])
})
