import type { Tone } from '../blocks'

// Lengths are in points, from the top left corner of an A4 sheet.

export const POINTS_PER_MM = 72 / 25.4
export const PAGE = { width: 595.28, height: 841.89 }

/** Where blocks flow: between the running header and the room kept for the notice on provisional results. */
export const BODY = { left: 48, width: 510, top: 76, bottom: 782 }

export const SIZE = { chapter: 14, section: 10.5, subsection: 8.8, text: 8.5, table: 7.5, small: 7, tiny: 6 }

export const INK = '#1b1f24'
export const ACCENT = '#1d3f66'
export const RULE = '#c4cad1'
export const SHADE = '#eef1f4'

export const TONE_INK: Record<Tone, string> = {
  pass: '#17683a',
  warn: '#8a5300',
  fail: '#b3201b',
  incomplete: '#5b3d99',
  provisional: '#0f5c99',
  muted: '#565e68',
}

export const TONE_TINT: Record<Tone, string> = {
  pass: '#e9f5ed',
  warn: '#fdf4e0',
  fail: '#fcecea',
  incomplete: '#f1edf9',
  provisional: '#e8f1fa',
  muted: SHADE,
}
