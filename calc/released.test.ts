import { expect, test } from 'vitest'
import { RULES } from './released'

test('a rule says what it leaves unchecked in a bare project', () => {
  const circuit = { id: '101', kind: 'line', lengthM: 1000 }
  const found = new Map(RULES.map(({ id, unchecked }) => [id, unchecked?.({ format: 1, circuits: [circuit] })]))
  expect(found.get('bond.unbalance')).toMatchObject([{ missing: ['unbalanceA'], subjects: [circuit] }])
})
