/** What a colour means on paper. The window gives each its own light and dark value. */
export const PAPER_INKS = {
  paper: '#ffffff',
  ink: '#1b2430',
  muted: '#566170',
  faint: '#d5dae1',
  wash: '#f1f3f6',
  accent: '#1a5fb4',
  accentTint: '#e1ecfa',
  pass: '#1a7338',
  passTint: '#e0f2e5',
  provisional: '#5b3fb0',
  provisionalTint: '#eee9fb',
  incomplete: '#566170',
  incompleteTint: '#eceef2',
  warn: '#a34700',
  fail: '#b81f24',
  failTint: '#fbe3e2',
  redLamp: '#e0252b',
  yellowLamp: '#f7c600',
  greenLamp: '#1faa4b',
} as const

export type Ink = keyof typeof PAPER_INKS

export interface Paint {
  stroke?: Ink
  fill?: Ink
  /** Of the stroke, whose ends and corners are round. */
  width?: number
  dashed?: boolean
}

export interface Path extends Paint {
  kind: 'path'
  /** SVG path data. */
  d: string
  /** Scales the path, with its stroke, and then moves it. */
  place?: { x: number; y: number; scale: number }
}

export interface Lettering {
  size: number
  anchor?: 'start' | 'middle' | 'end'
  ink?: Ink
  bold?: boolean
  /** It is sure to be set in the report's narrow font, or in one no wider. */
  condensed?: boolean
}

export interface Text extends Lettering {
  kind: 'text'
  x: number
  /** Of the baseline. */
  y: number
  text: string
}

export type Shape = Path | Text

/** A drawing that the window and the PDF both show. Its unit is a pixel or a point, and later shapes lie on top. */
export interface Scene {
  width: number
  height: number
  shapes: Shape[]
}

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export type Point = readonly [x: number, y: number]

export const rounded = (value: number): number => Math.round(value * 100) / 100

function path(d: string, paint: Paint): Path {
  return { kind: 'path', d, ...paint }
}

function through(points: readonly Point[]): string {
  return points.map(([x, y], at) => `${at === 0 ? 'M' : 'L'}${rounded(x)} ${rounded(y)}`).join('')
}

export function polyline(points: readonly Point[], paint: Paint = { stroke: 'ink' }): Path {
  return path(through(points), paint)
}

export function polygon(points: readonly Point[], paint: Paint): Path {
  return path(`${through(points)}Z`, paint)
}

export function line(x1: number, y1: number, x2: number, y2: number, paint: Paint = { stroke: 'ink' }): Path {
  return path(`M${rounded(x1)} ${rounded(y1)}L${rounded(x2)} ${rounded(y2)}`, paint)
}

export function rectangle({ x, y, width, height }: Box, paint: Paint): Path {
  return path(`M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}Z`, paint)
}

export function circle(x: number, y: number, radius: number, paint: Paint): Path {
  const half = (way: number): string => `a${rounded(radius)} ${rounded(radius)} 0 1 0 ${rounded(2 * way * radius)} 0`
  return path(`M${rounded(x - radius)} ${rounded(y)}${half(1)}${half(-1)}Z`, paint)
}

export function text(x: number, y: number, words: string, lettering: Lettering): Text {
  return { kind: 'text', x, y, text: words, ...lettering }
}
