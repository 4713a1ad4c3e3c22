import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readProject } from '../app/project/read'
import { verify } from '../calc/verify'

const { project, faults } = readProject(readFileSync('assets/examples/station.binario'))
const { verdict, checks } = verify(project)

it('has one finding: the branch that is too long to go unwatched', () => {
  expect(faults).toEqual([])
  expect(checks.filter(({ status }) => status !== 'pass')).toMatchObject([
    { rule: 'branch.unwatched', subject: '15', aspect: '4', status: 'warn', value: 80 },
  ])
})

it('studies a broken rail in every circuit, and has a further receiver and a branch on a branch', () => {
  expect(checks.filter(({ rule }) => rule === 'rail.broken')).toHaveLength(project.circuits.length)
  const branches = project.circuits.flatMap((circuit) => circuit.branches ?? [])
  expect([branches.some(({ end }) => end === 'receiver'), branches.some(({ on }) => on)]).toEqual([true, true])
})

it('says that it is invented, and never passes as confirmed', () => {
  expect(project.title).toContain('inventati')
  expect(Object.values(project.equipment!)).toMatchObject([
    { confirmed: false, source: expect.stringContaining('inventati') },
  ])
  expect(verdict).toBe('provisional')
})
