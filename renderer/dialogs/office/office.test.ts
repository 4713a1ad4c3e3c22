import { expect, it } from 'vitest'
import { translator } from '../../../app/messages/translator'
import { describeProblem } from '../../../app/project/problems/describe'
import { ILLUSTRATIVE_EQUIPMENT } from '../../../calc/project/equipment'
import { verify } from '../../../calc/verify'
import { learnFrom, withDefaults } from './defaults'
import { holdsDefaults, readDefaults, writeDefaults } from './file'

const SET = { ...ILLUSTRATIVE_EQUIPMENT, source: 'Test figures', confirmed: true }
const CABLE = { title: 'Posa', field: 'feedCableM', chosen: true }
const JOB = {
  format: 1,
  titleBlock: {
    designer: 'Ufficio IS',
    work: 'Raddoppio',
    logo: 'data:image/png;base64,AAAA',
    code: { ente: 'E', progr: '007', rev: 'B' },
    revisions: [
      { rev: 'A', description: 'Emissione', drafted: { name: 'Primo', date: '01/2026' } },
      { rev: 'B', description: 'Commenti', drafted: { name: 'Secondo', date: '03/2026' } },
    ],
  },
  usualCables: { feedCableM: 200 },
  equipment: { A: SET, illustrative: ILLUSTRATIVE_EQUIPMENT },
  source: { columns: [{ title: 'CdB', field: 'id' }, CABLE, { field: 'lengthM', chosen: true }] },
  circuits: [],
}
const bytes = (text) => new TextEncoder().encode(text)

it('takes from a project what another job can use, and passes it on in a file', () => {
  const office = learnFrom({}, JOB)
  expect(office).toEqual({
    titleBlock: {
      designer: 'Ufficio IS',
      logo: JOB.titleBlock.logo,
      code: { ente: 'E', rev: 'A' },
      revisions: [{ rev: 'A', description: 'Emissione', drafted: { name: 'Secondo' } }],
    },
    equipment: { A: SET },
    usualCables: { feedCableM: 200 },
    columns: [CABLE],
  })
  const file = bytes(writeDefaults(office))
  expect([holdsDefaults(file), readDefaults(file)]).toEqual([true, office])
})

it('solves with a usual cable as with a typed one, but never gives it a plain pass', () => {
  const circuit = {
    id: '1',
    kind: 'line',
    lengthM: 1000,
    speedKmh: 150,
    substationDistanceM: 9000,
    equipment: 'A',
    receiverCableM: 200,
  }
  const withCable = (feedCableM) => {
    const project = { format: 1, catenaryMm2: 320, circuits: [{ ...circuit, feedCableM }] }
    return verify(withDefaults(project, learnFrom({}, JOB)))
  }
  const [usual, typed] = [withCable(undefined), withCable(200)]
  expect([usual.verdict, typed.verdict]).toEqual(['provisional', 'pass'])
  expect(usual.circuits[0].relayClearV).toBe(typed.circuits[0].relayClearV)
  expect(usual.checks.find(({ provisional }) => provisional).provisionalBecause).toEqual(['feedCableUsual'])
})

it.each([
  ['[]', /no “officeDefaults” field/],
  ['{"format":1,"circuits":[]}', /is a project/],
  ['{"officeDefaults":1,\n"columns":}', /line 2/],
  ['{"officeDefaults":2}', /format 2/],
  ['{"officeDefaults":1,"usualCables":{"feedCableM":-5}}', /Usual feed cable.*-5/],
  ['{"officeDefaults":1,"usualCable":{}}', /usualCable.*usualCables/],
  ['{"officeDefaults":1,"columns":[{"title":"Posa","field":"cavo"}]}', /columns\[1\].*“Posa”.*“cavo”/],
  ['{"officeDefaults":1,"equipment":{"A":{}}}', /A.*railOhmPerKm/],
  [writeDefaults({ equipment: { illustrative: SET } }), /kept for the illustrative set/],
])('names the fault in %s', (text, words) => {
  let problems
  try {
    readDefaults(bytes(text))
  } catch (error) {
    problems = error.problems
  }
  expect(describeProblem(translator('en'), problems[0])).toMatch(words)
})
