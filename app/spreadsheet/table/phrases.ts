// Designers shorten and shuffle the words of a header freely: `Progr. km iniziale`, `Inizio (pk)`, `L. cavo lato TX`.
// So a header is also matched by what its words mean, in any order. One word that is not known leaves it unmatched.

const WORDS: Record<string, string> = {
  none: 'di del dell della dello dei delle de il la lo in lato side the of',
  circuit: 'cdb circuito circuit',
  name: 'nome name id sigla codice code denominazione identificativo',
  number: 'n nr no num numero number quantita',
  type: 'tipo tipologia type kind',
  km: 'km pk prog progr progressiva progressive chilometrica chilometro chainage giunto giunti',
  from: 'da dal dalla from inizio iniziale iniz start origine',
  to: 'a al alla to fine finale fin termine end',
  length: 'l lung lungh lunghezza lunghezze length estesa estensione sviluppo',
  speed: 'v vel veloc velocita speed vmax',
  most: 'max massima maximum',
  line: 'linea line',
  distance: 'd dist distanza distance',
  nearest: 'piu vicina nearest',
  substation: 'sse sottostazione substation',
  section: 's sez sezione section',
  catenary: 'te ldc lc catenaria catenary contatto',
  bond: 'ci conn connessione connessioni cassa casse bond',
  inductive: 'ind indutt induttiva induttive inductive impedance installata installate',
  cable: 'cavo cavi cable cables',
  feed: 'tx alim aliment alimentazione trasm trasmissione trasmettitore feed transmitter',
  receiver: 'rx ric ricez ricezione ricevitore rele receiver relay',
  cabinet: 'garitta garitte gar armadio armadi cabinet',
  place: 'localita loc stazione staz station',
  stretch: 'tratta stretch',
  rank: 'rango rank',
  points: 'dev deviatoi scambi points turnouts switches',
  track: 'bin binario track',
}

/** A field, the meanings that its header must have, and those that it may have besides. */
const PHRASES: [path: string, needs: string, allows: string][] = [
  ['id', 'circuit', 'name number track'],
  ['kind', 'type circuit', 'track'],
  ['track', 'track', 'name number'],
  ['from', 'from', 'km circuit'],
  ['to', 'to', 'km circuit'],
  ['lengthM', 'length', 'circuit'],
  ['speedKmh', 'speed', 'most line rank'],
  ['substationDistanceM', 'distance substation', 'from to nearest'],
  ['catenaryMm2', 'section catenary', 'line'],
  ['bond', 'bond', 'type inductive'],
  ['feedCableM', 'cable feed', 'length to'],
  ['receiverCableM', 'cable receiver', 'length to'],
  ['cableMm2', 'section cable', ''],
  ['feedCabinet', 'cabinet feed', ''],
  ['receiverCabinet', 'cabinet receiver', ''],
  ['station', 'place', 'stretch name'],
  ['points', 'points', 'number'],
]

const MEANINGS = new Map(
  Object.entries(WORDS).flatMap(([meaning, words]) => words.split(' ').map((word) => [word, meaning] as const)),
)
const PATTERNS = PHRASES.map(([path, needs, allows]) => ({
  path,
  needs: needs.split(' '),
  allows: `none ${needs} ${allows}`.split(' '),
}))

/** Without case or accents. `C.d.B.` is one word. */
export function wordsIn(title: string): string[] {
  const plain = title.replace(/[°º]/g, ' ').normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
  return plain.replace(/(?<!\p{L})(\p{L})\.(?=\p{L}(?!\p{L}))/gu, '$1').match(/[\p{L}\d]+/gu) ?? []
}

/** One for each word, undefined where it is not known. */
export function meaningsOf(title: string): (string | undefined)[] {
  return wordsIn(title).map((word) => MEANINGS.get(word))
}

export function pathPhrased(title: string): string | undefined {
  // `V rango C` is the speed of one class of trains.
  const meanings = meaningsOf(title.replace(/(rango|rank)\W+[abcp]\b/i, '$1'))
  // A `V` alone is as likely a voltage.
  if (wordsIn(title).join() === 'v') return undefined
  if (meanings.includes(undefined)) return undefined
  return PATTERNS.find(
    ({ needs, allows }) =>
      needs.every((meaning) => meanings.includes(meaning)) &&
      meanings.every((meaning = '') => allows.includes(meaning)),
  )?.path
}
