import fc from 'fast-check'
import { createPinia, setActivePinia } from 'pinia'
import { beforeEach, describe, expect, it, vi } from 'vitest'
import { isReactive, nextTick } from 'vue'
import { translator } from '../../app/messages/translator'
import { InputError } from '../../app/project/problems/problem'
import { projectOf, soundCircuit } from '../../tests/cases/checks'
import { ILLUSTRATIVE_EQUIPMENT } from '../../calc/project/equipment'
import type { Project } from '../../calc/project/project'
import { verify } from '../../calc/verify'
import { Ledger } from '../../calc/verification/ledger'
import { useNoticeStore } from './notices'
import { useProjectStore } from './project'
import { useSelectionStore } from './selection'
import { useVerificationStore } from './verification/index'

/** Batches sent to the worker. Each waits until the test lets it answer. */
const batches = vi.hoisted(() => [] as (() => void)[])
vi.mock('./language', () => ({ useLanguageStore: () => ({ say: translator('en') }) }))
vi.mock('./verification/engine', () => ({
  solveInWorker: (project: Project, places: number[]) =>
    new Promise((resolve) =>
      batches.push(() => resolve(new Ledger(project).solve(places.map((place) => project.circuits[place]!)))),
    ),
}))

async function answerBatches(most = Infinity): Promise<void> {
  for (let answered = 0; answered < most && batches.length > 0; answered++) {
    batches.shift()!()
    await new Promise(setImmediate)
  }
}

function line(count: number): Project {
  const circuits = Array.from({ length: count }, (_, index) => ({
    id: `${index}`,
    kind: 'line' as const,
    lengthM: 500 + index / 2,
    substationDistanceM: 800,
  }))
  return { format: 1, catenaryMm2: 440, circuits }
}

let projects: ReturnType<typeof useProjectStore>
let verification: ReturnType<typeof useVerificationStore>
const lengthen = (id: string, lengthM: number) => projects.editCircuit(id, (circuit) => ({ ...circuit, lengthM }))

beforeEach(() => {
  batches.length = 0
  setActivePinia(createPinia())
  projects = useProjectStore()
  verification = useVerificationStore()
})

describe('the open project', () => {
  it('is clean again when undo returns to what was saved', () => {
    projects.open(line(2))
    lengthen('0', 900)
    expect(projects.dirty).toBe(true)
    projects.undo()
    expect([projects.dirty, projects.canUndo, projects.canRedo]).toEqual([false, false, true])
    projects.redo()
    expect(projects.project.circuits[0]!.lengthM).toBe(900)
  })

  it('stays dirty when it was edited during a save', () => {
    projects.open(line(2), { unsaved: true })
    const written = projects.project
    lengthen('0', 900)
    projects.markSaved(written)
    expect(projects.dirty).toBe(true)
  })

  it('takes no step for an edit that changes nothing, and drops the redo on a new edit', () => {
    projects.open(line(2))
    projects.edit((project) => project)
    expect(projects.canUndo).toBe(false)
    lengthen('0', 900)
    projects.undo()
    lengthen('1', 900)
    expect(projects.canRedo).toBe(false)
  })

  it('keeps a length that a revised list still states, though it equalled the old kilometres', () => {
    const circuit = soundCircuit({ from: '1+000', to: '2+350', lengthM: 1350 })
    projects.open(projectOf([circuit]))
    projects.replace(projectOf([{ ...circuit, to: '3+450' }]))
    expect(verification.questions).toMatchObject([{ typed: 1350, implied: 2450, decisive: true }])
    expect(projects.canUndo).toBe(true)
  })

  it('starts another project with no history at its first circuit', async () => {
    const selection = useSelectionStore()
    projects.open(line(2))
    lengthen('0', 900)
    selection.select('1')
    projects.open(line(3))
    await nextTick()
    expect([projects.canUndo, selection.id]).toEqual([false, '0'])
  })

  it('is never made reactive, nor are its results', () => {
    projects.open(line(2))
    expect([projects.project, projects.project.circuits[0], verification.current].some(isReactive)).toBe(false)
  })
})

describe('a notice', () => {
  const tones = () => useNoticeStore().notices.map(({ tone }) => tone)
  const later = () => new Promise((resolve) => setTimeout(resolve))

  it('outlives the change that it tells of; then a warning goes with an edit, and an error with its project', async () => {
    useNoticeStore().show({ tone: 'warning', text: 'Two cells were not read' })
    useNoticeStore().show({ tone: 'error', text: 'Not saved' })
    projects.open(line(2))
    await later()
    expect(tones()).toEqual(['warning', 'error'])
    lengthen('0', 900)
    expect(tones()).toEqual(['error'])
    projects.open(line(1))
    expect(tones()).toEqual([])
  })

  it('of an error goes with its cause: a refused edit with the next edit, a failed save with a save', async () => {
    projects.open(line(2))
    useNoticeStore().showError(new InputError([{ cause: 'cell.required' }]))
    useNoticeStore().showError(new InputError([{ cause: 'cell.required' }]), 'Not saved')
    await later()
    lengthen('0', 900)
    expect(useNoticeStore().notices.map(({ text }) => text)).toEqual(['Not saved'])
    projects.markSaved(projects.project)
    expect(tones()).toEqual([])
  })
})

describe('the verification', () => {
  it('solves again only the circuit that changed', () => {
    projects.open(line(3))
    const before = verification.current!.circuits
    lengthen('1', 2001)
    projects.edit((project) => ({ ...project, title: 'Renamed' }))
    const after = verification.current!.circuits
    expect(after.map((result, index) => result === before[index])).toEqual([true, false, true])
    expect(verification.current!.verdict).toBe('fail')
  })

  it('follows the common data and the equipment', () => {
    projects.open(line(3))
    projects.edit((project) => ({ ...project, catenaryMm2: 320 }))
    expect(verification.current!.circuits[0]!.requiredBond).toBe('CI.300')
    projects.edit((project) => ({
      ...project,
      equipment: { illustrative: { ...ILLUSTRATIVE_EQUIPMENT, pickUpV: 900 } },
    }))
    expect(verification.current!.verdict).toBe('fail')
  })

  it('fails a circuit that an edit of its neighbour overlaps', () => {
    const circuits = [
      { id: 'A', kind: 'line' as const, track: '1', from: '1+000', to: '2+000' },
      { id: 'B', kind: 'line' as const, track: '1', from: '2+000', to: '3+000' },
    ]
    projects.open({ format: 1, circuits })
    projects.editCircuit('B', (circuit) => ({ ...circuit, from: '1+900' }))
    expect(verification.resultOf(circuits[0]!)!.verdict).toBe('fail')
  })

  it('is what `verify` gives, after any run of edits and undos', () => {
    const km = (metres) => `${Math.floor(metres / 1000)}+${String(metres % 1000).padStart(3, '0')}`
    const ends = [0, 60, 1300, 2600, 3900, 4950, 6200]
    const circuits = ends.slice(1).map((to, at) => ({
      ...soundCircuit({ id: `${at}`, track: 'pari', from: km(ends[at]), to: km(to), bond: 'CI.180' }),
      lengthM: undefined,
      substationDistanceM: undefined,
    }))
    const signals = [{ id: 'S', track: 'pari', at: '0+030', direction: 'rising', role: 'block' }]
    const start = projectOf(circuits, { substations: [{ at: '0+000' }], crossBonds: [{ at: '2+600' }], signals })
    const id = fc.constantFrom(...circuits.map((circuit) => circuit.id))
    const change = (part) =>
      fc.tuple(id, part).map(
        ([id, part]) =>
          () =>
            projects.editCircuit(id, (c) => ({ ...c, ...part })),
      )
    const step = fc.oneof(
      change(fc.record({ lengthM: fc.constantFrom(undefined, 900, 1400, 2500) })),
      change(fc.record({ reasons: fc.constant({ lengthM: 'A break' }) })),
      change(fc.record({ track: fc.constantFrom(undefined, 'Binario pari', 'dispari') })),
      change(fc.record({ to: fc.constantFrom('1+250', '5+100') })),
      fc
        .constantFrom('protection', 'block')
        .map((role) => () => projects.edit((p) => ({ ...p, signals: [{ ...signals[0], role }] }))),
      id.map((id) => () => projects.edit((p) => ({ ...p, circuits: p.circuits.filter((c) => c.id !== id) }))),
      fc.constantFrom(
        () => projects.undo(),
        () => projects.redo(),
      ),
    )
    fc.assert(
      fc.property(fc.array(step, { minLength: 4, maxLength: 8 }), (steps) => {
        projects.open(start)
        for (const run of steps) {
          run()
          expect(verification.current).toEqual(verify(projects.project))
        }
      }),
      { seed: 1982, numRuns: 25 },
    )
  })

  it('lets a length follow its kilometres, and a reason lapse with its figure', () => {
    const circuit = { id: 'A', kind: 'line' as const, from: '1+000', to: '2+350' }
    projects.open({ format: 1, circuits: [{ ...circuit, lengthM: 1350 }] })
    projects.editCircuit('A', (each) => ({ ...each, to: '3+450' }))
    expect(verification.current!.circuits[0]).toMatchObject({ lengthM: 2450, verdict: 'fail' })
    projects.editCircuit('A', (each) => ({ ...each, lengthM: 1350, reasons: { lengthM: 'A break' } }))
    expect(verification.questions).toEqual([])
    lengthen('A', 1300)
    expect(verification.questions).toMatchObject([{ field: 'lengthM', typed: 1300, implied: 2450, decisive: true }])
  })

  it('has no overall verdict until the last circuit is solved', async () => {
    const project = line(900)
    projects.open(project)
    await answerBatches(1)
    expect(verification.current).toBeNull()
    expect(verification.resultOf(project.circuits[0]!)).toBeDefined()
    expect(verification.resultOf(project.circuits[899]!)).toBeUndefined()
    await answerBatches()
    expect(verification.current).toEqual(verify(project))
  })

  it('drops answers that an edit has overtaken, and exports only the newest project', async () => {
    projects.open(line(900))
    const settled = verification.settled()
    projects.edit((project) => ({ ...project, catenaryMm2: 320 }))
    await answerBatches()
    expect(await settled).toEqual({ project: projects.project, verification: verify(projects.project) })
  })

  it('shows no answer from a run that an edit has overtaken, though it comes last', async () => {
    const project = line(900)
    projects.open(project)
    const overtaken = batches.splice(0)
    projects.edit((before) => ({ ...before, catenaryMm2: 320 }))
    await answerBatches()
    batches.push(...overtaken)
    await answerBatches()
    expect(verification.resultOf(project.circuits[0]!)!.requiredBond).toBe('CI.300')
    expect(verification.current).toEqual(verify(projects.project))
  })

  it('leaves a circuit unsolved when only an overtaken run has answered for it', async () => {
    const project = line(900)
    projects.open(project)
    projects.edit((before) => ({ ...before, catenaryMm2: 320 }))
    await answerBatches(1)
    expect([verification.resultOf(project.circuits[0]!), verification.progress.done]).toEqual([undefined, 0])
  })

  it('gives nothing to export once cancelled, and can resume', async () => {
    projects.open(line(900))
    const settled = verification.settled()
    verification.cancel()
    await answerBatches()
    expect([await settled, verification.current, verification.state]).toEqual([null, null, 'stopped'])
    void verification.resume()
    await answerBatches()
    expect(verification.current!.circuits).toHaveLength(900)
  })
})
