import { addTo } from '../../../../calc/layout/sorted'
import type { Translator } from '../../../messages/translator'
import { PAPER_INKS, rounded, type Shape } from '../../scene'
import { A3, shapesOf, type Figure, type Layer } from '../figures'
import type { Plan } from '../plan'

const MM_PER_POINT = 25.4 / 72
const FONTS = "'DejaVu Sans Condensed', Arial, sans-serif"

/** XML has no way to hold a control character, or half of a surrogate pair. */
function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

function element(shape: Shape): string {
  if (shape.kind === 'text') {
    const { x, y, size, anchor = 'start', bold, ink = 'ink' } = shape
    const lettering = `font-size="${rounded(size)}" text-anchor="${anchor}"${bold ? ' font-weight="bold"' : ''}`
    return `<text x="${rounded(x)}" y="${rounded(y)}" ${lettering} fill="${PAPER_INKS[ink]}">${escaped(shape.text)}</text>`
  }
  const { d, fill, stroke = 'ink', width, dashed } = shape
  const line = `stroke="${PAPER_INKS[stroke]}" stroke-width="${width}"${dashed ? ' stroke-dasharray="3 3"' : ''}`
  return `<path d="${d}" fill="${fill ? PAPER_INKS[fill] : 'none'}" ${line}/>`
}

function sheet(figures: Figure[], index: number): string {
  const layers = new Map<Layer, string[]>()
  for (const figure of figures) for (const shape of shapesOf(figure)) addTo(layers, figure.layer, element(shape))
  const groups = [...layers].map(([layer, elements]) => `<g class="${layer}">\n${elements.join('\n')}\n</g>`)
  return `<g id="sheet-${index + 1}" transform="translate(0 ${rounded(index * A3.height)})">\n${groups.join('\n')}\n</g>`
}

/** The sheets one under another, at their size on paper. */
export function write({ imprint, sheets }: Plan, { language }: Translator): Uint8Array {
  const [width, height] = [A3.width, rounded(sheets.length * A3.height)]
  const size = `width="${rounded(width * MM_PER_POINT)}mm" height="${rounded(height * MM_PER_POINT)}mm" viewBox="0 0 ${width} ${height}"`
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" xml:lang="${language}" ${size} font-family="${FONTS}" stroke-linecap="round" stroke-linejoin="round">`,
    `<title>${escaped([imprint.heading, imprint.title].filter(Boolean).join(' – '))}</title>`,
    `<rect width="${width}" height="${height}" fill="${PAPER_INKS.paper}"/>`,
    ...sheets.map(sheet),
    '</svg>\n',
  ]
  return new TextEncoder().encode(lines.join('\n'))
}
