import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { checkWords } from '../../app/checks/words'
import { translator } from '../../app/messages/translator'
import { readProject } from '../../app/project/read'
import { explain } from '../../calc/explain'
import { giveReason, openQuestions, takeImplied } from '../../calc/edits/settle'
import { verify } from '../../calc/verify'
import { verdictFile } from '../cases/verdict-files'

const questionsOf = (project) => openQuestions(verify(project).checks)
const words = (language, checks) => checks.map((check) => checkWords(translator(language), check))

describe('a project that once got a plain pass', () => {
  test.each([
    ['bonds-left-out-of-the-model', 'incomplete', 'input.valid'],
    ['no-circuits', 'incomplete', 'input.valid'],
    ['overlap-with-no-track', 'incomplete', 'layout.continuity'],
    ['release-circuit-without-track', 'incomplete', 'signal.overlap'],
    ['fixed-station-circuit-20m', 'fail', 'length.min'],
    ['fixed-circuit-5km', 'fail', 'relay.pickup'],
    ['stretch-named-from-both-ends', 'fail', 'single-track.supply'],
    ['release-overlay-starts-late', 'fail', 'signal.overlap'],
    ['overlays-either-side-of-a-joint', 'fail', 'overlay.neighbours'],
    ['overlap-on-track-named-twice', 'fail', 'layout.continuity'],
  ])('%s is %s, by %s', (name, verdict, rule) => {
    const result = verify(verdictFile(name))
    expect(result.verdict).toBe(verdict)
    expect(result.checks.filter(({ status }) => status === verdict).map((check) => check.rule)).toContain(rule)
  })

  test.each([
    ['length-against-kilometres', 'lengthM', 1600, 2600, 'pass', 'fail'],
    ['substation-distance-against-position', 'substationDistanceM', 6000, 1000, 'pass', 'fail'],
    ['substation-bond-8km-from-substation', 'substationDistanceM', 10_000, 0, 'pass', 'fail'],
    ['next-signal-against-signals', 'nextSignalM', 2000, 200, 'pass', 'fail'],
    ['short-circuit-past-protection-signal', 'permanentOccupation', false, true, 'pass', 'fail'],
    ['single-track-fields-on-coded-circuits', 'coding', 'coded', 'fixed', 'pass', 'fail'],
    ['overlay-across-a-break', 'lengthM', 1800, 1400, 'fail', 'pass'],
    ['crossings-across-a-break', 'lengthM', 1800, 1400, 'fail', 'pass'],
    ['kilometres-that-repeat', 'lengthM', 400, 100, 'pass', 'fail'],
  ])(
    '%s is incomplete on %s, %s against %s: %s with a reason, %s as implied',
    (name, field, typed, implied, kept, taken) => {
      const project = verdictFile(name)
      const questions = questionsOf(project)
      expect(verify(project).verdict).toBe('incomplete')
      expect(questions[0]).toMatchObject({ field, typed, implied, decisive: true })
      const settled = [giveReason(project, questions, 'Rilievo in campo'), takeImplied(project, questions)]
      expect(settled.map((each) => verify(each).verdict)).toEqual([kept, taken])
      expect(settled.flatMap(questionsOf)).toEqual([])
    },
  )

  test.each([
    ['rails-per-metre', ['railOhmPerKm']],
    ['joint-detector-at-zero', ['jointDetector.runOverOhm', 'jointDetector.tripOhm', 'immunity.restrictiveAtA']],
  ])('%s is provisional until a reason is given', (name, fields) => {
    const project = verdictFile(name)
    expect([verify(project).verdict, questionsOf(project).map(({ field }) => field)]).toEqual(['provisional', fields])
    expect(verify(giveReason(project, questionsOf(project), 'Scheda tecnica')).verdict).toBe('pass')
  })
})

test('an incomplete circuit still shows its results, and its message gives both figures', () => {
  const { circuits, checks } = verify(verdictFile('length-against-kilometres'))
  expect(circuits[0]).toMatchObject({ verdict: 'incomplete', lengthM: 1600, relayClearV: expect.any(Number) })
  const asked = checks.filter(({ status }) => status === 'incomplete')
  for (const language of ['it', 'en']) expect(words(language, asked)[0].why).toMatch(/1600\sm.*2600\sm/)
  expect(verify(verdictFile('bonds-left-out-of-the-model')).circuits[0].relayClearV).toBeGreaterThan(24)
})

test('with no bond named, the lightest that bears 150 A of unbalance is selected', () => {
  const { verdict, circuits } = verify(verdictFile('selected-bond-too-light'))
  expect([verdict, circuits[0].bond, circuits[0].requiredBond]).toEqual(['pass', 'CI.300', 'CI.180'])
})

const filesIn = (folder) => {
  const url = new URL(folder, import.meta.url)
  return readdirSync(url)
    .filter((name) => name.endsWith('.binario'))
    .map((name) => [name, readProject(readFileSync(new URL(name, url))).project])
}

test.each(filesIn('../../assets/examples/'))('the example %s asks no question', (_, project) => {
  const asked = verify(project).checks.filter(({ rule }) => /^input\.|layout\.names/.test(rule))
  expect([asked, questionsOf(project)]).toEqual([[], []])
})

test('every check of every case has its words in both languages, and working that ends on its figure', () => {
  const checks = filesIn('../fixtures/verdicts/').flatMap(([, project]) => explain(project).checks)
  for (const { title, why, notes, mark } of [...words('it', checks), ...words('en', checks)]) {
    if (mark === 'incomplete') expect(why, title).toMatch(/\w/)
    for (const text of [title, why ?? 'A b.', ...notes]) expect(text).not.toMatch(/^[a-z]\w+$|\.\.|undefined| {2}/)
  }
  for (const { working, value } of checks.filter(
    ({ rule, working }) => working && /^(overlay|crossing|signal)/.test(rule),
  )) {
    if (working.at(-1).formula) expect(working.at(-1).value).toBeCloseTo(value, 6)
  }
})
