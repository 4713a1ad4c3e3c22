import { compareVerified } from '../../compare/compare'
import { headroomOf, type Headroom } from '../../../calc/design/headroom'
import { billOf } from '../../../calc/design/materials'
import { survey } from '../../../calc/survey'
import { verify } from '../../../calc/verify'
import { ruleTitle } from '../../checks/rules'
import { statusWords } from '../../checks/words'
import { cabinetListing } from '../../studies/design/cabinets'
import { comparisonListings, comparisonSummary } from '../../studies/design/comparison'
import { headroomDoubts, headroomListing, headroomMethod } from '../../studies/design/headroom'
import { hasProvisional } from '../../studies/design/listing'
import { groupsListing, materialNotes, omissionWords, totalsListing } from '../../studies/design/materials'
import { bullets, callout, heading, pageBreak, paragraph, PAUSE, provisional, smallPrint } from '../blocks'
import type { Chapter } from '../chapter'
import { PROVISIONAL_SIGN } from '../marks'
import { listingTable } from './listing'

const headroom: Chapter = {
  id: 'headroom',
  title: 'design.headroom.title',
  effort: 4,
  optional: true,
  appliesTo: ({ circuits }) => circuits.length > 0,
  *blocks({ say, project, circuits, counting }) {
    const found: Headroom[] = []
    const line = survey(project)
    for (const { circuit } of counting(circuits)) {
      found.push(headroomOf(line, circuit))
      yield PAUSE
    }
    yield paragraph(headroomMethod(say, found).join(' '))
    yield listingTable(headroomListing(say, found))
    const doubts = headroomDoubts(say, found)
    if (doubts) yield smallPrint([PROVISIONAL_SIGN, ` ${doubts}`])
  },
}

const materials: Chapter = {
  id: 'bill-of-materials',
  title: 'design.materials.title',
  optional: true,
  appliesTo: ({ circuits }) => circuits.length > 0,
  *blocks({ say, project, verification, partial }) {
    const bill = billOf(survey(project), verification.circuits)
    yield paragraph(say.t('design.materials.intro'))
    if (partial) yield paragraph(say.t('design.materials.wholeProject'))
    if (bill.omissions.length > 0) {
      yield callout('incomplete', say.t('design.materials.incomplete'), omissionWords(say, bill).join('\n'))
    }
    const groupings = (['byTrack', 'byStation'] as const).filter((grouping) => bill[grouping].length > 1)
    const both = groupings.length === 2 ? (['byTrackAndStation'] as const) : []
    const groups = [...groupings, ...both].map((grouping) => groupsListing(say, bill, grouping))
    for (const listing of [totalsListing(say, bill), ...groups]) yield* [heading(listing.title), listingTable(listing)]
    yield* [heading(say.t('design.materials.notes')), bullets(materialNotes(say))]
    // Each has a page of its own, to be kept in the cabinet.
    for (const cabinet of bill.cabinets.filter(({ items }) => items.length > 0)) {
      const listing = cabinetListing(say, cabinet)
      yield* [pageBreak(), heading(listing.title), listingTable(listing)]
      const supply = verification.checks.find((each) => each.subjectKind === 'cabinet' && each.subject === cabinet.id)
      if (supply) {
        const volts = typeof supply.value === 'number' ? `${say.number(supply.value, 1)}\u00a0V, ` : ''
        yield paragraph(`${ruleTitle(say, supply.rule)}: ${volts}${statusWords(say, supply)}.`)
      }
      if (cabinet.otherLoadVa) yield paragraph(say.t('design.cabinets.otherLoad', { load: cabinet.otherLoadVa }))
      if (hasProvisional(listing)) yield smallPrint([PROVISIONAL_SIGN, ` ${say.t('design.cabinets.provisional')}`])
    }
  },
}

const comparison: Chapter = {
  id: 'comparison',
  title: 'design.compare.title',
  optional: true,
  needsEarlier: true,
  *blocks({ say, project, verification, earlier, partial }) {
    if (!earlier) return
    const found = compareVerified({ project: earlier, verification: verify(earlier) }, { project, verification })
    const rev = earlier.titleBlock?.revisions?.at(-1)?.rev ?? earlier.titleBlock?.code?.rev
    const name = [earlier.title, rev && `rev. ${rev}`].filter(Boolean).join(', ')
    if (name) yield paragraph(`${say.t('design.compare.old')}: ${name}`)
    if (partial) yield paragraph(say.t('design.compare.wholeProject'))
    const doubtful = [found.verdict.old, found.verdict.new].includes('provisional')
    yield* provisional(doubtful, [paragraph(`${comparisonSummary(say, found)} ${say.t('design.compare.recomputed')}`)])
    const listings = comparisonListings(say, found)
    for (const listing of listings) yield* [heading(listing.title), listingTable(listing)]
    if (listings.some(hasProvisional)) yield smallPrint([PROVISIONAL_SIGN, ` ${say.t('design.compare.provisional')}`])
  },
}

export const DESIGN_CHAPTERS: readonly Chapter[] = [headroom, materials, comparison]
