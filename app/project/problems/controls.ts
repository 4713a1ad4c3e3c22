/** A user's text on one line, with nothing in it that moves a terminal's cursor or turns the writing round. */
export function withoutControls(text: string): string {
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ')
}
