import { receiversOf } from '../../../calc/studies/curves'
import { NOMINAL_SUPPLY_V } from '../../../calc/circuit/model'
import { isSolved, type Solved } from '../../../calc/studies/solved'
import { adjustmentOf, type Minimums } from '../../../calc/field-work/adjustment'
import { isCoded, type Circuit } from '../../../calc/project/circuit'
import { ILLUSTRATIVE_KEY } from '../../../calc/project/equipment'
import { isElectrical } from '../../../calc/rules/track-circuits/electrical'
import type { Expected } from '../../../calc/rules/visits/expected'
import { survey, type Survey } from '../../../calc/survey'
import { circuitCase } from '../../../calc/verify'
import { checkWords } from '../../checks/words'
import { placeWords } from '../../drawing/branches/figures'
import { setLabel } from '../../project/equipment/fields'
import {
  printExpected,
  printSpan,
  quantityHeading,
  roundedUp,
  type Quantity,
} from '../../studies/field-work/quantities'
import { CIRCUIT_FIELDS } from '../../project/fields/circuit-fields'
import { fieldHeading, printValue, valueAt } from '../../project/fields/field'
import type { Translator } from '../../messages/translator'
import { bold, callout, facts, heading, muted, pageBreak, provisional, shortened } from '../blocks'
import { smallPrint, subheading, table, type Block, type Column, type Row, type Span, type Text } from '../blocks'
import type { Chapter, ReportedCircuit } from '../chapter'
import { circuitMark } from '../chapters/results'
import { checkColumns, checkRow, doubtsOf } from '../checks-table'
import { receiverName } from '../circuit-parts'
import { PROVISIONAL_SIGN } from '../marks'
import { circuitName } from '../circuit-name'

// A sheet goes to the track alone, so it must fit one page whatever the circuit: long text is cut.
const LONGEST = { id: 36, fact: 24, branch: 8, reasons: 220 }
const HANDWRITING_MM = { usual: 6.5, crowded: 5.5 }
const SIGNATURE_MM = 11

const PLACE = ['kind', 'track', 'station', 'from', 'to', 'lengthM', 'bond', 'feedCableM', 'receiverCableM', 'equipment']
const EXPECTED = ['feedRailV', 'receiverRailV', 'relayV', 'effectiveRelayV', 'axleCurrentA', 'limitShuntOhm'] as const

const JUDGED = ['relayV', 'axleCurrentA', 'limitShuntOhm'] as const

const OF_A_RECEIVER = { receiverRailV: 'railV', relayV: 'relayV', effectiveRelayV: 'effectiveRelayV' } as const

/** The branches that end in a receiver, after null for the main one. */
const receiverRunsOf = ({ branches = [] }: Circuit): (string | null)[] => [
  null,
  ...branches.flatMap(({ id, end }) => (end === 'receiver' ? id : [])),
]

const handwritingMm = (circuit: Circuit): number =>
  receiverRunsOf(circuit).length > 1 ? HANDWRITING_MM.crowded : HANDWRITING_MM.usual

/** A label that names its receiver, where there are several. */
function ofReceiver(say: Translator, label: string, on: string | null, receivers: number): string {
  return receivers > 1 ? `${label} – ${receiverName(say, on && shortened(on, LONGEST.branch))}` : label
}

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
  const row = (label: string, setting: string, given?: number): Row => ({
    cells: [
      label,
      marked(bold(setting), solved),
      say.t(given === undefined ? 'fieldWork.sheet.chosen' : 'fieldWork.sheet.given'),
      '',
    ],
    minHeightMm: handwritingMm(circuit),
  })
  const receivers = receiversOf(solved.model, regulation)
  const rows = [
    row(say.t('field.feedTapV'), say.quantity(regulation.feedTapV, 'V'), circuit.feedTapV),
    ...receivers.map(({ on, receiverRatio }) =>
      row(
        ofReceiver(say, say.t('field.receiverRatio'), on, receivers.length),
        say.number(receiverRatio),
        (on === null ? circuit : circuit.branches?.find(({ id }) => id === on))?.receiverRatio,
      ),
    ),
  ]
  const feedEnd = circuit.from
    ? say.t('fieldWork.sheet.fedAt', { km: say.km(circuit.from) })
    : say.t('fieldWork.sheet.fedAtStart')
  const headings = ['', ...(['toSet', 'origin', 'asSet'] as const).map((name) => say.t(`fieldWork.sheet.${name}`))]
  return [
    subheading(say.t(regulation.margin >= 0 ? 'fieldWork.sheet.taps' : 'fieldWork.sheet.tapsFailing'), feedEnd),
    table(evenly(headings), rows, { grid: true }),
  ]
}

function expected(say: Translator, solved: Solved): Block[] {
  const { model, regulation } = solved
  const ballasts = adjustmentOf(model, regulation)
  const dry = ballasts[0]?.expected[0]
  const relays = dry?.relays ?? []
  const hasLimits = ballasts.some((each) => each.expected.length > 1)
  const columns: Column[] = [
    { heading: say.t('fieldWork.sheet.conductance'), share: hasLimits ? 3 : relays.length > 1 ? 5 : 4 },
    ...ballasts.map((each): Column => ({ heading: say.number(each.conductanceSPerKm), share: 1, align: 'right' })),
  ]
  const row = (label: string, figureOf: (each: Expected) => number | null): Text[] => [
    label,
    ...ballasts.map((each) => marked(printSpan(say, each.expected.map(figureOf)), solved)),
  ]
  const rows = EXPECTED.filter((name) => ballasts.some((each) => each.expected[0]?.[name] !== null)).flatMap((name) => {
    const label = quantityHeading(say, name)
    if (relays.length < 2 || !(name in OF_A_RECEIVER)) return [row(label, (each) => each[name])]
    const own = OF_A_RECEIVER[name as keyof typeof OF_A_RECEIVER]
    return relays.map(({ on }, at) =>
      row(ofReceiver(say, label, on, relays.length), (each) => each.relays?.[at]?.[own] ?? null),
    )
  })
  const least = (name: keyof Minimums): Text[] => [
    bold(say.t('fieldWork.sheet.least', { heading: quantityHeading(say, name) })),
    ...ballasts.map(({ least: { [name]: value } }) =>
      marked(bold(printExpected(say, value && roundedUp(value))), solved),
    ),
  ]
  rows.push(...JUDGED.filter((name) => ballasts.some((each) => each.least[name] !== null)).map(least))
  const atM = Math.round(dry?.limitShuntAtM ?? 0)
  const on = dry?.limitShuntOn
  const shunt = on
    ? say.t('report.sheet.shuntOnBranch', { place: placeWords(say, { on: shortened(on, LONGEST.branch), atM }) })
    : atM > 0 && atM < Math.floor(model.lengthM)
      ? say.t('fieldWork.sheet.shuntAt', { at: say.quantity(atM, 'm') })
      : say.t('fieldWork.sheet.shuntAtEnds')
  return [
    subheading(say.t('fieldWork.sheet.expected', { supply: say.quantity(NOMINAL_SUPPLY_V, 'V') })),
    table(columns, rows, { compact: true, ruled: relays.length < 2 }),
    smallPrint(
      [
        say.t('fieldWork.sheet.conditions', { axle: say.quantity(model.equipment.axleOhm, 'Ω') }),
        ...(hasLimits ? [say.t('fieldWork.sheet.withinLimits')] : []),
        shunt,
      ].join(' '),
    ),
  ]
}

function limits(say: Translator, { checks }: ReportedCircuit): Block[] {
  const rows = checks.filter(isElectrical).map((check) => ({ ...checkRow(say, check), note: undefined }))
  return rows.length > 0
    ? [subheading(say.t('fieldWork.sheet.limits')), table(checkColumns(say), rows, { compact: true, ruled: true })]
    : []
}

function evenly(headings: readonly string[]): Column[] {
  return headings.map((text) => ({ heading: text, share: 1 }))
}

function blanks(say: Translator, circuit: Circuit): Block[] {
  const quantities: Quantity[] = ['supplyV', 'relayV', 'feedRailV', 'receiverRailV', 'frequencyHz', 'distortionPercent']
  quantities.push('limitShuntOhm', ...(isCoded(circuit) ? (['axleCurrentA', 'codeOnMs', 'codeOffMs'] as const) : []))
  const runs = receiverRunsOf(circuit)
  const labels = quantities.flatMap((quantity) => {
    const label = quantityHeading(say, quantity)
    return quantity === 'relayV' ? runs.map((on) => ofReceiver(say, label, on, runs.length)) : label
  })
  const rows: Text[][] = []
  labels.forEach((label, at) => {
    if (at % 2 === 0) rows.push([])
    rows.at(-1)?.push(label, '')
  })
  rows.push([say.t('fieldWork.sheet.remarks'), ''])
  const pair = [{ share: 3 }, { share: 2 }]
  const signed = (['date', 'name', 'signature'] as const).map((name) => muted(say.t(`fieldWork.sheet.${name}`)))
  return [
    subheading(say.t('fieldWork.sheet.measurements')),
    table(
      [...pair, ...pair],
      rows.map((cells) => ({ cells, minHeightMm: handwritingMm(circuit) })),
      { grid: true },
    ),
    table([{ share: 1 }, { share: 2 }, { share: 2 }], [{ cells: signed, minHeightMm: SIGNATURE_MM }], {
      grid: true,
    }),
  ]
}

function sheet(say: Translator, line: Survey, reported: ReportedCircuit): Block[] {
  const { circuit, result, checks } = reported
  const found = circuitCase(line, circuit)
  const solved = isSolved(found) && result.margin !== null ? found : null
  const doubts = doubtsOf(say, checks)
  return provisional(result.provisional, [
    heading(circuitName(say, shortened(circuit.id, LONGEST.id)), circuitMark(say, reported)),
    ...caution(say, reported, solved !== null),
    ...(doubts ? [smallPrint([PROVISIONAL_SIGN, ' ', doubts])] : []),
    place(say, reported),
    ...(solved ? [...taps(say, solved), ...expected(say, solved)] : []),
    // Several receivers need the room, and the crew reads by the minimums above.
    ...(receiverRunsOf(circuit).length > 1 ? [] : limits(say, reported)),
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
    const line = survey(context.project)
    for (const reported of context.counting(context.circuits)) {
      if (reported !== context.circuits[0]) yield pageBreak()
      yield* sheet(context.say, line, reported)
    }
  },
}
