import type { Issue } from '../../calc/project/issue'
import type { Project } from '../../calc/project/project'
import type { Verdict } from '../../calc/rules/verdict'
import { translator } from '../messages/translator'
import { printDate } from '../project/fields/field'
import { withoutControls } from '../project/problems/controls'
import { LIMITS } from '../project/problems/limits'
import { InputError, type Problem } from '../project/problems/problem'
import { changesBetween, isUnchanged, withBaselineOnly } from '../revision/changes'
import { PROJECT_MEDIA_TYPE } from './archive/attachment'
import { shortened, type Block } from './blocks'
import type { Chapter, ReportContext } from './chapter'
import { ownFindings } from './chapters/findings'
import { prepare } from './context'
import { withContents } from './frame/contents'
import { coverPage, LOGO_BOX } from './frame/cover'
import { imprintOf } from './frame/imprint'
import { marginWriter } from './frame/margins'
import { readLogo } from './logo'
import { chaptersFor, checkOptions, type ReportOptions } from './options'
import { Pace } from './pace'
import { fitted } from './page/fit'
import { Flow, type Page } from './page/flow'
import { canEmbed, PdfFile } from './page/pdf-file'
import { headingSlice } from './page/prose'
import { setBlock } from './page/set-blocks'
import type { Typefaces } from './page/typefaces'

export type { ReportOptions }

export interface Report {
  bytes: Uint8Array
  /** The whole project's, even for a partial report: a selection must not hide a failure. */
  verdict: Verdict
  /** What could not be printed as asked. None of them changes a result. */
  warnings: Problem[]
  /** Once this report is issued, the project's `issues`. Left out for a partial report, and for a chapter alone. */
  issues?: Issue[]
}

/** In the unit of a chapter's `effort`. */
const EFFORT = { verifying: 2, writing: 5 }
const MOST_CHARACTERS_NAMED = 12
const LONGEST_FILE_TITLE = 200

interface Body {
  pages: Page[]
  /** Those that had nothing to say. */
  empty: Chapter[]
}

/** A chapter that is a document of its own, with its findings first. */
function standingAlone(chapter: Chapter): Chapter {
  function* blocks(context: ReportContext): Iterable<Block> {
    yield* ownFindings(context, chapter)
    yield* chapter.blocks(context)
  }
  return { ...chapter, blocks }
}

async function setBody(
  faces: Typefaces,
  context: ReportContext,
  chapters: Chapter[],
  numbered: boolean,
  pace: Pace,
): Promise<Body> {
  const flow = new Flow()
  const empty: Chapter[] = []
  let number = 0
  for (const chapter of chapters) {
    const title = context.say.t(chapter.title)
    pace.begin(title, chapter.effort ?? 1)
    let begun = false
    const heading = headingSlice(faces, 1, numbered ? `${number + 1}. ${title}` : title)
    const blocks = (chapter.appliesTo?.(context.project) ?? true) ? chapter.blocks(context) : []
    for (const block of chapter.mostPages ? fitted(faces, heading, [...blocks], chapter.mostPages) : blocks) {
      if (!begun && block.type !== 'pause') {
        begun = true
        number++
        if (chapter.optional || chapter.mostPages) flow.breakPage()
        flow.add(heading)
      }
      const steps = setBlock(flow, faces, block)
      while (!steps.next().done) if (pace.due) await pace.rest()
    }
    if (!begun) empty.push(chapter)
  }
  return { pages: flow.finish(), empty }
}

function logoOf({ titleBlock }: Project, warnings: Problem[]): Uint8Array | undefined {
  if (titleBlock?.logo === undefined) return undefined
  const logo = readLogo(titleBlock.logo)
  if (typeof logo !== 'string' && canEmbed(logo)) return logo
  warnings.push({ cause: `report.logo.${typeof logo === 'string' ? logo : 'damaged'}` })
  return undefined
}

function missingCharacters({ missing }: Typefaces): Problem[] {
  if (missing.size === 0) return []
  const named = [...missing].slice(0, MOST_CHARACTERS_NAMED).map((character) => {
    const code = `U+${(character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0')}`
    // One that has no shape of its own, such as a change of writing direction, would act on the message itself.
    return /[\p{C}\p{M}]/u.test(character) ? code : `${character} (${code})`
  })
  const characters = named.join(', ') + (missing.size > named.length ? ', …' : '')
  return [{ cause: 'report.missingCharacters', terms: { count: missing.size, characters } }]
}

/** Two different reports under one revision's name are a slip, unless the first was never sent. */
function issuedAlready({ say, project }: ReportContext, statement: Issue): Problem[] {
  const last = project.issues?.at(-1)
  if (!last?.rev || last.rev !== statement.rev || isUnchanged(changesBetween(last, statement))) return []
  return [{ cause: 'revision.issuedAlready', terms: { rev: last.rev, date: printDate(say, last.date ?? '') } }]
}

/** By the local clock, as the cover gives it. */
const dayOf = (date: Date): string =>
  new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)

/** Verifies a project and writes its report as a PDF. Throws an `InputError` for options that name nothing in it. */
export async function writeReport(given: Project, options: ReportOptions): Promise<Report> {
  // The caller may change its project while this waits, and the pages must be those of the attachment.
  const project = structuredClone(given)
  checkOptions(project, options)
  const { language, date = new Date() } = options
  const say = translator(language)
  const asked = chaptersFor(project, options)
  const chapters = options.only === undefined ? asked : asked.map(standingAlone)
  const alone = options.only === undefined ? undefined : chapters[0]
  const effort = chapters.reduce((sum, chapter) => sum + (chapter.effort ?? 1), EFFORT.verifying + EFFORT.writing)
  const pace = new Pace(effort, options.onProgress, options.signal)

  pace.begin(say.t('report.stage.verifying'), EFFORT.verifying)
  await pace.rest()
  const { context, statement, baseline } = prepare(project, options, pace)
  const imprint = imprintOf(say, withBaselineOnly(project, baseline), say.t(alone?.title ?? 'report.title'), date)
  const title = [imprint.heading, withoutControls(shortened(imprint.title, LONGEST_FILE_TITLE))]
    .filter(Boolean)
    .join(' – ')
  const file = new PdfFile({ title, language, creator: imprint.creator, date })
  const { faces } = file
  const hasContents = !alone && context.detail !== 'brief'
  const body = await setBody(faces, context, chapters, hasContents, pace)
  const warnings = body.empty
    .filter((chapter) => chapter.optional || chapter === alone)
    .map(({ title }): Problem => ({ cause: 'report.emptyChapter', terms: { title: say.t(title) } }))
  if (body.pages.length === 0) throw new InputError(warnings)

  pace.begin(say.t('report.stage.writing'), EFFORT.writing)
  if (!alone) {
    const logo = logoOf(project, warnings)
    file.addPage(coverPage(faces, context, imprint, logo !== undefined))
    if (logo) file.addImage(logo, LOGO_BOX)
  }
  const pages = hasContents ? withContents(faces, say, body.pages) : body.pages
  const writeMargins = marginWriter(faces, context, imprint, file.pageCount + pages.length)
  for (const page of pace.counting(pages)) {
    writeMargins(page, file.pageCount + 1)
    file.addPage(page)
    if (pace.due) await pace.rest()
  }
  file.attach({ ...imprint.file, mediaType: PROJECT_MEDIA_TYPE, description: say.t('report.attachment') })
  const bytes = await file.finish()
  pace.finish()
  if (bytes.length > LIMITS.fileBytes) {
    warnings.push({ cause: 'report.tooLargeToOpen', terms: { limitMb: LIMITS.fileBytes / 2 ** 20 } })
  }
  const report = { bytes, verdict: context.verification.verdict, warnings: [...warnings, ...missingCharacters(faces)] }
  if (alone || context.partial) return report
  report.warnings.push(...issuedAlready(context, statement))
  return { ...report, issues: [...(baseline ? [baseline] : []), { ...statement, date: dayOf(date) }] }
}
