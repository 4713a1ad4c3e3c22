import type { Catalogue } from '../../entry'

export const diagram = {
  'diagram.title': { it: 'Schema di linea', en: 'Line diagram' },
  'diagram.empty': {
    it: 'Qui compariranno i c.d.b., ciascuno alle sue progressive.',
    en: 'The circuits will be drawn here, each at its kilometric points.',
  },
  'diagram.legend': { it: 'Legenda', en: 'Legend' },
  'diagram.zoomIn': { it: 'Ingrandisci (+)', en: 'Zoom in (+)' },
  'diagram.zoomOut': { it: 'Riduci (−)', en: 'Zoom out (−)' },
  'diagram.whole': { it: 'Tutta la linea (0)', en: 'Whole line (0)' },
  'diagram.step': { it: 'Scegli il c.d.b. vicino', en: 'Choose the next circuit' },
  'diagram.pan': { it: 'Sposta la vista (o trascina)', en: 'Move the view (or drag)' },
  'diagram.zoom': { it: 'Zoom (o rotella del mouse)', en: 'Zoom (or the mouse wheel)' },
  'diagram.showWhole': { it: 'Mostra tutta la linea', en: 'Show the whole line' },
  'diagram.gaps': { it: 'Tratto senza c.d.b.', en: 'Track with no circuit' },
  'diagram.gap': { it: '{length} senza c.d.b.', en: '{length} with no circuit' },
  'diagram.guesses': { it: 'Prosecuzione da confermare', en: 'Connection to confirm' },
  'diagram.guess': { it: '«{name}» prosegue «{continues}»?', en: 'Does “{name}” continue “{continues}”?' },
  'diagram.joint': { it: 'Giunto {km}: trascinalo per spostarlo', en: 'Joint {km}: drag it to move it' },
  'diagram.moveJoint': {
    it: 'Sposta il giunto a sinistra o a destra del c.d.b. (o trascinalo)',
    en: 'Move the joint at the circuit’s left or right (or drag it)',
  },
  'diagram.crowd': {
    it: '{count} c.d.b., con l’esito peggiore: un clic li distingue',
    en: '{count} circuits, with the worst verdict: click to tell them apart',
  },
  'diagram.keys': {
    it: 'Le frecce scelgono un c.d.b.; con Maiusc spostano la vista. Più e meno regolano lo zoom, zero mostra tutta la linea.',
    en: 'The arrow keys choose a circuit; with Shift they move the view. Plus and minus zoom, and zero shows the whole line.',
  },
} satisfies Catalogue
