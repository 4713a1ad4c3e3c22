/** `Alfa` and `alfa ` are one name. Tracks and stretches have keys of their own, which forgive more. */
export function nameKey(name: string): string {
  return name.trim().replace(/\s+/g, ' ').toLowerCase()
}

const NOTHING =
  /^(|0|no|none|nessun[ao]?|n[ad]|tb[acd]|todo|x{2,}|boh|nonso|forse|dv|assente|mancante|missing|sconosciut[ao]|non(not[ao]|disponibile|richiesta|ottenuta)|richiest[ao]|requested|unknown)$/
const STILL_TO_DO = new RegExp(
  [
    'da (verific|conferm|controll|complet|valut|approv|autorizz|rilev|misur|compil|accert|indic|motiv|precis|sollecit|f)are',
    'da (richied|chied|otten|ved|rived|decid|emett)ere',
    'da (defin|chiar|inser|stabil|acquis)ire',
    'da (verif|def|conf)$',
    '^(verificare|controllare|confermare|chiedere|richiedere|sara richiesta|richiesta (il|inviata|inoltrata))',
    '^(autorizzazione |richiesta )?(in (attesa|corso|fase di|verifica|approvazione)|non ancora|pending|awaiting|not yet)',
    'to be (advised|verified|checked|confirmed|requested|defined|decided|obtained|done)',
    '^to (verify|check|confirm|request|do)',
  ].join(String.raw`\b|\b`),
)

/** A blank, or what a list holds in place of an answer: `-`, `?`, `n.d.`, `da verificare`. */
export function saysNothing(text: string | undefined): boolean {
  const words = wordsOf(text ?? '')
  return NOTHING.test(words.join('')) || STILL_TO_DO.test(words.join(' ')) || /\?\s*$/.test(text ?? '')
}

/** In either language, before or after the name: `binario 1`, `bin.1`, `binario n. 1`, `1° binario`, `up track`. */
const WORD_FOR_TRACK = /^(?:binario|track|bin(?!\p{L}))(?:\W*n[°.r]\W*(?=\d))?|(?<!\p{L})(?:binario|track|bin)\W*$/u

/** The words and numbers of a name, without case, accents or what separates them. */
function wordsOf(name: string): string[] {
  const plain = name.toLowerCase().replace(/[ºª]/g, '').normalize('NFKD').replace(/\p{M}/gu, '')
  return plain.match(/\p{L}+|\d+|[+*#]/gu) ?? []
}

function trackWords(name: string): string[] {
  const words = wordsOf(name.trim().toLowerCase().replace(WORD_FOR_TRACK, ''))
  return words.length > 0 ? words : wordsOf(name)
}

/** Letters one by one and numbers whole, so that spacing does not count but `1-2` is not `12`. */
function atomsOf(words: string[]): string[] {
  return words.flatMap((word) => (/^\d/.test(word) ? `${word}.` : [...word]))
}

/**
 * `Dispari`, `binario dispari` and `bin. dis-pari` name one track: treating them as two would hide an overlap between
 * them. Empty for no name.
 */
export function trackKey(name = ''): string {
  return name === '' ? '' : atomsOf(trackWords(name)).join('')
}

/** No stretch has a name this long, and turning one takes the square of its length. */
const LONGEST_TURNED = 200

/** `Alba-Bra`, `alba bra` and `Bra – Alba` name one stretch. Empty for no name. */
export function stretchKey(name = ''): string {
  const places = name.split(/[\p{Pd}−/]/u).map((place) => atomsOf(trackWords(place)))
  const forward = places.flat()
  if (forward.length > LONGEST_TURNED) return forward.join('')
  // Naming it from the other end turns the name about some point, which need not be marked by a dash.
  const turns = [forward, places.reverse().flat()].flatMap((atoms) =>
    atoms.map((_, at) => [...atoms.slice(at), ...atoms.slice(0, at)].join('')),
  )
  return turns.sort()[0] ?? ''
}

const NUMERALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii']
const ORDINALS = ['primo', 'secondo', 'terzo', 'quarto', 'quinto', 'sesto']

function numberOf(word: string): number | undefined {
  if (/^\d/.test(word)) return Number(word)
  return NUMERALS.indexOf(word) + 1 || ORDINALS.indexOf(word) + 1 || undefined
}

/** One letter added, dropped or changed, or two swapped. */
function oneSlipApart(longer: string, shorter: string): boolean {
  let at = 0
  while (at < shorter.length && longer[at] === shorter[at]) at++
  if (longer.length > shorter.length) return longer.slice(at + 1) === shorter.slice(at)
  const swapped = longer[at] === shorter[at + 1] && longer[at + 1] === shorter[at]
  return longer.slice(at + (swapped ? 2 : 1)) === shorter.slice(at + (swapped ? 2 : 1))
}

/** Shorter words, as in `T1` and `J1` or `Alfa A` and `Alfa B`, differ on purpose. */
const SHORTEST_MISSPELT = 3

function wordsAlike(one: string, other: string): boolean {
  const numbers = [numberOf(one), numberOf(other)]
  if (numbers.some((number) => number !== undefined)) return numbers[0] === numbers[1]
  const [longer, shorter] = one.length >= other.length ? [one, other] : [other, one]
  return shorter.length >= SHORTEST_MISSPELT && (longer.startsWith(shorter) || oneSlipApart(longer, shorter))
}

/**
 * The pairs of names, all of different keys, that may well be one: a word is misspelt or cut short, or a number is
 * written in another way, as in `dispari` and `disp.`, or `2` and `II`. The order of the words does not count.
 */
export function nearlyMatching(names: readonly string[]): [string, string][] {
  // Names that are alike have the same numbers and as many words, so only those are compared.
  const all = names.map((name) => ({ name, words: trackWords(name) }))
  const shapeOf = ({ words }: (typeof all)[number]): string => words.map(numberOf).sort().join() + '.'
  return [...groupByName(all, shapeOf).values()].flatMap((group) =>
    group.slice(0, MOST_COMPARED).flatMap((one, index) =>
      group.slice(0, index).flatMap((other): [string, string][] => {
        const [own, others] = [wordsNotIn(one.words, other.words), wordsNotIn(other.words, one.words)]
        const alike = own.length === 1 && others.length === 1 && wordsAlike(own[0] as string, others[0] as string)
        return alike ? [[other.name, one.name]] : []
      }),
    ),
  )
}

const MOST_COMPARED = 300

function wordsNotIn(words: string[], others: string[]): string[] {
  return words.filter((word) => !others.includes(word))
}

/** Groups items by a name. Items without that name are left out. */
export function groupByName<T>(
  items: readonly T[],
  nameOf: (item: T) => string | undefined,
  keyOf: (name: string) => string = nameKey,
): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  const keys = new Map<string | undefined, string>()
  for (const item of items) {
    const name = nameOf(item)
    let key = keys.get(name)
    if (key === undefined) keys.set(name, (key = keyOf(name ?? '')))
    if (key === '') continue
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

export function groupByTrack<T extends { track?: string }>(items: readonly T[]): Map<string, T[]> {
  return groupByName(items, ({ track }) => track, trackKey)
}
