import type { Catalogue } from '../../entry'

/** The rules on audio-frequency overlays. `../rules.ts` explains the keys. */
export const blockOverlays = {
  'rule.overlay.limits.title': { it: 'C.d.b. sovrapposto', en: 'Overlay' },
  'rule.overlay.limits.text': {
    it: 'Un c.d.b. ad audiofrequenza ha portante oltre {carrierHz} Hz, lunghezza fino a {maxM} m, tolleranza sugli estremi fino a {toleranceM} m e shunt dichiarato di almeno {shuntOhm} Ω. È insensibile a disturbi di {upToMa} mA fino a {upToHz} Hz, e di {aboveMa} mA oltre.',
    en: 'An audio-frequency overlay has a carrier above {carrierHz} Hz, a length of up to {maxM} m, an end tolerance of up to {toleranceM} m, and a declared shunt of at least {shuntOhm} Ω. It ignores interference of {upToMa} mA up to {upToHz} Hz, and of {aboveMa} mA above.',
  },
  'aspect.overlay.limits.carrier': { it: 'portante', en: 'carrier' },
  'aspect.overlay.limits.overlayLength': { it: 'lunghezza', en: 'length' },
  'aspect.overlay.limits.endTolerance': { it: 'tolleranza sugli estremi', en: 'end tolerance' },
  'aspect.overlay.limits.overlayShunt': { it: 'shunt', en: 'shunt' },
  'aspect.overlay.limits.overlayImmunity': { it: 'immunità', en: 'immunity' },
  'why.overlay.limits.carrier': {
    it: 'La portante è di {value}, ma deve superare {limit}.',
    en: 'The carrier is {value}, but must be above {limit}.',
  },
  'why.overlay.limits.overlayLength': {
    it: 'Il c.d.b. sovrapposto è lungo {value}, oltre il massimo di {limit}.',
    en: 'The overlay is {value} long, over the maximum of {limit}.',
  },
  'why.overlay.limits.endTolerance': {
    it: 'La tolleranza sugli estremi è di {value}, oltre il massimo di {limit}.',
    en: 'The end tolerance is {value}, over the maximum of {limit}.',
  },
  'why.overlay.limits.overlayShunt': {
    it: 'Lo shunt dichiarato è di {value}, meno dei {limit} richiesti.',
    en: 'The declared shunt is {value}, under the {limit} required.',
  },
  'why.overlay.limits.overlayImmunity': {
    it: 'L’immunità dichiarata è di {value}, meno dei {limit} richiesti con questa portante.',
    en: 'The declared immunity is {value}, under the {limit} required at this carrier.',
  },
  'note.overlayHasNoLength': {
    it: 'Le due progressive non delimitano un tratto di binario.',
    en: 'Its two kilometric points enclose no track.',
  },
  'interpretation.immunityByCarrier': {
    it: 'L’immunità richiesta a un c.d.b. sovrapposto, {upToMa} o {aboveMa} mA, dipende dal campo in cui cade la sua portante.',
    en: 'The immunity required of an overlay, {upToMa} or {aboveMa} mA, follows the range in which its carrier lies.',
  },
  'symbol.f_port': { it: 'frequenza portante', en: 'carrier frequency' },

  'rule.overlay.neighbours.title': { it: 'C.d.b. sovrapposti contigui', en: 'Neighbouring overlays' },
  'rule.overlay.neighbours.text': {
    it: 'Due c.d.b. ad audiofrequenza che sullo stesso binario possono toccarsi hanno diverse tutte e tre le frequenze: portante, di codice e di modulazione.',
    en: 'Overlays that can touch on one track differ in all three frequencies: carrier, code and modulation.',
  },
  'aspect.overlay.neighbours.carrier': { it: 'portante', en: 'carrier' },
  'aspect.overlay.neighbours.codeFrequency': { it: 'codice', en: 'code' },
  'aspect.overlay.neighbours.modulation': { it: 'modulazione', en: 'modulation' },
  'why.overlay.neighbours': {
    it: '{other} e {subject} sono contigui e usano entrambi {value}.',
    en: '{other} and {subject} are neighbours, and both use {value}.',
  },
  'note.neighboursCompared': { it: '{subject} rispetto a {other}.', en: '{subject} against {other}.' },
  'note.neighbourLacksFrequency': {
    it: 'La frequenza di {other}, contiguo a {subject}, non è indicata.',
    en: 'The frequency of {other}, a neighbour of {subject}, is not given.',
  },
  'interpretation.contiguousOverlays': {
    it: 'Due c.d.b. sovrapposti sono contigui quando le tolleranze sugli estremi permettono che si tocchino, anche se li separa un giunto.',
    en: 'Two overlays are neighbours when their end tolerances let them touch, across a joint too.',
  },
} satisfies Catalogue
