import type { Catalogue } from '../../entry'

export const layout = {
  'field.tracks': { it: 'Binari di corsa', en: 'Running lines' },
  'field.continues': { it: 'Prosegue il binario', en: 'Continues track' },
  'field.secondary': { it: 'Binario secondario', en: 'Secondary track' },
  'field.leadsTo': { it: 'Verso il c.d.b.', en: 'Leads to circuit' },

  'aspect.bond.type.none': { it: 'c.d.b. su una sola rotaia', en: 'single-rail circuit' },
  'why.bond.type.none': {
    it: 'Il c.d.b. non ha connessioni induttive, ma è su un binario di corsa elettrificato. Possono mancare solo su un binario secondario di stazione, o dove la sezione della linea di contatto è 0.',
    en: 'The circuit has no bonds, but lies on an electrified running line. Only a station’s secondary track may go without, or one whose catenary section is 0.',
  },
  'note.bondSuitsAnySite': {
    it: 'È adatta qualunque sia il dato non indicato: distanza dalla SSE o sezione della linea di contatto.',
    en: 'It suits whatever the figure left out may be: the substation’s distance or the catenary’s section.',
  },
} satisfies Catalogue
