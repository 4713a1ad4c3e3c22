import type { Translator } from '../../../messages/translator'
import { withoutControls } from '../../../project/problems/controls'
import { Canvas } from '../../../report/page/canvas'
import { paintShape } from '../../../report/page/figure'
import { PdfFile } from '../../../report/page/pdf-file'
import { A3, shapesOf } from '../figures'
import type { Plan } from '../plan'

const LONGEST_TITLE = 200

export function write({ imprint, sheets }: Plan, { language }: Translator, date: Date): Promise<Uint8Array> {
  const title = [imprint.heading, withoutControls(imprint.title).slice(0, LONGEST_TITLE)].filter(Boolean).join(' – ')
  const file = new PdfFile({ title, language, creator: imprint.creator, date })
  for (const figures of sheets) {
    const canvas = new Canvas()
    canvas.clipped({ x: 0, y: 0, ...A3 }, () => {
      for (const shape of figures.flatMap(shapesOf)) paintShape(canvas, file.faces, shape)
    })
    file.addPage({ canvas, provisional: false, under: [], landmarks: [], links: [] }, A3)
  }
  return file.finish()
}
