import { NOMINAL_SUPPLY_V } from '../../../calc/circuit/model'
import { isSolved, type Solved } from '../../../calc/design/requirements'
import { expectedReadings } from '../../../calc/field-work/expected'
import { isCoded, type Circuit } from '../../../calc/project/circuit'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { isElectrical } from '../../../calc/rules/track-circuits/electrical'
import { circuitCase } from '../../../calc/verify'
import { checkWords } from '../../checks/words'
import { setLabel } from '../../project/equipment/fields'
import { printExpected, quantityHeading, type Quantity } from '../../studies/field-work/quantities'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { fieldHeading, printValue, valueAt } from '../../project/fields/field'
import type { Translator } from '../../messages/translator'
import { bold, callout, facts, heading, muted, pageBreak, provisional, shortened } from '../blocks'
import { smallPrint, subheading, table, type Block, type Column, type Row, type Span, type Text } from '../blocks'
import type { Chapter, ReportContext, ReportedCircuit } from '../chapter'
import { circuitMark } from '../chapters/results'
import { checkColumns, checkRow, doubtsOf } from '../checks-table'
import { PROVISIONAL_SIGN } from '../marks'
import { circuitName } from './circuit-name'

// A sheet goes to the track alone, so it must fit one page whatever the circuit: long text is cut.
const LONGEST = { id: 36, fact: 24, reasons: 220 }
const HANDWRITING_MM = 7
const SIGNATURE_MM = 12

const PLACE = ['kind', 'track', 'station', 'from', 'to', 'lengthM', 'bond', 'feedCableM', 'receiverCableM', 'equipment']
const EXPECTED = ['feedRailV', 'receiverRailV', 'relayV', 'effectiveRelayV', 'axleCurrentA', 'limitShuntOhm'] as const

function place(say: Translator, { circuit, result }: ReportedCircuit): Block {
  const known = {
    ...circuit,
    lengthM: result.lengthM ?? undefined,
    bond: result.bond ?? undefined,
    equipment: setLabel(say, circuit.equipment ?? ILLUSTRATIVE_KEY),
  }
  const fields = CIRCUIT_FIELDS.filter(({ path }) => PLACE.includes(path) && valueAt(known, path) !== undefined)
  return facts(
    fields.map((field) => [
      fieldHeading(say, field),
      shortened(printValue(say, field, valueAt(known, field.path)), LONGEST.fact),
    ]),
    3,
  )
}

/** What whoever holds the sheet must know before touching a tap. */
function caution(say: Translator, { checks }: ReportedCircuit, solved: boolean): Block[] {
  const reasons = (wanted: readonly string[], part: 'title' | 'why'): string => {
    const found = checks.filter(({ status }) => wanted.includes(status)).map((check) => checkWords(say, check)[part])
    return shortened([...new Set(found)].join(part === 'title' ? '; ' : ' '), LONGEST.reasons)
  }
  const worst = (['fail', 'incomplete', 'warn'] as const).find((each) => checks.some(({ status }) => status === each))
  const blocks = solved
    ? []
    : [callout('incomplete', say.t('fieldWork.sheet.unsolved'), reasons(['incomplete'], 'why'))]
  if (!worst || (!solved && worst !== 'fail')) return blocks
  const title = say.t(worst === 'fail' ? 'fieldWork.sheet.fails' : `fieldWork.sheet.${worst}`)
  return [callout(worst, title, reasons([worst], 'title')), ...blocks]
}

const marked = (text: string | Span, { doubts }: Solved): Text => (doubts.length > 0 ? [text, PROVISIONAL_SIGN] : text)

function taps(say: Translator, solved: Solved): Block[] {
  const { circuit, regulation } = solved
  const row = (name: 'feedTapV' | 'receiverRatio', unit: string): Row => ({
    cells: [
      say.t(`field.${name}`),
      marked(bold(say.quantity(regulation[name], unit)), solved),
      say.t(circuit[name] === undefined ? 'fieldWork.sheet.chosen' : 'fieldWork.sheet.given'),
      '',
    ],
    minHeightMm: HANDWRITING_MM,
  })
  const headings = ['', ...(['toSet', 'origin', 'asSet'] as const).map((name) => say.t(`fieldWork.sheet.${name}`))]
  return [
    subheading(say.t(regulation.margin >= 0 ? 'fieldWork.sheet.taps' : 'fieldWork.sheet.tapsFailing')),
    table(evenly(headings), [row('feedTapV', 'V'), row('receiverRatio', '')], { grid: true }),
  ]
}

function expected(say: Translator, solved: Solved): Block[] {
  const { model, regulation } = solved
  const ballasts = expectedReadings(model, regulation)
  const columns: Column[] = [
    { heading: say.t('fieldWork.sheet.conductance'), share: 3.4 },
    ...ballasts.map((each): Column => ({ heading: say.number(each.conductanceSPerKm), share: 1, align: 'right' })),
  ]
  const rows = EXPECTED.filter((name) => ballasts.some((each) => each[name] !== null)).map((name) => [
    quantityHeading(say, name),
    ...ballasts.map((each) => marked(printExpected(say, each[name]), solved)),
  ])
  const atM = Math.round(ballasts[0]?.limitShuntAtM ?? 0)
  const shunt =
    atM > 0 && atM < Math.floor(model.lengthM)
      ? say.t('fieldWork.sheet.shuntAt', { at: say.quantity(atM, 'm') })
      : say.t('fieldWork.sheet.shuntAtEnds')
  return [
    subheading(say.t('fieldWork.sheet.expected', { supply: say.quantity(NOMINAL_SUPPLY_V, 'V') })),
    table(columns, rows),
    smallPrint(`${say.t('fieldWork.sheet.conditions', { axle: say.quantity(model.equipment.axleOhm, 'Ω') })} ${shunt}`),
  ]
}

function limits(say: Translator, { checks }: ReportedCircuit): Block[] {
  const rows = checks.filter(isElectrical).map((check) => ({ ...checkRow(say, check), note: undefined }))
  return rows.length > 0 ? [subheading(say.t('fieldWork.sheet.limits')), table(checkColumns(say), rows)] : []
}

function evenly(headings: readonly string[]): Column[] {
  return headings.map((text) => ({ heading: text, share: 1 }))
}

function blanks(say: Translator, circuit: Circuit): Block[] {
  const quantities: Quantity[] = ['supplyV', 'relayV', 'feedRailV', 'receiverRailV', 'frequencyHz', 'distortionPercent']
  quantities.push('limitShuntOhm', ...(isCoded(circuit) ? (['axleCurrentA', 'codeOnMs', 'codeOffMs'] as const) : []))
  const rows: Text[][] = []
  quantities.forEach((quantity, at) => {
    if (at % 2 === 0) rows.push([])
    rows.at(-1)?.push(quantityHeading(say, quantity), '')
  })
  rows.push([say.t('fieldWork.sheet.remarks'), ''])
  const pair = [{ share: 3 }, { share: 2 }]
  const signed = (['date', 'name', 'signature'] as const).map((name) => muted(say.t(`fieldWork.sheet.${name}`)))
  return [
    subheading(say.t('fieldWork.sheet.measurements')),
    table(
      [...pair, ...pair],
      rows.map((cells) => ({ cells, minHeightMm: HANDWRITING_MM })),
      { grid: true },
    ),
    table([{ share: 1 }, { share: 2 }, { share: 2 }], [{ cells: signed, minHeightMm: SIGNATURE_MM }], {
      grid: true,
    }),
  ]
}

function sheet({ say, project }: ReportContext, reported: ReportedCircuit): Block[] {
  const { circuit, result, checks } = reported
  const found = circuitCase(project, circuit)
  const solved = isSolved(found) && result.margin !== null ? found : null
  const doubts = doubtsOf(say, checks)
  return provisional(result.provisional, [
    heading(circuitName(say, shortened(circuit.id, LONGEST.id)), circuitMark(say, reported)),
    ...caution(say, reported, solved !== null),
    ...(doubts ? [smallPrint([PROVISIONAL_SIGN, ' ', doubts])] : []),
    place(say, reported),
    ...(solved ? [...taps(say, solved), ...expected(say, solved)] : []),
    ...limits(say, reported),
    ...blanks(say, circuit),
  ])
}

export const adjustmentSheets: Chapter = {
  id: 'adjustment-sheets',
  title: 'fieldWork.sheet.title',
  optional: true,
  effort: 20,
  appliesTo: ({ circuits }) => circuits.length > 0,
  *blocks(context) {
    for (const reported of context.counting(context.circuits)) {
      if (reported !== context.circuits[0]) yield pageBreak()
      yield* sheet(context, reported)
    }
  },
}
