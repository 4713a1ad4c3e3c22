import { codeSequence, runsOf } from '../../../calc/block'
import type { Project } from '../../../calc/project/project'
import { FEEDER_FIELDS } from '../../project/fields/block-fields'
import { OVERLAYS, SIGNALS } from '../../project/lists/block'
import { NOTHING } from '../../checks/figures'
import type { List } from '../../project/lists/list'
import { facts, heading, smallPrint, type Block } from '../blocks'
import type { ReportContext } from '../chapter'
import { givenFacts } from '../given'
import { listTable } from '../list-table'

/** The signals, each with the block section that it opens. */
const WITH_SECTIONS: List = {
  ...SIGNALS,
  fields: [
    ...SIGNALS.fields,
    { path: 'sectionFrom', type: 'km' },
    { path: 'sectionTo', type: 'km' },
    { path: 'sectionM', type: 'number', unit: 'm', min: 0, max: Infinity },
  ],
  columns: {
    ...SIGNALS.columns,
    sectionFrom: { label: 'report.column.sectionFrom' },
    sectionTo: { label: 'report.column.sectionTo' },
    sectionM: { label: 'report.column.sectionLength' },
  },
}

function sectionsOf(project: Project): Map<string, object> {
  const sections = runsOf(project).flatMap((run) => codeSequence(run))
  return new Map(
    sections.map(({ signal, from, to, lengthM }) => [signal, { sectionFrom: from, sectionTo: to, sectionM: lengthM }]),
  )
}

/** Every value that the block's checks read, and the sections that the signals make of the line. */
export function* inputBlocks(context: ReportContext): Iterable<Block> {
  const { say, project } = context
  const { signals = [], overlays = [], feeder } = project
  if (signals.length > 0) {
    yield heading(say.t('field.signals'))
    const sections = sectionsOf(project)
    // An overlap that is required but not described would otherwise leave no trace.
    const rows = signals.map((signal) => ({
      ...signal,
      ...(signal.overlap && { overlap: { releaseAt: NOTHING, ...signal.overlap } }),
      ...sections.get(signal.id),
    }))
    yield* listTable(say, WITH_SECTIONS, rows, context.changes)
    if (sections.size > 0) yield smallPrint(say.t('block.sections.about'))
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
