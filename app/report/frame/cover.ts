import { CODE_BOXES, SIGN_OFFS, type TitleBlock } from '../../../calc/project/title-block'
import type { Translator } from '../../messages/translator'
import { bold, muted } from '../blocks'
import type { ReportContext } from '../chapter'
import { outcomesOf, partialWords } from '../chapters/summary'
import { doubtsOf } from '../checks-table'
import type { Box } from '../page/canvas'
import { emptyPage, type Page } from '../page/flow'
import { ACCENT, BODY, INK, SHADE, SIZE, TONE_INK, TONE_TINT } from '../page/style'
import type { Typefaces } from '../page/typefaces'
import { across, BoxWriter } from './boxes'
import type { Imprint } from './imprint'
import { COVER_REVISIONS, revisionCells, revisionHeadings } from './revisions'

const TOP = 40
const BOTTOM = 802
const HEIGHT = { parties: 84, work: 66, code: 34, revisionHead: 14, revision: 27, signatures: 72, imprint: 52 }
const CODE_SHARES = [5, 3.4, 3, 3, 4, 7, 4, 3]
const REVISION_SHARES = [30, 152, 82, 82, 82, 82]

const band = (y: number, height: number): Box => ({ x: BODY.left, y, width: BODY.width, height })

const inset = ({ x, y, width, height }: Box, by: number): Box => ({
  x: x + by,
  y: y + by,
  width: width - 2 * by,
  height: height - 2 * by,
})

const PARTIES = band(TOP, HEIGHT.parties)
const PARTIES_WITH_LOGO = [1, 1, 1]
export const LOGO_BOX = inset(across(PARTIES, PARTIES_WITH_LOGO)[0] as Box, 9)

function writeParties(writer: BoxWriter, say: Translator, block: TitleBlock, hasLogo: boolean): void {
  const boxes = across(PARTIES, hasLogo ? PARTIES_WITH_LOGO : [1, 1])
  const lettering = { size: 11, bold: true, align: 'centre' } as const
  writer.cell(boxes.at(-2) as Box, say.t('field.client'), block.client ?? '', lettering)
  writer.cell(boxes.at(-1) as Box, say.t('field.designer'), block.designer ?? '', lettering)
  const work = band(TOP + HEIGHT.parties, HEIGHT.work)
  writer.cell(work, say.t('field.work'), block.work ?? '', { ...lettering, size: 13 })
}

function writeTitle(writer: BoxWriter, page: Page, context: ReportContext, imprint: Imprint, top: number): void {
  const { say, partial, detail, verification } = context
  const line = (y: number, height: number): Box => ({ x: BODY.left + 30, y: top + y, width: BODY.width - 60, height })
  writer.write(line(34, 32), imprint.heading, { size: 19, bold: true, colour: ACCENT, align: 'centre' })
  writer.write(line(68, 52), imprint.title, { size: 15, align: 'centre' })
  writer.write(line(120, 14), muted(say.t(`report.depth.${detail}`)), { size: 9, align: 'centre' })
  let y = 150
  if (partial) {
    page.canvas.rect(line(y, 42), { fill: TONE_TINT.warn, stroke: TONE_INK.warn })
    const title = { text: say.t('report.partial.title').toUpperCase(), tone: 'warn', bold: true } as const
    writer.write(inset(line(y, 42), 3), [title, '\n', partialWords(context)], { size: 9, align: 'centre' })
    y += 50
  } else y += 24
  for (const { label, mark, counts } of outcomesOf(context)) {
    writer.write(line(y, 18), [`${label}:  `, ...mark], { size: 11, align: 'centre' })
    writer.write(line(y + 17, 11), muted(counts), { size: SIZE.table, align: 'centre' })
    y += 34
  }
  writer.write(line(y, 32), doubtsOf(say, verification.checks) ?? '', { size: SIZE.table, align: 'centre' })
}

/** Rows that are not used yet stay empty, for revisions to come. */
function writeRevisions(writer: BoxWriter, say: Translator, { revisions = [] }: TitleBlock, top: number): void {
  const headings = revisionHeadings(say)
  across(band(top, HEIGHT.revisionHead), REVISION_SHARES).forEach((box, column) => {
    writer.cell(box, '', bold(headings[column] ?? ''), { size: SIZE.small, align: 'centre' }, SHADE)
  })
  const shown = revisions.slice(-COVER_REVISIONS)
  for (let row = 0; row < COVER_REVISIONS; row++) {
    const cells = revisionCells(say, shown[row] ?? {})
    across(band(top + HEIGHT.revisionHead + row * HEIGHT.revision, HEIGHT.revision), REVISION_SHARES).forEach(
      (box, column) =>
        writer.cell(box, '', cells[column] ?? '', { size: SIZE.table, align: column === 1 ? 'left' : 'centre' }),
    )
  }
}

function writeSignatures(writer: BoxWriter, say: Translator, box: Box): void {
  across(box, [1, 1, 1, 1]).forEach((each, index) => {
    const role = say.t(`report.signOff.${SIGN_OFFS[index] ?? 'drafted'}`)
    writer.cell(each, say.t('report.cover.signature', { role }), '', { size: SIZE.small })
  })
}

/** The title block (cartiglio). Its boxes are there even when empty, to be filled in by hand. */
export function coverPage(faces: Typefaces, context: ReportContext, imprint: Imprint, hasLogo: boolean): Page {
  const { say } = context
  const block = context.project.titleBlock ?? {}
  const page = emptyPage()
  const writer = new BoxWriter(page, faces)
  const imprintTop = BOTTOM - HEIGHT.imprint
  const signaturesTop = imprintTop - HEIGHT.signatures
  const revisionsTop = signaturesTop - HEIGHT.revisionHead - COVER_REVISIONS * HEIGHT.revision
  writeParties(writer, say, block, hasLogo)
  writeTitle(writer, page, context, imprint, TOP + HEIGHT.parties + HEIGHT.work)
  const codeBoxes = across(band(revisionsTop - HEIGHT.code, HEIGHT.code), CODE_SHARES)
  CODE_BOXES.forEach((name, index) => {
    const lettering = { size: 12, bold: true, align: 'centre' } as const
    writer.cell(codeBoxes[index] as Box, say.t(`report.code.${name}`), block.code?.[name] ?? '', lettering)
  })
  writeRevisions(writer, say, block, revisionsTop)
  writeSignatures(writer, say, band(signaturesTop, HEIGHT.signatures))
  const { creator, date, file } = imprint
  const words = [
    say.t('report.cover.madeWith', { creator, date }),
    say.t('report.cover.attached', { name: file.name }),
    say.t('report.fingerprint', { sha256: file.sha256 }),
    say.t('scope.judgement'),
  ]
  writer.cell(band(imprintTop, HEIGHT.imprint), '', words.join('\n'), { size: SIZE.small })
  page.canvas.rect(band(TOP, BOTTOM - TOP), { stroke: INK, width: 1.2 })
  return page
}
