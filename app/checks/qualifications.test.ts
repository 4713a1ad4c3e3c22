import { expect, test } from 'vitest'
import { notChecked } from '../../calc/not-checked'
import { verify } from '../../calc/verify'
import { CONFIRMED, projectOf, soundCircuit } from '../../tests/cases/checks'
import { verificationLines } from '../cli/verification'
import { translator } from '../messages/translator'
import { resultJson } from './json'

const rulesOf = (project) => notChecked(project).map(({ rule }) => rule)

test('a rule is listed as not checked until its figures are given, and only where it applies', () => {
  const wanting = ['joint.detector', 'receiver.immunity', 'feed.rating', 'bond.unbalance']
  const listed = (project) => wanting.filter((rule) => rulesOf(project).includes(rule))
  const test = { ...CONFIRMED, feedRatingVa: 500, jointDetector: { runOverOhm: 0.5, tripOhm: 2 }, immunity: {} }
  expect(listed(projectOf([soundCircuit()]))).toEqual(wanting)
  expect(listed(projectOf([soundCircuit({ unbalanceA: 50 })], { equipment: { test } }))).toEqual([])
  expect(listed(projectOf([soundCircuit({ kind: 'station', coding: 'fixed' })]))).toEqual(wanting.slice(2))
})

test('the terminal and the JSON say what was not checked, the notes of passing checks and the reasons', () => {
  const odd = { from: '10+000', to: '11+000', lengthM: 1350, reasons: { lengthM: 'Salto di progressiva' } }
  const project = projectOf([soundCircuit({ unbalanceA: 50, bond: 'CI.500', ...odd }), soundCircuit({ id: '103' })])
  const text = verificationLines(translator('it'), project, verify(project)).join('\n')
  expect(text).toContain('Squilibrio di trazione (c.d.b. 103). Manca: Squilibrio.')
  expect(text).toContain('Rivelatore di rottura giunto (tutti i c.d.b.).')
  expect(text).toMatch(/\(c\.d\.b\. 101\).*rimanda alla Dirigenza/)
  expect(text).toContain('Motivazione: Salto di progressiva')
  const json = JSON.parse(Buffer.concat(resultJson(project).pieces).toString())
  expect(json.notChecked).toContainEqual(
    expect.objectContaining({ rule: 'bond.unbalance', missing: ['unbalanceA'], subjects: ['103'] }),
  )
  expect(json.reasons).toMatchObject([{ subject: '101', field: 'lengthM', reason: 'Salto di progressiva' }])
})
