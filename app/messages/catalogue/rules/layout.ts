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
  'aspect.joint.run-over.atBranch': { it: 'ai giunti di un ramo', en: 'at the joints of a branch' },
  'subject.track': {
    it: 'binario',
    en: 'track',
  },
  'project.tracks.hint': {
    it: 'Serve solo dove un binario cambia nome, come il dispari che in stazione si chiama II, e Binario non può dedurlo dalle progressive.',
    en: 'Needed only where a track changes its name, as “dispari” does to “II” in a station, and the kilometres do not show it.',
  },
  'rule.layout.connections.title': {
    it: 'Collegamenti fra binari',
    en: 'How tracks connect',
  },
  'rule.layout.connections.text': {
    it: 'Dove un binario finisce e uno solo inizia, entro {sameJointM} m, sono lo stesso binario di corsa. Se potrebbero essere più d’uno, ciò che ne dipende è incompleto finché non si indica quale. È incompleto anche un collegamento impossibile.',
    en: 'Where one track stops and just one starts, within {sameJointM} m, they are one running line. If several could be, what depends on it is incomplete until the project says which. So is a connection that cannot be.',
  },
  'aspect.layout.connections': {
    it: 'ramo {aspect}',
    en: 'branch {aspect}',
  },
  'aspect.layout.connections.unused': {
    it: 'riga non usata',
    en: 'row not used',
  },
  'why.layout.connections.unused': {
    it: 'Nessun c.d.b. o segnale è sul binario «{subject}».',
    en: 'No circuit or signal is on track “{subject}”.',
  },
  'note.tracksRing': {
    it: '«{track}» prosegue «{continues}», che riporta a «{track}»: uno di questi binari deve essere quello di linea, senza riga propria.',
    en: '“{track}” continues “{continues}”, which leads back to “{track}”: one of these tracks must be the line’s, with no row of its own.',
  },
  'note.tracksTwice': {
    it: 'Il binario «{track}» ha due righe che si contraddicono: toglierne una, o indicare in ciascuna la stazione.',
    en: 'Track “{track}” has two rows that contradict each other: remove one, or give each its station.',
  },
  'note.tracksUnknownLine': {
    it: '«{track}» prosegue «{other}», ma nel progetto non c’è un binario con questo nome.',
    en: '“{track}” continues “{other}”, but the project has no track of that name.',
  },
  'note.tracksUnknownStation': {
    it: 'La riga del binario «{track}» vale per la stazione «{other}», che nel progetto non c’è.',
    en: 'The row of track “{track}” is for station “{other}”, which the project does not have.',
  },
  'note.leadsToUnknown': {
    it: 'Il ramo {branch} porta al c.d.b. «{leadsTo}», che nel progetto non c’è.',
    en: 'Branch {branch} leads to circuit “{leadsTo}”, which the project does not have.',
  },
  'note.leadsToItself': {
    it: 'Il ramo {branch} porta al suo stesso c.d.b., {circuit}.',
    en: 'Branch {branch} leads to its own circuit, {circuit}.',
  },
  'note.leadsToFar': {
    it: 'Il ramo {branch} porta al c.d.b. {leadsTo}, che per le sue progressive è troppo lontano.',
    en: 'Branch {branch} leads to circuit {leadsTo}, whose kilometres put it out of reach.',
  },
  'note.leadsToNoEnd': {
    it: 'Il ramo {branch} porta al c.d.b. {leadsTo}, che lì non ha un estremo libero né un ramo da incontrare.',
    en: 'Branch {branch} leads to circuit {leadsTo}, which has no free end and no branch to meet it there.',
  },
  'note.branchBeforeStart': {
    it: 'Il ramo {branch} si stacca {beforeM} m prima dell’inizio del c.d.b.: prolungare il c.d.b. vicino, o riportare indietro il giunto.',
    en: 'Branch {branch} leaves {beforeM} m before the start of the circuit: extend its neighbour, or move the joint back.',
  },
} satisfies Catalogue
