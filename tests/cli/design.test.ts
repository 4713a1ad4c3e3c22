import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { read, utils } from '@e965/xlsx'
import { describe, expect, it } from 'vitest'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { verdictFile } from '../cases/verdict-files'
import { temporaryFolder } from '../temporary-folder'
import { binario, fileHolding } from './binario'

const line = { kind: 'line', track: 'up', feedCableM: 100, receiverCableM: 50 } as const
const PROJECT: Project = {
  format: 1,
  catenaryMm2: 440,
  substations: [{ at: '0+500' }],
  equipment: { mine: { ...ILLUSTRATIVE_EQUIPMENT, confirmed: true } },
  circuits: [
    { ...line, id: '101', from: '0+000', to: '1+000' },
    { ...line, id: '102', from: '1+000', to: '2+350' },
  ],
}

function plan(flags: string, ...more: string[]) {
  const file = join(temporaryFolder(), 'plan.binario')
  const outcome = binario(['plan', ...flags.split(' '), ...more, '-o', file])
  const project = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Project) : undefined
  return { ...outcome, file, project, ends: project?.circuits.map(({ to }) => to) }
}

describe('binario plan', () => {
  const stretch = '--from 10+000 --to 16+000 --kind line --catenary 440 --substation 5+000'

  it('writes a project that `check` accepts', () => {
    const { status, stdout, file, ends, project } = plan(`${stretch} --joint 11+000 --joint 15+500`)
    expect(ends).toEqual(['11+000', '12+500', '14+000', '15+500', '16+000'])
    expect(project!.circuits.map(({ bond }) => bond)).toEqual(['CI.500', 'CI.300', 'CI.300', 'CI.300', 'CI.300'])
    expect(stdout).toContain('5 circuits, 500 to 1500 m long')
    expect(stdout).toContain('PROVISIONAL')
    expect([status, binario(['check', file]).status]).toEqual([0, 0])
  })

  it('numbers by a step, on kilometres before the origin', () => {
    const { project } = plan(
      '--from -3+000 --to 1+000 --joint -0+500 --kind line --catenary 440 --first-id 101 --step 2',
    )
    expect(project!.circuits.map(({ id, to }) => `${id} ${to}`)).toEqual(['101 -1+750', '103 -0+500', '105 1+000'])
  })

  it('takes signals in both directions', () => {
    const { ends, file } = plan(`${stretch} --signal 11+970 --signal 14+030:falling`)
    expect(ends).toEqual(['12+000', '14+000', '16+000'])
    const { checks } = JSON.parse(binario(['check', file, '--json']).stdout) as { checks: { rule: string }[] }
    expect(checks.filter(({ rule }) => rule === 'signal.occupation')).toMatchObject([{ value: 30 }, { value: 30 }])
  })

  it('plans into a project, with its equipment, and never over it', () => {
    const source = fileHolding(PROJECT)
    const flags = '--from 1+000 --to 4+000 --kind line --equipment mine --feed-cable 10 --receiver-cable 20'
    expect(plan(flags, '--project', source).stderr).toContain('--track')
    const { project, stdout } = plan(`${flags} --track up --first-id 102`, '--project', source)
    expect(project!.circuits).toMatchObject([
      { id: '101' },
      { id: '102', to: '2+500', equipment: 'mine', feedCableM: 10, receiverCableM: 20 },
      { id: '103', to: '4+000' },
    ])
    expect(stdout).toContain('It replaces one circuit, with all its data: 102.')
    expect(binario(['plan', ...flags.split(' '), '--track', 'up', '--project', source, '-o', source]).status).toBe(2)
  })

  it('gives the reason for an impossible stretch, and writes nothing', () => {
    const outcome = plan('--from 0+000 --to 0+050 --kind station --catenary 440 --speed 160 --lang it')
    expect(outcome).toMatchObject({ status: 1, project: undefined })
    expect(outcome.stderr).toMatch(/lunghezza minima[^]*length\.min.*72 m/)
  })

  it.each([
    ['plan-over-a-break', '--from 10+000 --to 11+900 --kind line', /Circuit A: its length differs/],
    ['plan-over-permanent-occupation', '--from 10+030 --to 10+090 --kind station', /Permanent occupation/],
  ])('stops and names the fact that it cannot plan away: %s', (name, flags, cause) => {
    const outcome = plan(`${flags} --track 1`, '--project', fileHolding(verdictFile(name)))
    expect(outcome).toMatchObject({ status: 1, project: undefined, stderr: expect.stringMatching(cause) })
  })

  it('is incomplete without a substation', () => {
    const { status, stdout } = plan('--from 0+000 --to 1+000 --kind line --catenary 440')
    expect([status, stdout]).toEqual([1, expect.stringContaining('Missing: Substation distance')])
  })

  it.each([
    ['--joint 17+000', 'outside the stretch'],
    ['--step 0', '--step'],
    ['--joint 12+50', '--joint'],
    ['--signal 12+000:up', 'rising, falling'],
    ['--equipment other', 'no equipment set “other”'],
    ['--speed fast', '--speed'],
  ])('refuses %s', (flags, message) => {
    const outcome = plan(`${stretch} ${flags}`)
    expect(outcome).toMatchObject({ status: 2, project: undefined, stderr: expect.stringContaining(message) })
  })
})

describe('binario compare', () => {
  const [first, second] = PROJECT.circuits
  const later = {
    ...PROJECT,
    title: 'B',
    circuits: [
      { ...second, to: '3+001' },
      { ...first, id: '100' },
    ],
  }

  it('gives the same for two projects and for their reports', () => {
    const projects = [fileHolding(PROJECT), fileHolding(later)]
    const { status, stdout } = binario(['compare', ...projects, '--json'])
    const { added, removed, changed } = JSON.parse(stdout)
    expect({ status, added, removed }).toEqual({ status: 0, added: ['100'], removed: ['101'] })
    for (const change of [
      { id: '102', field: 'to', old: '2+350', new: '3+001' },
      { id: '102', field: 'lengthM', old: 1350, new: 2001 },
      { id: '102', field: 'verdict', old: 'provisional', new: 'fail' },
      { id: null, field: 'title', old: null, new: 'B', absent: 'old' },
    ]) {
      expect(changed).toContainEqual(expect.objectContaining(change))
    }
    for (const project of projects) binario(['report', project, '-o', `${project}.pdf`])
    expect(binario(['compare', ...projects.map((project) => `${project}.pdf`), '--json']).stdout).toBe(stdout)
  })

  it('prints tables, and marks provisional figures', () => {
    const { stdout } = binario(['compare', fileHolding(PROJECT), fileHolding(later), '--lang', 'it'])
    expect(stdout).toMatch(/c\.d\.b\. 102 +Lunghezza +1350 m +2001 m\n/)
    expect(stdout).toMatch(/Shunt limite +0,\d+ Ω\* +0,\d+ Ω\*/)
    expect(stdout).toContain('da Provvisorio a Non conforme')
  })
})

it('binario materials counts a shared joint once', () => {
  const file = fileHolding(PROJECT)
  expect(JSON.parse(binario(['materials', file, '--json']).stdout).total).toMatchObject({ joints: 3, 'CI.500': 4 })
  expect(binario(['materials', file]).stdout).toMatch(/Insulated joint +3 +pairs/)
})

it('binario materials writes a workbook with numbers as numbers, names as text, and what is missing', () => {
  const file = fileHolding({ ...PROJECT, circuits: [{ id: '1', kind: 'line', track: '=A1', feedCableM: 35.5 }] })
  expect(binario(['materials', file, '-o', `${file}.xlsx`, '--lang', 'it']).status).toBe(0)
  const { Sheets } = read(readFileSync(`${file}.xlsx`))
  const rows = (name: string) => utils.sheet_to_json<unknown[]>(Sheets[name]!, { header: 1 })
  expect(rows('Totali').map((row) => row.slice(0, 2))).toContainEqual(['Cavo di alimentazione', 35.5])
  expect(rows('Totali').join()).toContain('mancano le progressive')
  expect(rows('Per binario')[1]![0]).toBe('=A1')
})

it('binario headroom takes a choice of circuits', () => {
  const file = fileHolding(PROJECT)
  expect(JSON.parse(binario(['headroom', file, '--circuit', '102', '--json']).stdout).circuits).toMatchObject([
    { id: '102', provisional: true, length: { longestM: 2000, boundBy: 'length.max' } },
  ])
  expect(binario(['headroom', file]).stdout).toMatch(/2000\* +Maximum length[^]*\* Provisional/)
  expect(binario(['headroom', file, '--circuit', '9']).status).toBe(2)
})

describe('places on the ground', () => {
  const changes = (name: string) => join(import.meta.dirname, '../fixtures/changes', name)

  it('pass to the circuit that holds them after an update, which then fails', () => {
    const name = 'update-moves-the-points-with-the-joint'
    const file = join(temporaryFolder(), 'updated.binario')
    binario(['update', changes(`${name}.binario`), changes(`${name}.csv`), '-o', file])
    const { circuits } = JSON.parse(readFileSync(file, 'utf8')) as Project
    expect(circuits.map(({ points, branches }) => [points, branches?.[0]?.atM])).toEqual([
      [0, undefined],
      [1, 720],
    ])
    const checked = JSON.parse(binario(['check', file, '--json']).stdout)
    expect(checked.circuits.map(({ verdict }) => verdict)).toEqual(['pass', 'fail'])
  })

  it('stop a plan of the line at a station, which writes no file', () => {
    const source = changes('plan-lays-line-circuit-through-station.binario')
    const { status, stderr, project } = plan('--from 10+000 --to 13+800 --kind line --track dispari --project', source)
    expect([status, project]).toEqual([1, undefined])
    expect(stderr).toContain('At km 11+900 there is a station')
  })
})

it('lists what to order and what stands in each cabinet, in the terminal and in the workbook', () => {
  const source = join(import.meta.dirname, '../fixtures/power/double-track.binario')
  const file = join(temporaryFolder(), 'bill.xlsx')
  const { stdout } = binario(['materials', source, '-o', file])
  expect(stdout).toMatch(/Feeder cable, 2 × 6 mm² +8400 +m +Run A/)
  expect(stdout).toMatch(/G0 +10\+000 +101 +Feed +e +18 /)
  const { Sheets } = read(readFileSync(file))
  expect(utils.sheet_to_json(Sheets.Totals!)).toContainEqual(
    expect.objectContaining({ Item: 'Track relay (e)', Quantity: 24 }),
  )
  expect(utils.sheet_to_json(Sheets.Cabinets!)).toHaveLength(48)
})
