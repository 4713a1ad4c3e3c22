import { choiceLabel } from '../fields/label'
import { translator } from '../../messages/translator'
import { refusal, type CellContext, type Parsed } from './parsed'
import { fold, wordsFor } from './words'

/** What engineers write for a value, besides its own name and its label in either language. */
const OTHER_NAMES: Record<string, string[]> = {
  yes: ['s', 'y', 'x', 'vero', 'true', '1', '✓', '✔'],
  no: ['n', 'falso', 'false', '0'],
  none: ['nessuno', 'no', 'assente'],
  line: ['l', 'piena linea', 'di linea', 'in linea', 'open line', 'plain line'],
  station: ['s', 'staz', 'di stazione', 'in stazione'],
  lineside: ['linea', 'piena linea', 'garitta'],
  new: ['nuova', 'nuovo impianto'],
  adapted: ['adeguata', 'adattato', 'adeguamento'],
  coded: ['codificato', 'codificate', 'correnti codificate'],
  fixed: ['fisso', 'fisse', 'correnti fisse'],
  open: ['aperto', 'libera', 'libero', 'isolata', 'isolato', 'giunto', 'nessuna', 'none'],
  bond: ['ci', 'connessione', 'impedance bond'],
  receiver: ['ricevitore', 'rx', 'relè', 'relay'],
  rising: ['crescente', 'crescenti', 'cresc', 'progressive crescenti', 'ascendente', 'increasing'],
  falling: ['decrescente', 'decrescenti', 'decr', 'progressive decrescenti', 'discendente', 'decreasing'],
  block: ['di blocco', 'permissivo', 'blocco permissivo', 'ba', 'pba', 'automatic'],
  protection: ['di protezione', 'prot', 'home'],
  departure: ['di partenza', 'part', 'starting'],
  'CI.180': ['180'],
  'CI.300': ['300'],
  'CI.500': ['500'],
}

const spellings = new Map<string, Set<string>>()

/** A column repeats a few words thousands of times. */
const folded = new Map<string, string>()
const MOST_REMEMBERED = 1000
const LONGEST_REMEMBERED = 40

function spellingsOf(value: string): Set<string> {
  let known = spellings.get(value)
  if (!known) {
    known = new Set([value, ...wordsFor(`choice.${value}`), ...(OTHER_NAMES[value] ?? [])].map(fold))
    spellings.set(value, known)
  }
  return known
}

/** The choice that the text names, if any. */
export function choiceNamed(choices: readonly string[], text: string): string | undefined {
  if (folded.size > MOST_REMEMBERED) folded.clear()
  const word = folded.get(text) ?? fold(text)
  if (text.length < LONGEST_REMEMBERED) folded.set(text, word)
  return choices.find((choice) => spellingsOf(choice).has(word))
}

export function readChoice(choices: readonly string[], text: string, { language }: CellContext): Parsed<string> {
  const value = choiceNamed(choices, text)
  if (value !== undefined) return { value }
  // Without a language, the values go by the names that they have in a project file, which are always accepted.
  const names = language ? choices.map((choice) => choiceLabel(translator(language), choice)) : choices
  return refusal('cell.notAChoice', { text, choices: names.join(', ') })
}

export function readFlag(text: string): Parsed<boolean> {
  const answer = choiceNamed(['yes', 'no'], text)
  return answer ? { value: answer === 'yes' } : refusal('cell.notAFlag', { text })
}
