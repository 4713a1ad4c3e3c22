import type { Catalogue } from '../../entry'

export const pages = {
  'project.page': { it: 'Progetto', en: 'Project' },
  'project.intro': {
    it: 'I dati comuni a tutti i c.d.b. della linea.',
    en: 'What all the circuits of the line have in common.',
  },
  'project.general': { it: 'Dati generali', en: 'General' },
  'project.titleExample': { it: 'es. Lodi – Secugnago', en: 'e.g. Lodi – Secugnago' },
  'project.catenaryHint': {
    it: 'Sezione in rame della linea di contatto. Serve a scegliere le connessioni induttive.',
    en: 'Copper section of the contact line. It decides the type of bond.',
  },
  'project.marginHint': {
    it: 'Si sceglie la presa più bassa che lascia questo margine sui limiti elettrici.',
    en: 'The lowest tap that leaves this margin on the electrical limits is chosen.',
  },
  'project.substations.hint': {
    it: 'Entro {km} km da una SSE serve una connessione induttiva di portata maggiore. Vanno indicate anche le SSE appena fuori tratta.',
    en: 'A heavier bond is needed within {km} km of one. List those just beyond the ends of the line too.',
  },
  'project.substations.add': { it: 'Aggiungi SSE', en: 'Add substation' },
  'project.usualCables.hint': {
    it: 'Valgono per i c.d.b. che non indicano i propri, i cui risultati restano provvisori.',
    en: 'They stand in for a circuit that gives none of its own, whose results stay provisional.',
  },
  'project.stations.hint': {
    it: 'Compaiono nello schema di linea e nella relazione.',
    en: 'They appear on the line diagram and in the report.',
  },
  'project.stations.add': { it: 'Aggiungi stazione', en: 'Add station' },
  'project.crossBonds.hint': {
    it: 'Dove i centri delle connessioni induttive sono uniti a un altro binario o a terra. Senza binario vale per tutti. Finché non sono indicati, la rottura di rotaia non è studiata.',
    en: 'Where bond centres are tied to another track or to earth. One with no track is on them all. Until they are stated, broken rails are not studied.',
  },
  'project.crossBonds.add': { it: 'Aggiungi collegamento', en: 'Add cross bond' },
  'project.crossBonds.none': {
    it: 'Non ce ne sono: studia la rottura di rotaia con le sole SSE',
    en: 'There is none: study broken rails with the substations alone',
  },
  'project.signals.add': { it: 'Aggiungi segnale', en: 'Add signal' },
  'project.overlays.add': { it: 'Aggiungi c.d.b. sovrapposto', en: 'Add overlay' },
  'project.crossingGroups.add': { it: 'Aggiungi impianto', en: 'Add a group' },
  'project.crossings.add': { it: 'Aggiungi P.L.', en: 'Add a crossing' },
  'project.singleLineWorking.add': { it: 'Aggiungi stazione', en: 'Add a station' },
  'project.branches.add': { it: 'Aggiungi ramo', en: 'Add branch' },
  'project.strayTracks': { it: 'Nessun c.d.b. è sul binario: {tracks}.', en: 'No circuit is on the track: {tracks}.' },
  'project.none': { it: 'Non ce ne sono', en: 'There are none' },
  'oneCircuit.bondToInstall': { it: 'Connessione da installare', en: 'Bond to install' },
  'regroup.loses': { it: 'Applicandolo si perdono: {values}.', en: 'Applying them loses: {values}.' },
  'regroup.clashes': {
    it: 'Due P.L. con lo stesso nome finirebbero in un impianto: prima rinominarne uno.',
    en: 'Two crossings of one name would share a group: rename one first.',
  },

  'findings.page': { it: 'Esiti', en: 'Findings' },
  'findings.intro': {
    it: 'Tutte le verifiche del progetto, a partire dalle non conformità.',
    en: 'Every check in the project, failures first.',
  },
  'findings.waiting': {
    it: 'Gli esiti compaiono a calcolo concluso.',
    en: 'The findings appear once the calculation has finished.',
  },
  'findings.nothingToCheck': {
    it: 'Il progetto non contiene ancora nulla da verificare.',
    en: 'The project has nothing to check yet.',
  },
  'findings.filter': { it: 'Esiti da mostrare', en: 'Findings to show' },
  'findings.subject': { it: 'Oggetto', en: 'Subject' },
  'findings.check': { it: 'Verifica', en: 'Check' },
  'findings.value': { it: 'Valore', en: 'Value' },
  'findings.limit': { it: 'Limite', en: 'Limit' },
  'findings.shownOf': { it: 'Sono mostrate {shown} verifiche su {total}.', en: 'Showing {shown} of {total} checks.' },
  'findings.more': { it: 'Mostra altre', en: 'Show more' },
} satisfies Catalogue
