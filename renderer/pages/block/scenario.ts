import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { approachAnnotation, sequenceAnnotations, trainAnnotations } from '../../../app/checks/block/annotations'
import type { Annotation } from '../../../app/drawing/line/annotation'
import { approachesOf, codeSequence, runsOf, type Run, type Scenario, type Setting } from '../../../calc/block'
import { kmPointAt } from '../../../calc/project/distance'
import { trackKey } from '../../../calc/project/names'
import type { Spot } from '../../circuits/diagram/pointing'
import { useLanguageStore } from '../../stores/language'
import { useProjectStore } from '../../stores/project'

const CLEAR_LINE: Required<Scenario> = { trains: [], settings: [], slowDowns: [] }

export const runKey = ({ direction, trackName }: Run): string => `${direction} ${trackKey(trackName)}`

/** The trains and settings that the user is trying out, for each track and direction. None of it enters the project. */
export const useScenarioStore = defineStore('scenario', () => {
  const projects = useProjectStore()
  const language = useLanguageStore()
  const chosenKey = ref('')
  const scenarios = shallowRef<Record<string, Required<Scenario>>>({})

  const runs = computed(() => runsOf(projects.project))
  const run = computed(() => runs.value.find((each) => runKey(each) === chosenKey.value) ?? runs.value[0])
  const scenario = computed(() => (run.value && scenarios.value[runKey(run.value)]) ?? CLEAR_LINE)
  const states = computed(() => (run.value ? codeSequence(run.value, scenario.value) : []))

  const annotations = computed<Annotation[]>(() => {
    const [shown, { say }] = [run.value, language]
    if (!shown) return []
    const approaches = approachesOf(shown).filter(({ signal }) => settingOf(signal) === 'danger')
    return [
      ...sequenceAnnotations(say, shown.trackName, states.value),
      ...approaches.map((approach) => approachAnnotation(say, approach)),
      ...scenario.value.trains.flatMap((train) => trainAnnotations(say, shown, train)),
    ]
  })

  function change(changed: Scenario): void {
    if (run.value) scenarios.value = { ...scenarios.value, [runKey(run.value)]: { ...scenario.value, ...changed } }
  }

  function settingOf(id: string): Setting | undefined {
    return scenario.value.settings.find(({ signal }) => signal === id)?.setting
  }

  function set(id: string, setting: Setting | undefined): void {
    const others = scenario.value.settings.filter(({ signal }) => signal !== id)
    change({ settings: setting ? [...others, { signal: id, setting }] : others })
  }

  function slowDown(id: string, on: boolean): void {
    const others = scenario.value.slowDowns.filter((signal) => signal !== id)
    change({ slowDowns: on ? [...others, id] : others })
  }

  /** Keeps the run on show if it fits. False when none does. */
  function turnTo(fits: (run: Run) => boolean): boolean {
    const found = run.value && fits(run.value) ? run.value : runs.value.find(fits)
    if (found) chosenKey.value = runKey(found)
    return found !== undefined
  }

  const turnToSignal = (id: string): boolean =>
    turnTo(({ sections }) => sections.some(({ signal }) => signal.id === id))

  /** A click on a signal closes or clears it. One on a track brings the last train there, to the nearest metre. */
  function pick({ signal, track = '', atMm }: Spot): void {
    if (signal !== undefined) {
      if (turnToSignal(signal)) set(signal, settingOf(signal) ? undefined : 'danger')
    } else if (turnTo(({ trackName }) => trackKey(trackName) === trackKey(track))) {
      const { trains } = scenario.value
      const at = kmPointAt(Math.max(0, Math.round(atMm / 1000)) * 1000)
      change({ trains: [...trains.slice(0, -1), { ...trains.at(-1), at }] })
    }
  }

  /** Only that signal at danger, as its approach is derived. */
  function showAtDanger(id: string): void {
    if (turnToSignal(id)) change({ ...CLEAR_LINE, settings: [{ signal: id, setting: 'danger' }] })
  }

  watch(
    () => projects.openings,
    () => {
      chosenKey.value = ''
      scenarios.value = {}
    },
    { flush: 'sync' },
  )

  const clear = (): void => change(CLEAR_LINE)

  return {
    runs,
    run,
    chosenKey,
    scenario,
    states,
    annotations,
    change,
    clear,
    settingOf,
    set,
    slowDown,
    pick,
    showAtDanger,
  }
})
