import { codeSequence, runsOf } from '../../../calc/block'
import { FEEDER_FIELDS } from '../../project/fields/block-fields'
import { OVERLAYS, SIGNALS } from '../../project/lists/block'
import { NOTHING } from '../../checks/figures'
import { runWords } from '../../checks/block/words'
import { bold, facts, heading, smallPrint, table, type Block, type Row } from '../blocks'
import type { ReportContext } from '../chapter'
import { givenFacts } from '../given'
import { listTable } from '../list-table'

function sectionBlocks({ say, project }: ReportContext): Block[] {
  const rows = runsOf(project).flatMap((run): Row[] => [
    { cells: [runWords(say, run.trackName, run.direction)], group: true },
    ...codeSequence(run).map(({ signal, at, from, to, lengthM }) => ({
      cells: [bold(signal), say.km(at), say.km(from), say.km(to), say.number(lengthM)],
    })),
  ])
  if (rows.length === 0) return []
  const columns = [
    ...(['block.signal', 'field.at', 'field.from', 'field.to'] as const).map((key) => say.t(key)),
    { heading: `${say.t('field.lengthM')} (m)`, align: 'right' as const },
  ]
  return [heading(say.t('block.sections')), smallPrint(say.t('block.sections.about')), table(columns, rows)]
}

/** Every value that the block's checks read, and the sections that the signals make of the line. */
export function* inputBlocks(context: ReportContext): Iterable<Block> {
  const { say, project } = context
  const { signals = [], overlays = [], feeder } = project
  if (signals.length > 0) {
    yield heading(say.t('field.signals'))
    // An overlap that is required but not described would otherwise leave no trace.
    const rows = signals.map((signal) =>
      signal.overlap ? { ...signal, overlap: { releaseAt: NOTHING, ...signal.overlap } } : signal,
    )
    yield* listTable(say, SIGNALS, rows, context.changes)
    yield* sectionBlocks(context)
  }
  if (overlays.length > 0) {
    yield heading(say.t('field.overlays'))
    yield* listTable(say, OVERLAYS, overlays)
  }
  if (feeder) {
    yield heading(say.t('field.feeder'))
    yield facts(givenFacts(say, project, FEEDER_FIELDS))
  }
}
