import { expect, test } from 'vitest'
import { nearlyMatching, stretchKey, trackKey } from './names'

test.each([
  ['dispari', ' Binario  DISPARI'],
  ['1', 'bin.1'],
  ['1', 'Bin 1'],
  ['1', 'binario n. 1'],
  ['1', '1° binario'],
  ['up', 'Up track'],
  ['1 bis', '1-bis'],
  ['1bis', '1 – Bis'],
])('“%s” and “%s” are one track', (one, other) => expect(trackKey(one)).toBe(trackKey(other)))

test.each([
  ['pari', 'dispari'],
  ['12', '1-2'],
  ['binasco', 'asco'],
  ['binario', ''],
])('“%s” and “%s” are two', (one, other) => expect(trackKey(one)).not.toBe(trackKey(other)))

test('a stretch is one from either end, whatever separates its ends', () => {
  const names = ['San Giorgio-Bra', 'bra – san giorgio', 'Bra San Giorgio', 'BRA/SanGiorgio']
  expect(new Set(names.map(stretchKey)).size).toBe(1)
  expect(stretchKey('Alba-Bra-Cuneo')).toBe(stretchKey('Cuneo-Bra-Alba'))
  expect(new Set(['Alba Nord-Bra Sud', 'Alba Sud-Bra Nord', '12', '21'].map(stretchKey)).size).toBe(4)
})

test.each([
  ['dispari', 'dispar', true],
  ['dispari', 'disapri', true],
  ['dispari', 'disp.', true],
  ['2', 'II', true],
  ['1', '01', true],
  ['Alba-Bra', 'Bra-Albba', true],
  ['pari', 'dispari', false],
  ['1', '2', false],
  ['II', 'III', false],
  ['T1', 'J1', false],
  ['Alfa A', 'Alfa B', false],
  ['dispari', 'dispari bis', false],
  ['Alba-Bra', 'Bra-Cuneo', false],
])('“%s” nearly matches “%s”: %s', (one, other, near) => {
  expect(nearlyMatching([one, other])).toEqual(near ? [[one, other]] : [])
})
