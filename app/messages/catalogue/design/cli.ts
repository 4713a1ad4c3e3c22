import type { Catalogue } from '../../entry'

export const cli = {
  'design.cli.plan': {
    it: 'posiziona i giunti di una tratta: il minor numero di c.d.b. conformi',
    en: 'place the joints of a stretch: the fewest circuits that pass',
  },
  'design.cli.from': { it: 'progressiva iniziale', en: 'where the stretch starts' },
  'design.cli.to': { it: 'progressiva finale', en: 'where it ends' },
  'design.cli.kind': { it: 'c.d.b. di linea o di stazione', en: 'line or station circuits' },
  'design.cli.catenary': {
    it: 'sezione della linea di contatto; obbligatoria se non la dà --project',
    en: 'the catenary section; required unless --project gives it',
  },
  'design.cli.substation': {
    it: 'progressiva di una SSE (ripetibile)',
    en: 'a substation’s kilometric point (repeatable)',
  },
  'design.cli.joint': { it: 'un giunto obbligato (ripetibile)', en: 'a joint that must stay (repeatable)' },
  'design.cli.speed': { it: 'velocità massima di tracciato', en: 'the highest speed that the alignment allows' },
  'design.cli.signal': {
    it: 'un segnale, nel senso della tratta se non si indica :rising o :falling (ripetibile)',
    en: 'a signal, facing the way of the stretch unless :rising or :falling follows (repeatable)',
  },
  'design.cli.track': { it: 'nome del binario', en: 'the track’s name' },
  'design.cli.station': { it: 'nome della stazione', en: 'the station’s name' },
  'design.cli.feedCable': { it: 'lunghezza di ogni cavo di alimentazione', en: 'the length of each feed cable' },
  'design.cli.receiverCable': { it: 'lunghezza di ogni cavo di ricezione', en: 'the length of each receiver cable' },
  'design.cli.project': {
    it: 'parte da questo progetto: linea di contatto, SSE, segnali, apparecchiature e altri c.d.b.',
    en: 'start from this project: its catenary, substations, signals, equipment and other circuits',
  },
  'design.cli.equipment': {
    it: 'apparecchiature, fra quelle di --project; se omesse, le sole confermate',
    en: 'an equipment set of --project; left out, its only confirmed one',
  },
  'design.cli.firstId': {
    it: 'nome del primo c.d.b.; i successivi sono numerati di seguito',
    en: 'the first circuit’s id; the others count up from it',
  },
  'design.cli.step': {
    it: 'passo della numerazione: con 2 si ha 101, 103, 105',
    en: 'the step of the numbering: 2 gives 101, 103, 105',
  },
  'design.cli.unknownEquipment': {
    it: 'non ci sono apparecchiature «{text}»; quelle disponibili sono: {choices}',
    en: 'there is no equipment set “{text}”; the sets are: {choices}',
  },
  'design.cli.compare': {
    it: 'elenca che cosa è cambiato fra due revisioni',
    en: 'list what changed between two revisions',
  },
  'design.cli.materials': {
    it: 'conta connessioni induttive, giunti, trecce, soppressori e cavi',
    en: 'count bonds, joints, braids, suppressors and cable',
  },
  'design.cli.materials.output': {
    it: 'scrive la distinta anche in questo file .xlsx',
    en: 'also write the bill to this .xlsx file',
  },
  'design.cli.headroom': {
    it: 'dà conduttanza e lunghezza massime di ogni c.d.b.',
    en: 'give each circuit’s highest conductance and longest length',
  },
  'design.cli.headroom.circuit': { it: 'solo questo c.d.b. (ripetibile)', en: 'only this circuit (repeatable)' },
} satisfies Catalogue
