import { bold, shortened, type Text } from '../blocks'
import type { ReportContext } from '../chapter'
import { outcomesOf } from '../chapters/summary'
import { SHAPES } from '../marks'
import type { Box } from '../page/canvas'
import type { Page } from '../page/flow'
import { ACCENT, BODY, RULE, SIZE, TONE_INK, TONE_TINT } from '../page/style'
import type { Typefaces } from '../page/typefaces'
import { BoxWriter } from './boxes'
import type { Imprint } from './imprint'

const RIGHT = BODY.left + BODY.width
const NOTICE: Box = { x: BODY.left, y: BODY.bottom + 6, width: BODY.width, height: 21 }
const HEADER_RULE_Y = 61
const FOOTER_RULE_Y = 813
/** Enough of a long title for one line of the header. Setting all of it on every page would be slow. */
const LONGEST_TITLE = 160

/** The same for every page: each of the reasons that occur in the project. */
function provisionalNotice({ say, verification }: ReportContext): Text {
  const doubts = new Set(verification.checks.flatMap((check) => check.provisionalBecause ?? []))
  const reasons = new Set([...doubts].map((doubt) => say.lookUp(`report.doubt.${doubt}`) ?? say.t(`doubt.${doubt}`)))
  const because = reasons.size > 0 ? [...reasons].join('; ') : say.t('report.doubt.other')
  return [
    bold(`${SHAPES.provisional} ${say.t('report.provisional.title')} `),
    say.t('report.provisional.text', { because }),
  ]
}

/** Writes the running header and the footer of a page, and the notice if it shows a provisional result. */
export function marginWriter(
  faces: Typefaces,
  context: ReportContext,
  imprint: Imprint,
  total: number,
): (page: Page, number: number) => void {
  const { say, partial } = context
  const notice = provisionalNotice(context)
  // On every page, so that none is taken for a pass when it is copied alone.
  const verdict = (outcomesOf(context)[0]?.mark ?? []).map((span) => ({ ...span, provisional: false }))
  const stamp = [`${imprint.creator} · ${imprint.date} · ${say.t('report.verdict.short')}: `, ...verdict]
  const title = shortened(imprint.title, LONGEST_TITLE)
  const part = partial ? [{ text: `${say.t('report.partial.short')} · `, tone: 'warn', bold: true } as const] : []
  const left = (y: number, width: number): Box => ({ x: BODY.left, y, width, height: 11 })
  const right = (y: number, width: number): Box => ({ x: RIGHT - width, y, width, height: 11 })
  const grey = { size: SIZE.small, colour: TONE_INK.muted }
  const tiny = { ...grey, size: SIZE.tiny }
  return (page, number) => {
    const writer = new BoxWriter(page, faces)
    const place = page.under.filter((name) => name !== imprint.heading)
    writer.write(left(35, 340), title || imprint.heading, { size: SIZE.text, bold: true, colour: ACCENT })
    writer.write(right(35, 160), shortened(imprint.code, LONGEST_TITLE), { size: SIZE.text, align: 'right' })
    writer.write(left(47, 420), [...part, [...(title ? [imprint.heading] : []), ...place].join(' · ')], grey)
    writer.write(right(47, 85), say.t('report.page', { number, total }), { size: SIZE.table, align: 'right' })
    page.canvas.line(BODY.left, HEADER_RULE_Y, RIGHT, HEADER_RULE_Y, { stroke: RULE })
    if (page.provisional) {
      page.canvas.rect(NOTICE, { fill: TONE_TINT.provisional })
      const words = { ...NOTICE, x: NOTICE.x + 5, width: NOTICE.width - 10 }
      writer.write(words, notice, { size: SIZE.small, colour: TONE_INK.provisional })
    }
    page.canvas.line(BODY.left, FOOTER_RULE_Y, RIGHT, FOOTER_RULE_Y, { stroke: RULE })
    writer.write(left(FOOTER_RULE_Y + 1, 270), stamp, tiny)
    writer.write(right(FOOTER_RULE_Y + 1, 260), `SHA-256: ${imprint.file.sha256}`, { ...tiny, align: 'right' })
  }
}
