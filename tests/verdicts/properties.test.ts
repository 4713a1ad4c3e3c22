import { describe, expect, test } from 'vitest'
import { resultJson } from '../../app/checks/json'
import { markWord } from '../../app/checks/words'
import { verificationLines } from '../../app/cli/verification'
import { translator } from '../../app/messages/translator'
import { writeReport } from '../../app/report/write'
import { giveReason, openQuestions } from '../../calc/edits/settle'
import { VERDICTS } from '../../calc/rules/verdict'
import { verify } from '../../calc/verify'
import { verdictFile } from '../cases/verdict-files'
import { describePdf, pagesOf } from '../report/pdf'
import { mapped, moved, randomLine, randomOf } from './random-lines'

const LINES = Array.from({ length: 120 }, (_, seed) => randomLine(seed))
const RESULTS = LINES.map((project) => verify(project))

const verdictsOf = ({ verdict, circuits }) => ({
  verdict,
  circuits: Object.fromEntries(circuits.map(({ id, verdict }) => [id.replace(/^x-/, ''), verdict])),
})

test('the random lines reach every verdict', () => {
  for (const verdict of VERDICTS)
    expect(RESULTS.filter((each) => each.verdict === verdict).length, verdict).toBeGreaterThan(2)
})

const RESPELT = { pari: ['Binario 1', '1', 'bin. 1'], dispari: ['track 2', '2'], 'Alba-Bra': ['X – Y', 'y-x'] }

const CHANGES = {
  renaming: (project, random) =>
    mapped(project, (field, value) => {
      if (field === 'id' || field === 'circuit') return `x-${value}`
      return field === 'track' || field === 'stretch'
        ? RESPELT[value][Math.floor(random() * RESPELT[value].length)]
        : value
    }),
  reordering: (project, random) =>
    mapped(project, (_, value) =>
      Array.isArray(value)
        ? value
            .map((item) => [random(), item])
            .sort(([a], [b]) => a - b)
            .map(([, item]) => item)
        : value,
    ),
  'shifting the kilometres to before the origin': (project) => moved(project, (mm) => mm - 21_234_567),
  'mirroring the kilometres': (project) =>
    mapped(
      moved(project, (mm) => 60_000_000 - mm),
      (field, value) => (field === 'direction' ? { rising: 'falling', falling: 'rising' }[value] : value),
    ),
}

test.each(Object.keys(CHANGES))('%s changes no verdict', (name) => {
  LINES.forEach((project, seed) => {
    expect
      .soft(verdictsOf(verify(CHANGES[name](project, randomOf(seed)))), `line ${seed}`)
      .toEqual(verdictsOf(RESULTS[seed]))
  })
})

test('a reason for every question leaves none, and never spoils a pass', () => {
  LINES.forEach((project, seed) => {
    const settled = verify(giveReason(project, openQuestions(RESULTS[seed].checks), 'Rilievo'))
    expect(openQuestions(settled.checks), `line ${seed}`).toEqual([])
    if (RESULTS[seed].verdict === 'pass') expect(settled.verdict, `line ${seed}`).toBe('pass')
  })
})

const say = translator('it')
// Only a check of the line decides each of these.
const BY_THE_LINE = ['overlap-on-track-named-twice', 'crossings-across-a-break', 'joint-detector-at-zero'].map(
  verdictFile,
)

describe('one verdict', () => {
  test('from verify, the JSON and the terminal', () => {
    for (const project of [...LINES.slice(0, 40), ...BY_THE_LINE]) {
      const result = verify(project)
      const { verdict, pieces } = resultJson(project)
      const json = JSON.parse(Buffer.concat(pieces).toString())
      expect([verdict, verdictsOf(json), json.counts]).toEqual([result.verdict, verdictsOf(result), result.counts])
      expect(verificationLines(say, project, result).at(-1)).toContain(
        `Esito: ${markWord(say, verdict).toUpperCase()}.`,
      )
    }
  })

  test('which counts the checks of the line', () => {
    expect(BY_THE_LINE.map((project) => resultJson(project).verdict)).toEqual(['fail', 'incomplete', 'provisional'])
  })
})

describePdf('the PDF', () => {
  test.each(VERDICTS)(
    'gives the same verdict: %s',
    async (verdict) => {
      const report = await writeReport(LINES[RESULTS.findIndex((each) => each.verdict === verdict)], { language: 'it' })
      expect(report.verdict).toBe(verdict)
      expect(/Esito complessivo: \W*(\w.{15})/.exec(pagesOf(report.bytes)[0])[1]).toMatch(
        new RegExp(`^${markWord(say, verdict)}`),
      )
    },
    60_000,
  )
})
