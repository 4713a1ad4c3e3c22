import type { Catalogue } from '../../entry'

export const headroom = {
  'design.headroom.tab': { it: 'Margini', en: 'Headroom' },
  'design.headroom.title': { it: 'Margini disponibili', en: 'Headroom' },
  'design.headroom.ballast': { it: 'Conduttanza di dispersione massima', en: 'Highest ballast conductance' },
  'design.headroom.ballast.column': { it: 'Conduttanza max', en: 'Highest conductance' },
  'design.headroom.ballast.how': {
    it: 'La conduttanza massima è quella fino a cui il c.d.b. funziona con le prese attuali, alla tensione minima e nel caso peggiore.',
    en: 'The highest conductance is that up to which the circuit works on its present taps, at the lowest supply and in the worst state.',
  },
  'design.headroom.ballast.enough': {
    it: 'Il c.d.b. deve funzionare fino a {required}.',
    en: 'The circuit must work up to {required}.',
  },
  'design.headroom.ballast.short': {
    it: 'È meno dei {required} richiesti.',
    en: 'That is less than the {required} required.',
  },
  'design.headroom.ballast.never': {
    it: 'Con le prese attuali il c.d.b. non è conforme nemmeno con massicciata asciutta ({dry}).',
    en: 'On its present taps the circuit does not pass even on dry ballast ({dry}).',
  },
  'design.headroom.length': { it: 'Lunghezza massima raggiungibile', en: 'Longest possible length' },
  'design.headroom.length.column': { it: 'Lunghezza max', en: 'Longest' },
  'design.headroom.length.how': {
    it: 'La lunghezza massima vale a parità di apparecchiature, connessioni induttive, cavi e rami, con le prese scelte di nuovo. Le prese sono a gradini: non ogni lunghezza minore è per forza conforme.',
    en: 'The longest length is with the same equipment, bonds, cables and branches, and the taps chosen afresh. Taps come in steps, so not every shorter length need pass.',
  },
  'design.headroom.length.enough': {
    it: '{difference} più di adesso, con presa {tap} e rapporto {ratio}.',
    en: '{difference} more than now, on tap {tap} and ratio {ratio}.',
  },
  'design.headroom.length.short': {
    it: '{difference} meno di adesso, con presa {tap} e rapporto {ratio}.',
    en: '{difference} less than now, on tap {tap} and ratio {ratio}.',
  },
  'design.headroom.length.never': {
    it: 'Con queste apparecchiature e questi cavi nessuna lunghezza è conforme.',
    en: 'With this equipment and these cables no length passes.',
  },
  'design.headroom.traction': { it: 'Corrente massima dei treni', en: 'Highest train current' },
  'design.headroom.traction.column': { it: 'Corrente treni max', en: 'Highest train current' },
  'design.headroom.traction.meaning': {
    it: 'Rispetto a quella del traffico indicato, con le {bond}.',
    en: 'Of that in the traffic given, with {bond} bonds.',
  },
  'design.headroom.traction.how': {
    it: 'La corrente massima dei treni è quella che le connessioni induttive reggono, su tutti i binari insieme e a parità di distanziamento.',
    en: 'The highest train current is what the bonds bear, on all lines together and at the same headways.',
  },
  'design.headroom.boundBy': { it: 'Requisito limitante', en: 'Bound by' },
  'design.headroom.taps': { it: 'Presa; rapporto a L max', en: 'Tap; ratio at longest' },
  'design.headroom.unsolved': {
    it: 'Il c.d.b. non può essere calcolato: le sue verifiche indicano che cosa manca.',
    en: 'The circuit cannot be solved: its checks say what is missing.',
  },
  'design.headroom.inQuestion': { it: 'dati da chiarire', en: 'data in question' },
  'design.headroom.unsolved.short': { it: 'non calcolabile', en: 'not solved' },
} satisfies Catalogue
