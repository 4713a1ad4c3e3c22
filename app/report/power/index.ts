import { runStudies } from '../../../calc/rules/power/feeder-runs'
import { tractionStudy } from '../../../calc/power/traction/currents'
import { survey } from '../../../calc/survey'
import { doubtWords } from '../../checks/words'
import { CABINETS, FEEDER_RUNS, TRACTION_FIELDS, TRAFFIC } from '../../project/lists/power'
import { rowsOf } from '../../project/lists/rows'
import { runListings, runProfile, sectionWords } from '../../studies/power/feeder'
import { drawProfile } from '../../studies/power/profile'
import { lineViews, overloadWords } from '../../studies/power/traction'
import {
  callout,
  facts,
  FIGURE_WIDTH,
  foreword,
  heading,
  introduction,
  leadingFigure,
  paragraph,
  provisional,
  smallPrint,
} from '../blocks'
import type { Chapter } from '../chapter'
import { listingTable } from '../design/listing'
import { givenFacts } from '../given'
import { listTable, titledListTable } from '../list-table'
import { PROVISIONAL_SIGN } from '../marks'

const OF_THE_CURRENTS = ['bond.duty', 'bond.unbalance', 'substation.unbalance', 'traction.substations']

const traction: Chapter = {
  id: 'traction',
  title: 'field.tractionA',
  appliesTo: ({ traffic = [] }) => traffic.length > 0,
  lists: [TRAFFIC],
  judges: ({ rule, subjectKind }) => ['traffic', 'traction'].includes(subjectKind) || OF_THE_CURRENTS.includes(rule),
  *blocks({ say, project, verification, partial }) {
    const line = survey(project)
    yield paragraph(say.t('power.traction.method'))
    yield paragraph(say.t('power.traction.limits'))
    yield* listTable(say, TRAFFIC, project.traffic ?? [])
    yield facts(givenFacts(say, project, TRACTION_FIELDS), 2)
    const study = tractionStudy(line)
    if (!study) return yield callout('incomplete', say.t('power.traction.notMade'))
    // A partial report shows nothing of the circuits that it leaves out.
    if (partial) return
    const overload = overloadWords(say, line, verification.circuits)
    const isProvisional = study.doubts.length > 0
    if (isProvisional) yield smallPrint([PROVISIONAL_SIGN, ` ${doubtWords(say, study.doubts)}`])
    if (overload) yield callout('fail', say.t('power.overload'), overload)
    for (const { profile, worst } of lineViews(say, line, verification.circuits)) {
      yield heading(profile.title)
      yield* provisional(isProvisional, [
        leadingFigure(drawProfile(say, profile, FIGURE_WIDTH, 50)),
        listingTable(worst),
      ])
    }
  },
}

const feeder: Chapter = {
  id: 'feeder',
  title: 'power.feeder',
  appliesTo: ({ cabinets = [], feederRuns = [] }) => cabinets.length + feederRuns.length > 0,
  lists: [CABINETS, FEEDER_RUNS],
  judges: ({ subjectKind }) => ['feeder', 'feederRun', 'cabinet'].includes(subjectKind),
  *blocks({ say, project, partial, changes }) {
    // A partial report covers circuits only, and so has none of the feeder's checks.
    if (partial) return
    const studies = runStudies(survey(project))
    yield paragraph(say.t(studies.length > 0 ? 'power.feeder.method' : 'power.feeder.notMade'))
    yield* listTable(say, FEEDER_RUNS, project.feederRuns ?? [])
    yield* titledListTable(say, CABINETS, rowsOf(project, CABINETS), changes)
    for (const study of studies) {
      const [profile, section] = [runProfile(say, study), sectionWords(say, study)]
      yield heading(say.t('power.run.named', { id: study.run.id }))
      if (study.missing.length + study.notes.length > 0) {
        yield callout('incomplete', say.t('note.runIncomplete', { id: study.run.id }))
      }
      yield* provisional(study.doubts.length > 0, [
        ...(section ? [introduction(section)] : []),
        ...(profile ? [leadingFigure(drawProfile(say, profile, FIGURE_WIDTH, 110))] : []),
        ...runListings(say, study).flatMap((listing) => [foreword(listing.title), listingTable(listing)]),
      ])
    }
  },
}

export const POWER_CHAPTERS: readonly Chapter[] = [traction, feeder]
