import { expect, it } from 'vitest'
import type { Branch, Circuit } from '../../../../calc/project/circuit'
import { newBranch, possibleParents, readToe, removeBranch, setBranchField } from './editing'

const a: Branch = { id: 'a', atM: 60, lengthM: 120, end: 'receiver', receiverRatio: 12, receiverCableM: 300 }
const b: Branch = { id: 'b', on: 'a', atM: 40, lengthM: 50, end: 'open' }
const c: Branch = { id: 'c', on: 'b', atM: 10, lengthM: 30, end: 'bond' }
const having = (...branches: Branch[]): Circuit => ({ id: '1', kind: 'station', branches })

it('adds a branch under a free number, which nothing already hangs on', () => {
  expect(newBranch(having({ id: '2', on: '3' }))).toEqual({ id: '4' })
})

it('carries a new name to the branches that leave it, but not from the second of two with one name', () => {
  expect(setBranchField(having(a, b), 0, 'id', '7').branches![1]!.on).toBe('7')
  expect(setBranchField(having(a, b, a), 2, 'id', '7').branches![1]!.on).toBe('a')
})

it('drops a receiver’s figures with the receiver', () => {
  expect(setBranchField(having(a), 0, 'end', 'bond').branches).toEqual([
    { id: 'a', atM: 60, lengthM: 120, end: 'bond' },
  ])
})

it('passes the branches of a removed one to its parent, and asks for their places again', () => {
  expect(removeBranch(having(a, b, c), 1).branches).toStrictEqual([a, { id: 'c', on: 'a', lengthM: 30, end: 'bond' }])
  expect(removeBranch(having(a, b, c), 0).branches).toStrictEqual([{ id: 'b', lengthM: 50, end: 'open' }, c])
  expect(removeBranch(having({ ...a, on: 'b' }, b), 0).branches![0]).not.toHaveProperty('on')
  expect(removeBranch(having(a), 0)).toStrictEqual({ id: '1', kind: 'station' })
})

it('offers no parent that would close a loop', () => {
  expect([0, 1, 2].map((index) => possibleParents([a, b, c], index))).toEqual([[], ['a'], ['a', 'b']])
})

it('reads the kilometre of a toe as a position, whichever way the circuit runs', () => {
  const atM = { path: 'atM', type: 'number', unit: 'm', min: 0, max: 1000 } as const
  const rising = { ...having(), from: '42+000', to: '42+300' }
  expect(readToe(rising, atM, '42+080')?.value).toBe(80)
  expect(readToe({ ...rising, from: '42+300', to: '42+000' }, atM, 'km 42+080')?.value).toBe(220)
  expect(readToe(rising, atM, '43+080')?.problem?.cause).toBe('window.toeOutside')
  expect(['80', '=42+80'].map((text) => readToe(rising, atM, text))).toEqual([undefined, undefined])
})
