import { PAPER_INKS } from '../../drawing/scene'
import type { Tone } from '../blocks'

// Lengths are in points, from the top left corner of an A4 sheet.

export const POINTS_PER_MM = 72 / 25.4
export const PAGE = { width: 595.28, height: 841.89 }

/** Where blocks flow: between the running header and the room kept for the notice on provisional results. */
export const BODY = { left: 48, width: 510, top: 76, bottom: 782 }

export const SIZE = { chapter: 14, section: 10.5, subsection: 8.8, text: 8.5, table: 7.5, small: 7, tiny: 6 }

export const INK = PAPER_INKS.ink
export const ACCENT = '#1d3f66'
export const RULE = '#c4cad1'
export const SHADE = PAPER_INKS.wash

/** A verdict has the colour in a table that it has in the drawings. */
export const TONE_INK: Record<Tone, string> = {
  pass: PAPER_INKS.pass,
  warn: '#a34700',
  fail: PAPER_INKS.fail,
  incomplete: PAPER_INKS.incomplete,
  provisional: PAPER_INKS.provisional,
  // Darker than in the drawings: small print has to survive a photocopier.
  muted: '#434d5a',
}

export const TONE_TINT: Record<Tone, string> = {
  pass: PAPER_INKS.passTint,
  warn: '#fdeedd',
  fail: PAPER_INKS.failTint,
  incomplete: PAPER_INKS.incompleteTint,
  provisional: PAPER_INKS.provisionalTint,
  muted: SHADE,
}
