import {
  DxfWriter,
  HatchBoundaryPaths,
  HatchPolylineBoundary,
  HatchPredefinedPatterns,
  LWPolylineFlags,
  pattern,
  point3d,
  TextHorizontalAlignment,
  Units,
  type DxfBlock,
  type vec3_t,
} from '@tarikjabiri/dxf'
import type { Translator } from '../../../messages/translator'
import { CONDENSED } from '../../labels'
import type { Point } from '../../scene'
import { A3, LAYERS, type Figure, type Layer } from '../figures'
import { symbolWords } from '../legend'
import type { Plan } from '../plan'
import { SYMBOLS, type Stroke, type SymbolName } from '../symbols'

/** CAD measures text by the height of its capitals. */
const CAPITALS = 0.7
const BETWEEN_SHEETS = 30
/** LibreCAD goes by a line type's name, and this is its name for short dashes. */
const DASHED = 'DASHEDTINY'
/** LibreCAD takes the font that has the style's name, and this one has every sign that the plan uses. */
const TEXT_STYLE = 'unicode'
const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
}

const mm = (points: number): number => Math.round(((points * 25.4) / 72) * 1000) / 1000
/** In CAD, y grows upwards. */
const inMm = ([x, y]: Point, top = 0): vec3_t => point3d(mm(x), mm(top - y))

/** Words as the name of a layer or a block. */
const asName = (words: string): string =>
  words
    .toUpperCase()
    .replaceAll('.', '')
    .replace(/[^A-Z]+/g, '_')

/**
 * CAD reads `%%c` as a diameter sign, `\U+…` and `\P` as codes, and `^J` as a new line. A caret has an escape that all
 * readers know. The others have none, so a space of no width parts them.
 */
export function literal(text: string): string {
  return text.replace(/%(?=[%<])|\\/g, '$&\u200b').replaceAll('^', '^ ')
}

/** Its parts are on layer 0, and so take the layer of each insertion. */
function define(block: DxfBlock, strokes: readonly Stroke[]): void {
  for (const part of strokes) {
    if ('centre' in part) {
      block.addCircle(inMm(part.centre), mm(part.radius))
      continue
    }
    const points = part.points.map((point) => inMm(point))
    const flags = part.closed ? LWPolylineFlags.Closed : LWPolylineFlags.None
    block.addLWPolyline(
      points.map((point) => ({ point })),
      { flags },
    )
    if (!part.solid) continue
    const outline = new HatchBoundaryPaths()
    outline.addPolylineBoundary(new HatchPolylineBoundary(points))
    block.addHatch(outline, pattern({ name: HatchPredefinedPatterns.SOLID }))
  }
}

/** The sheets one under another in model space, in millimetres of paper. */
export function write({ sheets }: Plan, say: Translator): Uint8Array {
  const dxf = new DxfWriter()
  dxf.setUnits(Units.Millimeters)
  dxf.addLType(DASHED, '_ _ _', [1, -1])
  dxf.tables.addStyle(TEXT_STYLE).fontFileName = 'arial.ttf'
  const layerOf = (layer: Layer): string => asName(say.t(`circuitPlan.layer.${layer}`))
  const blockOf = (name: SymbolName): string => asName(symbolWords(say, name))
  for (const layer of Object.keys(LAYERS) as Layer[]) dxf.addLayer(layerOf(layer), LAYERS[layer].colour)
  for (const name of Object.keys(SYMBOLS) as SymbolName[]) define(dxf.addBlock(blockOf(name)), SYMBOLS[name])

  function add(figure: Figure, top: number): void {
    const layerName = layerOf(figure.layer)
    if (figure.kind === 'line') {
      const vertices = figure.points.map((point) => ({ point: inMm(point, top) }))
      return void dxf.addLWPolyline(vertices, { layerName, lineType: figure.dashed ? DASHED : undefined })
    }
    const at = inMm([figure.x, figure.y], top)
    if (figure.kind === 'symbol') {
      return void dxf.addInsert(blockOf(figure.name), at, { layerName, rotationAngle: (-figure.turn * 180) / Math.PI })
    }
    const alignment = { horizontalAlignment: ALIGNMENTS[figure.anchor ?? 'start'], secondAlignmentPoint: at }
    const text = dxf.addText(at, mm(figure.size * CAPITALS), literal(figure.text), {
      layerName,
      relativeXScaleFactor: CONDENSED,
      ...alignment,
    })
    text.textStyle = TEXT_STYLE
  }
  sheets.forEach((figures, index) => {
    for (const figure of figures) add(figure, A3.height - index * (A3.height + BETWEEN_SHEETS))
  })
  return new TextEncoder().encode(`${dxf.stringify()}\n`)
}
