import { codeSequence, runsOf } from '../../../calc/block'
import type { Signal } from '../../../calc/project/block'
import {
  FEEDER_FIELDS,
  OVERLAP_FIELDS,
  OVERLAY_FIELDS,
  SIGNAL_FIELDS,
  signalHeading,
} from '../../project/fields/block-fields'
import { runWords } from '../../checks/block/words'
import { fieldHeading } from '../../project/fields/field'
import type { Translator } from '../../messages/translator'
import { bold, facts, heading, smallPrint, table, type Block, type Row } from '../blocks'
import type { ReportContext } from '../chapter'
import { given, givenFacts } from '../given'
import { recordsTable } from '../records-table'

/** What few signals have stands in a remark under the row, not in columns that would be mostly empty. */
function signalRow(say: Translator, signal: Signal): Row {
  const remarks = signal.flashingYellow ? [say.t('block.signal.flashes')] : []
  if (signal.overlap) {
    const parts = OVERLAP_FIELDS.map((field) => `${fieldHeading(say, field)}: ${given(say, signal, field)}`)
    remarks.push(say.t('block.signal.overlapRequired'), ...parts)
  }
  return {
    cells: SIGNAL_FIELDS.map((field) => (field.path === 'id' ? bold(signal.id) : given(say, signal, field))),
    note: remarks.length > 0 ? remarks.join(' · ') : undefined,
  }
}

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
    yield table(
      SIGNAL_FIELDS.map((field) => signalHeading(say, field)),
      signals.map((signal) => signalRow(say, signal)),
    )
    yield* sectionBlocks(context)
  }
  if (overlays.length > 0) {
    yield heading(say.t('field.overlays'))
    yield* recordsTable(say, OVERLAY_FIELDS, overlays)
  }
  if (feeder) {
    yield heading(say.t('field.feeder'))
    yield facts(givenFacts(say, project, FEEDER_FIELDS))
  }
}
