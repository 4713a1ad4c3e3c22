import type { StatedCircuit } from '../../../calc/project/issue'
import { isLapsed } from '../../../calc/rules/visits'
import { groupedBy } from '../../checks/alike'
import { idsWords } from '../../checks/block/words'
import { NOTHING } from '../../checks/figures'
import type { Translator } from '../../messages/translator'
import { printDate } from '../../project/fields/field'
import { fieldLabel } from '../../project/fields/label'
import { isUnchanged, type Changes, type StatedField } from '../../revision/changes'
import { facts, heading, paragraph, smallPrint, subheading, table, type Block, type Row } from '../blocks'
import type { Chapter, ReportContext } from '../chapter'
import { CHANGED_SIGN } from '../marks'

/** Something that differs for these circuits, or for a place of this name. */
interface Line {
  names: string[]
  before: string
  after: string
}

interface Section {
  title: string
  lines: Line[]
}

/** Such as `rev. A of 02/03/2026`. */
function sinceWords(say: Translator, { since: { rev, date } }: Changes): string {
  const name = rev === undefined ? say.t('revision.since.unnamed') : say.t('revision.since.named', { rev })
  return date === undefined ? name : say.t('revision.since.dated', { name, date: printDate(say, date) })
}

const verdictWord = (say: Translator, verdict?: string): string => say.lookUp(`status.${verdict}`) ?? NOTHING

function statedWords(say: Translator, circuit: StatedCircuit, field: StatedField): string {
  const value = circuit[field]
  if (value === undefined || field === 'otherData') return NOTHING
  if (typeof value === 'number') return say.quantity(value, field === 'feedTapV' ? 'V' : 'm')
  if (Array.isArray(value)) return value.map((ratio) => `1\u00a0:\u00a0${say.number(ratio)}`).join('; ')
  if (field === 'verdict') return verdictWord(say, circuit.verdict)
  return typeof value !== 'string' ? NOTHING : field === 'from' || field === 'to' ? say.km(value) : value
}

/** The circuits in which one of these fields changed: one line for all those that changed alike. */
function circuitLines(say: Translator, { circuits }: Changes, fields: readonly StatedField[]): Line[] {
  const each = [...circuits].flatMap(([id, { before, after, fields: changed }]) => {
    if (!before || !after || !fields.some((field) => changed.includes(field))) return []
    const words = (side: StatedCircuit): string => fields.map((field) => statedWords(say, side, field)).join(', ')
    return { id, before: words(before), after: words(after) }
  })
  return groupedBy(each, ({ before, after }) => [before, after]).map((same) => ({
    ...same[0],
    names: same.map(({ id }) => id),
  }))
}

const place = (say: Translator, at?: string): string => (at === undefined ? NOTHING : say.km(at))
const named = (names: string[]): Line[] => (names.length > 0 ? [{ names, before: '', after: '' }] : [])

function siteWork({ say, circuits }: ReportContext, changes: Changes): Section[] {
  const all = [...changes.circuits]
  const joints = (is: (before?: string, after?: string) => unknown): Line[] =>
    changes.joints
      .filter(({ before, after }) => is(before, after))
      .map(({ circuits, before, after }) => ({
        names: [circuits.join(' – ')],
        before: place(say, before),
        after: place(say, after),
      }))
  // With no kilometres, a new length is all that tells of a joint that moves.
  const unplaced = { ...changes, circuits: new Map(all.filter(([, { after }]) => !after?.from || !after.to)) }
  const substationBonds = (side: 'before' | 'after'): Line[] =>
    named(
      all.flatMap(([id, change]) =>
        change.fields.includes('substationBond') && change[side]?.substationBond ? id : [],
      ),
    )
  const sections = {
    bonds: circuitLines(say, changes, ['bond']),
    substationBondsNew: substationBonds('after'),
    substationBondsGone: substationBonds('before'),
    taps: circuitLines(say, changes, ['feedTapV', 'ratios']),
    jointsMoved: [...joints((before, after) => before && after), ...circuitLines(say, unplaced, ['lengthM'])],
    jointsNew: joints((before) => !before),
    jointsGone: joints((_, after) => !after),
    circuitsNew: named(all.flatMap(([id, { before }]) => (before ? [] : id))),
    circuitsGone: named(all.flatMap(([id, { after }]) => (after ? [] : id))),
    readings: named(circuits.flatMap(({ circuit, checks }) => (checks.some(isLapsed) ? circuit.id : []))),
  }
  return (Object.keys(sections) as (keyof typeof sections)[])
    .map((key) => ({ title: say.t(`revision.work.${key}`), lines: sections[key] }))
    .filter(({ lines }) => lines.length > 0)
}

function dataChanges(say: Translator, changes: Changes): Section[] {
  const places = groupedBy(changes.places, ({ list }) => list).map((same) => ({
    title: fieldLabel(say, same[0].list),
    lines: same.map(({ name, before, after }) => ({
      names: [name],
      before: place(say, before),
      after: place(say, after),
    })),
  }))
  const moves = new Set(changes.joints.map(({ before, after }) => place(say, before) + place(say, after)))
  const isUntold = ({ before, after }: Line): boolean => !moves.has(before + after)
  const fields = (['track', 'from', 'to', 'lengthM', 'feedCableM', 'receiverCableM', 'verdict'] as const).map(
    (field) => ({ title: fieldLabel(say, field), lines: circuitLines(say, changes, [field]).filter(isUntold) }),
  )
  const others = [...changes.circuits].flatMap(([id, { fields }]) => (fields.includes('otherData') ? id : []))
  return [
    ...places,
    ...fields,
    { title: say.t('revision.otherOfCircuits'), lines: named(others) },
    { title: say.t('revision.otherOfProject'), lines: named(changes.parts.map((key) => fieldLabel(say, key))) },
  ].filter(({ lines }) => lines.length > 0)
}

function sectionsTable(say: Translator, title: string, sections: readonly Section[]): Block[] {
  const columns = [
    { heading: say.t('report.column.subject'), share: 5 },
    { heading: say.t('design.compare.before'), share: 2 },
    { heading: say.t('design.compare.after'), share: 2 },
  ]
  const rows = sections.flatMap(({ title, lines }): Row[] => [
    { cells: [title], group: true },
    ...lines.map(({ names, before, after }) => ({
      cells:
        before === ''
          ? [names.join(', ')]
          : before === after
            ? [names.join(', '), say.t('revision.otherData')]
            : [names.join(', '), before, after],
    })),
  ])
  return rows.length === 0 ? [] : [heading(title), table(columns, rows)]
}

/** For the first page: what the changes mean on site, in a line for each kind of work. */
export function changesAtAGlance(context: ReportContext): Block[] {
  const { say, changes, verification } = context
  if (!changes) return []
  const work = siteWork(context, changes).map(
    ({ title, lines }) =>
      [
        title,
        idsWords(
          say,
          lines.flatMap(({ names }) => names),
        ),
      ] as const,
  )
  const [old, now] = [verdictWord(say, changes.since.verdict), verdictWord(say, verification.verdict)]
  const overall = say.t(old === now ? 'design.compare.stays' : 'design.compare.turns', { old, new: now })
  const none = isUnchanged(changes) ? 'revision.unchanged' : 'revision.noWork'
  return [
    subheading(say.t('revision.heading', { since: sinceWords(say, changes) })),
    paragraph(work.length > 0 ? overall : `${overall} ${say.t(none)}`),
    facts(work),
  ]
}

export const changesChapter: Chapter = {
  id: 'changes',
  title: 'revision.title',
  *blocks(context) {
    const { say, changes, earlier } = context
    if (!changes || isUnchanged(changes)) return
    const about = say.t(earlier ? 'revision.about.recomputed' : 'revision.about', { since: sinceWords(say, changes) })
    yield paragraph(`${about} ${say.t('revision.marked', { sign: CHANGED_SIGN })}`)
    yield* sectionsTable(say, say.t('revision.work'), siteWork(context, changes))
    const data = dataChanges(say, changes)
    yield* sectionsTable(say, say.t('revision.data'), data)
    const isVague =
      changes.parts.length > 0 || [...changes.circuits.values()].some((c) => c.fields.includes('otherData'))
    if (isVague && !earlier) yield smallPrint(say.t('revision.compareForMore'))
  },
}
