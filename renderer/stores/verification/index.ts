import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Circuit } from '../../../calc/project/circuit'
import type { Project } from '../../../calc/project/project'
import { openQuestions } from '../../../calc/edits/settle'
import type { Check } from '../../../calc/rules/check'
import { Ledger } from '../../../calc/verification/ledger'
import { LOAD_SOLVERS } from '../../../calc/rules/power/feeder-loads'
import {
  assemble,
  assembleProject,
  sharedByCircuit,
  verifyLine,
  type CircuitResult,
  type CircuitVerification,
  type Verification,
} from '../../../calc/verify'
import { inBatches } from './batches'
import { solveInWorker } from './engine'
import { areHeavy, isLineHeavy } from './heavy'
import { useNoticeStore } from '../notices'
import { useProjectStore } from '../project'

/** The diagram is drawn again whenever new results are shown, and that takes longer the more circuits it has. */
const redrawEveryMs = ({ circuits }: Project): number => 250 + circuits.length / 50

/** The results of the open project. Nothing here is ever stale: what is not solved yet is absent. */
export const useVerificationStore = defineStore('verification', () => {
  const projects = useProjectStore()
  const ledger = computed<Ledger>((earlier) => new Ledger(projects.project, earlier))
  /** `stopped` after a cancel or an error, until `resume` or the next edit. */
  const state = ref<'running' | 'stopped' | 'done'>('running')
  const progress = shallowRef({ done: 0, total: 0 })
  /** Changes whenever `resultOf` may answer differently. For views that Vue does not draw. */
  const revision = ref(0)
  let run = 0

  const line = computed(() => ledger.value.line)
  const lineInWorker = computed(() => isLineHeavy(projects.project))
  const fromWorker = shallowRef<{ project: Project; checks: Check[] }>()
  /** A line's check may fail any circuit, so none has a result until the worker has given them. */
  const awaitsLine = computed(() => lineInWorker.value && fromWorker.value?.project !== projects.project)
  const lineChecks = computed(() => {
    if (!lineInWorker.value) return verifyLine(line.value)
    return (!awaitsLine.value && fromWorker.value?.checks) || []
  })
  const lineChecksByCircuit = computed(() => sharedByCircuit(lineChecks.value))

  function solvedOf(circuit: Circuit): CircuitVerification | undefined {
    void revision.value
    return awaitsLine.value ? undefined : ledger.value.get(circuit)
  }

  const allSolved = computed<CircuitVerification[] | null>(() => {
    void revision.value
    if (state.value !== 'done' || awaitsLine.value) return null
    const solved = projects.project.circuits.map((circuit) => ledger.value.get(circuit))
    return solved.every((each) => each !== undefined) ? solved : null
  })

  /** Of the whole project as it is now. Null until every circuit is solved. */
  const current = computed(() => allSolved.value && assembleProject(line.value, allSolved.value, lineChecks.value))

  /** The checks that do not pass: far fewer to look through at each edit. Null until every circuit is solved. */
  const unmet = computed(() => {
    if (!allSolved.value) return null
    const isUnmet = ({ status }: Check): boolean => status !== 'pass'
    const troubled = allSolved.value.filter(({ counts, checks }) => counts.pass < checks.length)
    return [...troubled.flatMap(({ checks }) => checks.filter(isUnmet)), ...lineChecks.value.filter(isUnmet)]
  })

  /** Those that wait for the user. */
  const questions = computed(() => unmet.value && openQuestions(unmet.value))

  /** For one of the open project's circuits, even while others wait. Undefined until it is solved. */
  function resultOf(circuit: Circuit): CircuitResult | undefined {
    const solved = solvedOf(circuit)
    const shared = solved && lineChecksByCircuit.value.get(circuit.id)
    return shared ? assemble([solved], shared).circuits[0] : solved?.result
  }

  /** In the project's order, with a gap for each circuit that is not solved yet. */
  const results = computed(() => current.value?.circuits ?? projects.project.circuits.map(resultOf))

  /** Its own checks, and those of the line that are no plain pass, without working. Undefined until it is solved. */
  function checksOf(circuit: Circuit): Check[] | undefined {
    const solved = solvedOf(circuit)
    return solved && [...solved.checks, ...(lineChecksByCircuit.value.get(circuit.id) ?? [])]
  }

  async function solveWaiting(project: Project, waiting: Circuit[], thisRun: number): Promise<void> {
    if (awaitsLine.value) {
      const { lineChecks: checks, loads } = await solveInWorker(project, [], true)
      if (run !== thisRun) return
      line.value.learn(LOAD_SOLVERS, loads)
      fromWorker.value = { project, checks }
    }
    let shownAtMs = -Infinity
    for await (const [circuits, solved] of inBatches(project, waiting)) {
      if (run !== thisRun) return
      ledger.value.enter(circuits, solved)
      progress.value = { ...progress.value, done: progress.value.done + circuits.length }
      if (performance.now() - shownAtMs < redrawEveryMs(project)) continue
      shownAtMs = performance.now()
      revision.value++
    }
  }

  async function resume(): Promise<void> {
    const { project } = projects
    const thisRun = ++run
    const waiting = project.circuits.filter((circuit) => !ledger.value.get(circuit))
    try {
      if (awaitsLine.value || areHeavy(project, waiting)) {
        state.value = 'running'
        progress.value = { done: project.circuits.length - waiting.length, total: project.circuits.length }
        revision.value++
        await solveWaiting(project, waiting, thisRun)
      } else {
        ledger.value.solve(waiting)
      }
      if (run === thisRun) state.value = 'done'
    } catch (error) {
      if (run === thisRun) state.value = 'stopped'
      useNoticeStore().showError(error)
    }
    revision.value++
  }

  function cancel(): void {
    if (state.value !== 'running') return
    run++
    state.value = 'stopped'
  }

  /** For an export: waits for a project and the verification that belongs to it. Null if the user cancels. */
  function settled(): Promise<{ project: Project; verification: Verification } | null> {
    if (state.value === 'stopped') void resume()
    return new Promise((resolve) => {
      const answer = (): void => resolve(current.value && { project: projects.project, verification: current.value })
      if (state.value === 'running') watch(state, answer, { once: true, flush: 'sync' })
      else answer()
    })
  }

  // Synchronous, so that no view can see a new project beside old results.
  watch(() => projects.project, resume, { immediate: true, flush: 'sync' })

  return {
    current,
    unmet,
    questions,
    results,
    state,
    progress,
    revision,
    line,
    lineChecks,
    awaitsLine,
    resultOf,
    checksOf,
    settled,
    cancel,
    resume,
  }
})
