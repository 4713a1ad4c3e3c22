import { kmPointAt, type Extent } from '../../../calc/project/distance'
import { drawKey, type LegendEntry } from '../../drawing/key'
import { fitted, textWidth } from '../../drawing/labels'
import { roundStep, Scale, thinned } from '../../drawing/line/scale'
import { line, text, type Lettering, type Scene, type Shape } from '../../drawing/scene'
import type { Translator } from '../../messages/translator'

/** One quantity along the line. */
export interface Panel {
  title: string
  min: number
  max: number
  draw(x: (mm: number) => number, y: (value: number) => number): Shape[]
}

/** Something that stands on the line, marked above the panels. */
export interface Landmark {
  atMm: number
  symbol: LegendEntry['symbol']
  /** One with a name also has a rule down through the panels. */
  name?: string
}

/** Charts one under another, against the kilometres. The window and the report show the same. */
export interface Profile {
  title: string
  view: Extent
  panels: Panel[]
  landmarks: Landmark[]
  legend: LegendEntry[]
}

const SMALL: Lettering = { size: 10, ink: 'muted' }
const TITLE: Lettering = { size: 10, bold: true }
const RULE = { stroke: 'faint', width: 0.6 } as const
const [LEFT, RIGHT, TOP, HEADING] = [36, 8, 28, 18]
const KM_LABEL_ROOM = 70
const VALUE_LABEL_ROOM = 22

function ticks(min: number, max: number, most: number): number[] {
  const step = roundStep((max - min) / Math.max(1, most))
  const first = Math.ceil(min / step)
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, at) => (first + at) * step)
}

export function drawProfile(say: Translator, profile: Profile, width: number, panelHeight: number): Scene {
  const { view, panels, landmarks } = profile
  const marginMm = Math.max(1000, (view.highMm - view.lowMm) / 60)
  const scale = new Scale({ lowMm: view.lowMm - marginMm, highMm: view.highMm + marginMm }, LEFT, width - RIGHT)
  const x = (mm: number): number => scale.x(mm)
  const bottom = TOP + panels.length * (HEADING + panelHeight)
  const inOrder = landmarks.toSorted((a, b) => a.atMm - b.atMm)
  const named = thinned(
    inOrder.filter(({ name }) => name !== undefined),
    scale,
    6,
  )
  const shapes: Shape[] = []

  panels.forEach(({ title, min, max, draw }, index) => {
    const foot = TOP + (index + 1) * (HEADING + panelHeight)
    const y = (value: number): number => foot - (panelHeight * (value - min)) / (max - min)
    for (const tick of ticks(min, max, panelHeight / VALUE_LABEL_ROOM)) {
      shapes.push(line(LEFT, y(tick), scale.right, y(tick), RULE))
      shapes.push(text(LEFT - 4, y(tick) + 3, say.number(tick), { ...SMALL, anchor: 'end' }))
    }
    shapes.push(
      ...named.map(({ atMm }) => line(x(atMm), y(max), x(atMm), foot, RULE)),
      ...draw(x, y),
      line(LEFT, foot, scale.right, foot, { ...RULE, stroke: 'muted' }),
      text(LEFT, y(max) - 3, title, TITLE),
    )
  })

  const names = scale.labelRow()
  const others = thinned(
    inOrder.filter(({ name }) => name === undefined),
    scale,
    8,
  )
  for (const { atMm, symbol, name } of [...others, ...named]) {
    shapes.push(...symbol(x(atMm), TOP - 8))
    const words = fitted(name ?? '', 130, SMALL)
    const left = words === '' ? null : names.claimAround(x(atMm), textWidth(words, SMALL))
    if (left !== null) shapes.push(text(left + textWidth(words, SMALL) / 2, 10, words, { ...SMALL, anchor: 'middle' }))
  }
  const points = scale.labelRow()
  for (const mm of ticks(scale.view.lowMm, scale.view.highMm, (scale.right - LEFT) / KM_LABEL_ROOM)) {
    const words = say.km(kmPointAt(mm))
    shapes.push(line(x(mm), bottom, x(mm), bottom + 3, { ...RULE, stroke: 'muted' }))
    if (points.claim(x(mm) - textWidth(words, SMALL) / 2, textWidth(words, SMALL))) {
      shapes.push(text(x(mm), bottom + 14, words, { ...SMALL, anchor: 'middle' }))
    }
  }
  const key = drawKey(profile.legend, width, bottom + 20)
  return { width, height: key.height, shapes: [...shapes, ...key.shapes] }
}
