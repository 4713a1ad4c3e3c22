import { PAPER_INKS, type Ink } from '../../../app/drawing/scene'

/** The theme's token for each ink. A signal's lamps have none: they are the same in any theme. */
export const INK_TOKENS = {
  paper: '--surface',
  ink: '--text',
  muted: '--text-muted',
  faint: '--border',
  wash: '--surface-muted',
  accent: '--accent',
  accentTint: '--accent-soft',
  pass: '--pass',
  passTint: '--pass-soft',
  provisional: '--provisional',
  provisionalTint: '--provisional-soft',
  incomplete: '--incomplete',
  incompleteTint: '--incomplete-soft',
  warn: '--warn',
  fail: '--fail',
  failTint: '--fail-soft',
} satisfies Partial<Record<Ink, string>>

export function cssColour(ink: Ink): string {
  const token = (INK_TOKENS as Partial<Record<Ink, string>>)[ink]
  return token ? `var(${token})` : PAPER_INKS[ink]
}
