import { kmPointAt } from '../../../calc/project/distance'
import { NEAR_SUBSTATION_M } from '../../../calc/rules/track-circuits/bond'
import type { Translator } from '../../messages/translator'
import { fitted, LabelRow, textWidth } from '../labels'
import { line, rectangle, text, type Lettering, type Shape } from '../scene'
import type { Landmark, LineLayout } from './layout'
import { grouped, roundStep, thinned, type Scale } from './scale'
import { crossingSymbol, stationSymbol, substationSymbol, SYMBOL_SIZE } from './symbols'

const ROW = 15
const AXIS = 19
const TICK_SPACING = 72
const LONGEST_NAME = 170
const ZONE_MM = NEAR_SUBSTATION_M * 1000
const SMALL: Lettering = { size: 10, ink: 'muted' }

const KINDS = [
  { list: 'stations', symbol: stationSymbol, lettering: { size: 11 } },
  { list: 'substations', symbol: substationSymbol, lettering: { size: 10 } },
  { list: 'crossings', symbol: crossingSymbol, lettering: { size: 10 } },
] as const

export function headingHeight(layout: LineLayout): number {
  return layout.hasAxis ? KINDS.filter(({ list }) => layout[list].length > 0).length * ROW + AXIS + 2 : 2
}

function zones(substations: Landmark[], scale: Scale, top: number): Shape[] {
  const reaches = substations.map(({ atMm }) => ({ lowMm: atMm - ZONE_MM, highMm: atMm + ZONE_MM }))
  return grouped(reaches, scale, 2).map(({ left, right }) =>
    rectangle({ x: left, y: top + 1, width: right - left, height: ROW - 2 }, { fill: 'accentTint' }),
  )
}

/** Symbols come first. A name stands right of its symbol, else left, else is cut short or left out. */
function landmarkRow(
  landmarks: Landmark[],
  kind: (typeof KINDS)[number],
  scale: Scale,
  top: number,
  row: LabelRow,
): Shape[] {
  const shown = thinned(landmarks, scale, SYMBOL_SIZE + 5)
  const clear = SYMBOL_SIZE / 2 + 4.1
  for (const { atMm } of shown) row.reserve(scale.x(atMm) - SYMBOL_SIZE / 2, SYMBOL_SIZE)
  return shown.flatMap(({ name, atMm }) => {
    const x = scale.x(atMm)
    const shapes = kind.symbol(x, top + ROW / 2)
    for (const room of [LONGEST_NAME, 100, 70, 45]) {
      const words = fitted(name, room, kind.lettering)
      const width = textWidth(words, kind.lettering)
      if (words === '') break
      if (row.claim(x + clear, width)) return [...shapes, text(x + clear, top + 11, words, kind.lettering)]
      if (row.claim(x - clear - width, width)) {
        return [...shapes, text(x - clear, top + 11, words, { ...kind.lettering, anchor: 'end' })]
      }
    }
    return shapes
  })
}

/** The nearest landmark beyond each edge, which may be the substation whose zone reaches in. */
function signposts(landmarks: Landmark[], scale: Scale, top: number, row: LabelRow, say: Translator): Shape[] {
  const sides = [
    { beyond: landmarks.findLast(({ atMm }) => atMm < scale.view.lowMm), anchor: 'start' },
    { beyond: landmarks.find(({ atMm }) => atMm > scale.view.highMm), anchor: 'end' },
  ] as const
  return sides.flatMap(({ beyond, anchor }) => {
    if (!beyond) return []
    const name = `${fitted(beyond.name, LONGEST_NAME, SMALL)} ${say.km(kmPointAt(beyond.atMm))}`.trim()
    const words = anchor === 'start' ? `‹ ${name}` : `${name} ›`
    const width = textWidth(words, SMALL)
    const x = anchor === 'start' ? scale.left + 2 : scale.right - 2
    return row.claim(anchor === 'start' ? x : x - width, width) ? text(x, top + 11, words, { ...SMALL, anchor }) : []
  })
}

function axis({ extent }: LineLayout, scale: Scale, top: number, say: Translator): Shape[] {
  const y = top + AXIS - 1.5
  const stepMm = roundStep(Math.max(1000, TICK_SPACING / scale.pixelsPerMm))
  const minorMm = stepMm / (String(stepMm).startsWith('2') ? 4 : 5)
  const row = new LabelRow(scale.left / 2, scale.right)
  const shapes: Shape[] = [line(scale.left, y, scale.right, y, { stroke: 'muted' }), text(4, y - 6, 'km', SMALL)]
  // The room at the end of a line that starts at its origin is not marked as if the line went on.
  const startMm = extent.lowMm < 0 ? scale.view.lowMm : Math.max(0, scale.view.lowMm)
  for (let mm = Math.ceil(startMm / minorMm) * minorMm; mm <= scale.view.highMm; mm += minorMm) {
    const x = scale.x(mm)
    const major = mm % stepMm === 0
    shapes.push(line(x, y - (major ? 4 : 2), x, y, { stroke: 'muted' }))
    if (!major) continue
    const words = say.km(kmPointAt(mm))
    const width = textWidth(words, SMALL)
    if (row.claim(x - width / 2, width)) shapes.push(text(x, y - 6, words, { ...SMALL, anchor: 'middle' }))
  }
  return shapes
}

/** Stations, substations with their zones, level crossings, and the kilometric axis. */
export function drawHeading(layout: LineLayout, scale: Scale, say: Translator): Shape[] {
  if (!layout.hasAxis) return []
  const shapes: Shape[] = []
  let top = 1
  for (const kind of KINDS) {
    const landmarks = layout[kind.list]
    if (landmarks.length === 0) continue
    shapes.push(text(4, top + 11, say.t(`drawing.${kind.list}`), SMALL))
    if (kind.list === 'substations') shapes.push(...zones(landmarks, scale, top))
    const row = scale.labelRow()
    shapes.push(...landmarkRow(landmarks, kind, scale, top, row))
    if (kind.list !== 'crossings') shapes.push(...signposts(landmarks, scale, top, row, say))
    top += ROW
  }
  return [...shapes, ...axis(layout, scale, top, say)]
}

/** Faint lines that carry each landmark down behind the tracks. */
export function drawGuides(layout: LineLayout, scale: Scale, top: number, bottom: number): Shape[] {
  return KINDS.flatMap(({ list }) =>
    thinned(layout[list], scale, 24).map(({ atMm }) =>
      line(scale.x(atMm), top, scale.x(atMm), bottom, { stroke: 'faint', dashed: list !== 'stations' }),
    ),
  )
}
