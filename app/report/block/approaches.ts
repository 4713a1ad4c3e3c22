import { approachesOf, blockFindings, runsOf, type Approach, type Run } from '../../../calc/block'
import { circuitsBetween } from '../../../calc/layout/track'
import type { CircuitResult } from '../../../calc/verify'
import { approachAnnotation, approachExtent, sequenceAnnotations } from '../../checks/block/annotations'
import { approachWords, omissionWords, runWords, sectionWords } from '../../checks/block/words'
import { drawLine } from '../../drawing/line/diagram'
import { layOutLine } from '../../drawing/line/layout'
import type { Translator } from '../../messages/translator'
import {
  bold,
  callout,
  foreword,
  FIGURE_WIDTH,
  heading,
  leadingFigure,
  provisional,
  smallPrint,
  subheading,
  table,
  type Block,
  type Row,
} from '../blocks'
import type { ReportContext } from '../chapter'

function reachRow(say: Translator, approach: Approach): Row {
  const { signal, track, from, to, circuits } = approach
  const { reach, doubts } = approachWords(say, approach)
  const sequence = approach.sequence.map((state) => {
    const { aspect, code } = sectionWords(say, state)
    return `${state.signal}: ${aspect}, ${code}`
  })
  return {
    cells: [bold(signal), track, say.km(from), say.km(to), reach, circuits.join(', ')],
    note: [
      sequence.length > 1 ? `${sequence.join('  ›  ')}${doubts.length > 0 ? '\n' : ''}` : '',
      { text: doubts.join('\n'), tone: 'warn' },
    ],
  }
}

function reachTable(say: Translator, approaches: readonly Approach[]): Block {
  const keys = [
    'block.approach.signal',
    'field.track',
    'field.from',
    'field.to',
    'block.approach.reach',
    'block.approach.circuits',
  ] as const
  return table(
    keys.map((key) => say.t(key)),
    approaches.map((approach) => reachRow(say, approach)),
  )
}

function sequenceTable(say: Translator, { sequence }: Approach): Block {
  const columns = [
    { heading: say.t('block.signal'), share: 3 },
    { heading: say.t('field.at'), share: 3 },
    { heading: say.t('block.aspect'), share: 4 },
    { heading: say.t('block.code'), share: 3 },
    { heading: say.t('block.reason'), share: 12 },
  ]
  const rows = sequence.map((state) => {
    const { aspect, code, reason } = sectionWords(say, state)
    return [bold(state.signal), say.km(state.at), aspect, code, reason]
  })
  return table(columns, rows)
}

/** The one track, and only the signals of the sequence. Its circuits show their verdicts, which may be provisional. */
function drawing(
  { say, project }: ReportContext,
  run: Run,
  approach: Approach,
  resultOf: Map<string, CircuitResult>,
): Block[] {
  const { lowMm, highMm } = approachExtent(approach)
  const circuits = circuitsBetween(run.track, lowMm, highMm).map(({ circuit }) => circuit)
  const shown = new Set(approach.sequence.map(({ signal }) => signal))
  const signals = run.sections.map(({ signal }) => signal).filter(({ id }) => shown.has(id))
  const annotations = [
    ...sequenceAnnotations(say, approach.track, approach.sequence),
    approachAnnotation(say, approach),
  ]
  const layout = layOutLine({ format: project.format, stations: project.stations, circuits, signals }, annotations)
  const results = circuits.map(({ id }) => resultOf.get(id))
  const roomMm = (highMm - lowMm) * 0.04
  const view = { lowMm: lowMm - roomMm, highMm: highMm + roomMm }
  return provisional(
    results.some((result) => result?.provisional),
    [leadingFigure(drawLine(layout, { width: FIGURE_WIDTH, results, view }, say))],
  )
}

/** Each protection signal's approach reach, and the sequence from which it follows. */
export function* approachBlocks(context: ReportContext): Iterable<Block> {
  const { say, project, verification } = context
  const findings = blockFindings(project)
  if (!findings) return
  const omissions = omissionWords(say, findings)
  if (findings.approaches.length + omissions.length === 0) return
  yield heading(say.t('block.approaches'))
  yield smallPrint(say.t('block.approaches.derived'))
  if (omissions.length > 0) yield callout('warn', say.t('block.omitted'), omissions.join('\n'))
  if (findings.approaches.length === 0) return
  yield reachTable(say, findings.approaches)
  if (!context.inFull) return

  yield heading(say.t('block.sequence.beforeProtection'))
  yield foreword(say.t('block.sequence.derived'))
  const resultOf = new Map(verification.circuits.map((result) => [result.id, result]))
  for (const run of runsOf(project)) {
    for (const approach of approachesOf(run)) {
      const { signal, track, direction } = approach
      yield subheading(say.t('block.approach.atDanger', { signal }), runWords(say, track, direction))
      yield* drawing(context, run, approach, resultOf)
      yield sequenceTable(say, approach)
    }
  }
}
