import type { Mark } from '../checks/words'

/** `pending` is for what has not been solved yet. */
export type Shown = Mark | 'pending'

/** SVG paths in a 16 × 16 box: an outline, solid or hollow, and the sign inside it. No two outlines are alike. */
export const STATUS_SHAPES: Record<Shown, { outline: string; solid: boolean; sign: string }> = {
  pass: { outline: 'M8 1.5a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13z', solid: true, sign: 'M5 8.3l2.1 2.1L11 6' },
  provisional: { outline: 'M8 1l7 7-7 7-7-7z', solid: false, sign: 'M5.2 8.6c1.6-3.2 4 2 5.6-1.2' },
  warn: { outline: 'M8 1.8l6.8 12.2H1.2z', solid: true, sign: 'M8 6v3.4M8 11.9v.1' },
  incomplete: {
    outline: 'M4.5 2h7L15 8l-3.5 6h-7L1 8z',
    solid: false,
    sign: 'M6.3 6.3a1.7 1.7 0 1 1 1.7 1.9v.5M8 11.2v.1',
  },
  fail: { outline: 'M2 2h12v12H2z', solid: true, sign: 'M5.3 5.3l5.4 5.4M10.7 5.3l-5.4 5.4' },
  pending: { outline: '', solid: false, sign: 'M3.5 8h.1M8 8h.1M12.5 8h.1' },
}
