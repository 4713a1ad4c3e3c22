import { NOMINAL_SUPPLY_V } from '../../../calc/circuit/model'
import { isSolved } from '../../../calc/studies/solved'
import { adjustmentOf } from '../../../calc/field-work/adjustment'
import type { Project } from '../../../calc/project/project'
import { designOf, writeDesign } from '../../../calc/project/visited-design'
import { survey } from '../../../calc/survey'
import { circuitCase, verify } from '../../../calc/verify'
import { markWord } from '../../checks/words'
import type { Translator } from '../../messages/translator'
import { columnHeading } from '../../project/lists/list'
import { VISITS } from '../../project/lists/visits'
import type { Entry, ExportColumn } from '../../spreadsheet/export/sheet'
import { packWorkbook } from '../../spreadsheet/export/workbook'
import { printRatios } from '../design/ratios'
import { printSpan, quantityHeading, roundedUp } from './quantities'

/**
 * The adjustment sheets as one sheet of visits, a row for each circuit. What to set and to read stands before its blank, in
 * columns that an import passes over. Each row records the design that it was issued for.
 */
export function writeCrewWorkbook(project: Project, say: Translator): Uint8Array {
  const line = survey(project)
  const results = verify(project).circuits
  const rows = project.circuits.map((circuit, at) => {
    const found = circuitCase(line, circuit)
    const taps = isSolved(found) && results[at]?.margin !== null ? found.regulation : null
    const ballasts = taps && found?.model ? adjustmentOf(found.model, taps) : []
    return { circuit, taps, ballasts, verdict: results[at]?.verdict ?? 'incomplete' }
  })
  type Row = (typeof rows)[number]
  const given = (title: string, entry: (row: Row) => Entry): ExportColumn => ({
    title: `${say.t('crew.prefix')} ${title}`,
    entries: rows.map(entry),
    shaded: true,
  })
  const supply = say.quantity(NOMINAL_SUPPLY_V, 'V')
  const expected = (name: 'feedRailV' | 'receiverRailV' | 'relayV'): ExportColumn =>
    given(say.t('crew.expected', { heading: quantityHeading(say, name), supply }), ({ ballasts }) =>
      printSpan(
        say,
        ballasts.flatMap((each) => each.expected.map((figures) => figures[name])),
      ),
    )
  const least = (name: 'relayV' | 'axleCurrentA' | 'limitShuntOhm', weather: 'any' | 'dry' | 'wet'): ExportColumn =>
    given(say.t(`crew.least.${weather}`, { heading: quantityHeading(say, name), supply }), ({ ballasts }) => {
      const counted = weather === 'any' ? ballasts : weather === 'dry' ? ballasts.slice(0, 1) : ballasts.slice(-1)
      const values = counted.flatMap((each) => each.least[name] ?? [])
      return values.length > 0 ? { value: roundedUp(Math.max(...values)) } : undefined
    })
  const before: Record<string, ExportColumn[]> = {
    date: [
      given(say.t('crew.verdict'), ({ verdict }) => markWord(say, verdict)),
      given(say.t('fieldWork.sheet.feedEnd'), ({ circuit: { from } }) => from && say.km(from)),
    ],
    feedTapV: [given(say.t('crew.feedTapV'), ({ taps }) => (taps ? { value: taps.feedTapV } : undefined))],
    receiverRatio: [given(say.t('crew.receiverRatio'), ({ taps }) => (taps ? printRatios(say, taps) : undefined))],
    feedRailV: [expected('feedRailV')],
    receiverRailV: [expected('receiverRailV')],
    relayV: [expected('relayV'), least('relayV', 'any')],
    limitShuntOhm: [least('limitShuntOhm', 'dry'), least('limitShuntOhm', 'wet')],
    axleCurrentA: [least('axleCurrentA', 'dry'), least('axleCurrentA', 'wet')],
  }
  const filled = (path: string, { circuit, taps }: Row): Entry =>
    path === 'circuit' ? circuit.id : path === 'design' ? writeDesign(designOf(circuit, taps)) : undefined
  const columns = VISITS.fields.flatMap((field) => [
    ...(before[field.path] ?? []),
    {
      title: columnHeading(say, VISITS, field),
      entries: rows.map((row) => filled(field.path, row)),
      shaded: field.path === 'design',
    },
  ])
  return packWorkbook([{ name: say.t('field.visits'), columns, list: true, form: true, textColumns: [0] }])
}
