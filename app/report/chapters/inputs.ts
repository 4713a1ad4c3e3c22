import { equipmentNamed, ILLUSTRATIVE_KEY, type EquipmentSet } from '../../../calc/project/equipment'
import type { Project } from '../../../calc/project/project'
import { DEFAULT_TARGET_MARGIN } from '../../../calc/circuit/regulation'
import type { Circuit } from '../../../calc/project/circuit'
import { groupedBy } from '../../checks/alike'
import { idsWords } from '../../checks/block/words'
import { fieldsOf } from '../../project/fields/shape'
import { LISTS } from '../../project/lists'
import { CIRCUITS } from '../../project/lists/circuits'
import type { List } from '../../project/lists/list'
import { CROSS_BONDS } from '../../project/lists/places'
import { rowsOf } from '../../project/lists/rows'
import { valueAt } from '../../project/fields/field'
import { fieldLabel } from '../../project/fields/label'
import { USUAL_CABLES } from '../../project/fields/project-fields'
import type { Translator } from '../../messages/translator'
import type { StatedField } from '../../revision/changes'
import { bold, facts, heading, smallPrint, subheading, table } from '../blocks'
import type { Block, Text } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { TABULAR_FIELDS } from '../circuit-parts'
import { givenFacts } from '../given'
import { titledListTable } from '../list-table'
import { recordsTable } from '../records-table'
import { fitsTheCover, revisionsTable } from '../frame/revisions'
import { briefEquipmentBlocks, equipmentBlocks } from './equipment'
import { importNoteBlocks } from './import-notes'

/** A name of no more characters stands whole on the cover. */
const FITS_THE_COVER = 60

/** The figures that hold for the whole line. */
function lineFacts(say: Translator, project: Project): [string, Text][] {
  const { catenaryMm2, targetMargin = DEFAULT_TARGET_MARGIN, usualCables, source } = project
  const pairs: [string, Text][] = [
    [say.t('field.targetMargin'), say.quantity(targetMargin * 100, '%')],
    ...(usualCables ? givenFacts(say, project, fieldsOf(USUAL_CABLES, 'usualCables.')) : []),
  ]
  if (catenaryMm2 !== undefined) pairs.unshift([say.t('field.catenaryMm2'), say.quantity(catenaryMm2, 'mm²')])
  for (const list of LISTS) {
    if (!list.emptyMeansNone || valueAt(project, list.key) === undefined || rowsOf(project, list).length > 0) continue
    const none = say.t(list === CROSS_BONDS ? 'report.inputs.noCrossBonds' : 'project.none')
    pairs.push([fieldLabel(say, list.key), none])
  }
  if (source?.name) pairs.push([say.t('report.inputs.list'), source.name])
  return pairs
}

function* projectBlocks({ say, project, changes }: ReportContext, lists: readonly List[]): Iterable<Block> {
  const { title, titleBlock = {} } = project
  const names = [
    [say.t('field.title'), title],
    [say.t('field.client'), titleBlock.client],
    [say.t('field.work'), titleBlock.work],
    [say.t('field.designer'), titleBlock.designer],
  ] as const
  const cutShort = names.flatMap(([label, value]) =>
    value && value.length > FITS_THE_COVER ? [[label, value] as const] : [],
  )
  yield heading(say.t('report.inputs.project'))
  yield facts([...cutShort, ...lineFacts(say, project)])
  const { revisions = [] } = titleBlock
  if (!fitsTheCover(revisions)) yield* [subheading(say.t('field.revisions')), revisionsTable(say, revisions)]
  for (const list of lists) {
    // A cross bond that names no track joins them all, which an empty cell would not say.
    const defaults = list === CROSS_BONDS ? { track: say.t('report.inputs.everyTrack') } : {}
    const rows = rowsOf(project, list).map((row) => ({ ...defaults, ...row }))
    yield* titledListTable(say, list, rows, changes)
  }
}

/** A whole report lists every set, since a rule may check one that no circuit uses. */
export function setsOf({ project, circuits, partial }: ReportContext): [string, EquipmentSet][] {
  const used = circuits.map(({ circuit }) => circuit.equipment ?? ILLUSTRATIVE_KEY)
  return [...new Set(partial ? used : [...used, ...Object.keys(project.equipment ?? {})])].flatMap((name) => {
    const set = equipmentNamed(project.equipment, name)
    return set ? [[name, set]] : []
  })
}

/** What a brief report's circuit rests on, in little room: the figures, without their meanings. */
export function* briefInputs(context: ReportContext): Iterable<Block> {
  const { say, project } = context
  const pairs = lineFacts(say, project)
  for (const kind of ['substations', 'crossBonds'] as const) {
    const places = (project[kind] ?? []).map(({ name, at }) => `${name ?? ''} ${say.km(at)}`.trim())
    if (places.length > 0) pairs.push([say.t(`field.${kind}`), idsWords(say, places)])
  }
  yield facts(pairs, 2, { compact: true })
  for (const [name, set] of setsOf({ ...context, partial: true })) yield* briefEquipmentBlocks(say, name, set)
}

function noteBlocks(say: Translator, circuits: readonly Circuit[]): Block[] {
  const notes = groupedBy(
    circuits.filter(({ note }) => note?.trim()),
    ({ note }) => note,
  ).map((same) => [bold(same.map(({ id }) => id).join(', ')), same[0].note ?? ''])
  return notes.length > 0 ? [subheading(say.t('field.note')), table([{ share: 1 }, { share: 3 }], notes)] : []
}

/** A result that Binario chose, or a verdict, may change with no change in the circuit's own data. */
function hasNewInputs({ changes }: ReportContext, circuit: Circuit): boolean {
  const change = changes?.circuits.get(circuit.id)
  const isTyped = (field: StatedField): boolean =>
    field === 'ratios' ? 'receiverRatio' in circuit : field === 'otherData' || field in circuit
  return change !== undefined && (!change.before || change.fields.some(isTyped))
}

function* inputBlocks(context: ReportContext, lists: readonly List[]): Iterable<Block> {
  const { say, project, circuits } = context
  const ofCircuits = lists.filter(({ within }) => within === CIRCUITS)
  const ofProject = lists.filter((list) => list !== CIRCUITS && !ofCircuits.includes(list))
  yield* projectBlocks(context, ofProject)
  yield* importNoteBlocks(say, project.importNotes)
  const sets = setsOf(context).flatMap(([name, set]) => [...equipmentBlocks(say, name, set)])
  if (sets.length > 0) yield* [heading(say.t('field.equipment')), ...sets]
  if (circuits.length === 0) return
  yield heading(say.t('report.inputs.circuits'))
  const given = circuits.map(({ circuit }) => circuit)
  yield* recordsTable(say, TABULAR_FIELDS, given, { isChanged: (circuit) => hasNewInputs(context, circuit) })
  yield smallPrint(say.t('report.inputs.defaults'))
  for (const list of ofCircuits) yield* titledListTable(say, list, rowsOf({ ...project, circuits: given }, list))
  yield* noteBlocks(say, given)
}

/** The chapter of inputs, with a table for every declared list that none of the `others` prints. */
export function inputsBeside(others: readonly Chapter[]): Chapter {
  const lists = LISTS.filter((list) => !others.some((chapter) => chapter.lists?.includes(list)))
  return { id: 'inputs', title: 'report.inputs.title', effort: 2, blocks: (context) => inputBlocks(context, lists) }
}
