import { layoutOf } from '../../layout/layout'
import type { Track } from '../../layout/track'
import { groupByName, groupByTrack, nearlyMatching, stretchKey, trackKey } from '../../project/names'
import type { Project } from '../../project/project'
import type { SubjectKind } from '../check'
import { OURS, type LineFinding, type LineRule } from '../rule'

/** A name as it is first spelt, who spells it so, and how many parts use it. */
interface Use {
  name: string
  subject: string
  subjectKind: SubjectKind
  count: number
}

function tracksNamed(project: Project): Use[] {
  const uses = new Map<string, Use>()
  const note = (name: string | undefined, subject: string, subjectKind: SubjectKind, count: number): void => {
    if (name && trackKey(name) !== '' && !uses.has(trackKey(name)))
      uses.set(trackKey(name), { name, subject, subjectKind, count })
  }
  for (const all of groupByTrack(project.circuits).values())
    note(all[0]?.track, all[0]?.id ?? '', 'circuit', all.length)
  for (const { id, track } of project.signals ?? []) note(track, id, 'signal', 0)
  for (const { id, track } of project.overlays ?? []) note(track, id, 'overlay', 0)
  for (const { track } of project.crossBonds ?? []) note(track, 'project', 'project', 0)
  return [...uses.values()]
}

function stretchesNamed({ circuits }: Project): Use[] {
  const named = circuits.filter(({ stretch }) => stretch !== undefined)
  return [...groupByName(named, ({ stretch }) => stretch, stretchKey).values()].map((all) => ({
    name: all[0]?.stretch ?? '',
    subject: all[0]?.id ?? '',
    subjectKind: 'circuit',
    count: all.length,
  }))
}

/** The warning goes to the rarer spelling, which is the likelier slip. */
function slips(aspect: string, uses: Use[]): LineFinding[] {
  const byName = new Map(uses.map((use) => [use.name, use]))
  const commonestFirst = uses.sort((a, b) => b.count - a.count).map(({ name }) => name)
  return nearlyMatching(commonestFirst).map(([limit, value]) => {
    const { subject, subjectKind } = byName.get(value) as Use
    return { status: 'warn', value, operator: '=', limit, unit: '', aspect, subject, subjectKind }
  })
}

/** An overlay or a cross bond on a track that has no circuit meets nothing there, and would pass unseen. */
function onNoTrack(uses: Use[], warned: LineFinding[]): LineFinding[] {
  if (!uses.some(({ count }) => count > 0)) return []
  return uses
    .filter(
      ({ name, count, subjectKind }) =>
        count === 0 && subjectKind !== 'signal' && !warned.some(({ value }) => value === name),
    )
    .map(({ name, subject, subjectKind }) => ({
      status: 'warn',
      value: name,
      operator: '=',
      limit: null,
      unit: '',
      aspect: 'unknownTrack',
      subject,
      subjectKind,
    }))
}

/** Two names for one track, or for one stretch, would hide what is wrong between their parts. */
export const layoutNames: LineRule = {
  id: 'layout.names',
  clause: OURS,
  examine(line) {
    const { project } = line
    const tracks = tracksNamed(project)
    const named = (name: unknown): Track[] => layoutOf(line).tracksNamed(String(name))
    const lineKey = (name: unknown): string => layoutOf(line).keyAt(String(name), NaN)
    // Two names that a row of `tracks` gives to one track are no slip.
    const nearly = slips('track', tracks).filter(({ value, limit }) => lineKey(value) !== lineKey(limit))
    return [
      ...nearly,
      ...onNoTrack(tracks, nearly).filter(({ value }) => named(value).length === 0),
      ...slips('stretch', stretchesNamed(project)),
    ]
  },
}
