import type { Catalogue } from '../../entry'
import { reportArchive } from './archive'
import { reportChapters } from './chapters'
import { reportRevision } from './revision'
import { reportScope } from './scope'
import { reportWindow } from './window'

export const report = {
  ...reportArchive,
  ...reportChapters,
  ...reportRevision,
  ...reportScope,
  ...reportWindow,

  'report.title': { it: 'Relazione di verifica dei circuiti di binario', en: 'Track circuit verification report' },
  'report.depth.summary': { it: 'Tabelle riassuntive', en: 'Summary tables' },
  'report.depth.full': {
    it: 'Con una scheda di calcolo per ogni c.d.b.',
    en: 'With a calculation sheet for each circuit',
  },
  'report.contents': { it: 'Indice', en: 'Contents' },
  'report.page': { it: 'pagina {number} di {total}', en: 'page {number} of {total}' },
  'report.fingerprint': { it: 'SHA-256 del progetto: {sha256}', en: 'SHA-256 of the project: {sha256}' },
  'report.attachment': {
    it: 'Il progetto verificato, da aprire con Binario',
    en: 'The project that was verified, to open in Binario',
  },

  'field.client': { it: 'Committente', en: 'Client' },
  'field.work': { it: 'Opera', en: 'Work' },
  'field.designer': { it: 'Progettista', en: 'Designer' },
  'field.logo': { it: 'Logo', en: 'Logo' },
  'field.revisions': { it: 'Revisioni', en: 'Revisions' },
  'field.rev': { it: 'Rev.', en: 'Rev.' },
  'field.description': { it: 'Descrizione', en: 'Description' },
  'report.code.commessa': { it: 'Commessa', en: 'Contract' },
  'report.code.lotto': { it: 'Lotto', en: 'Lot' },
  'report.code.fase': { it: 'Fase', en: 'Phase' },
  'report.code.ente': { it: 'Ente', en: 'Unit' },
  'report.code.tipoDoc': { it: 'Tipo doc.', en: 'Doc. type' },
  'report.code.opera': { it: 'Opera/disciplina', en: 'Work/discipline' },
  'report.code.progr': { it: 'Progr.', en: 'Number' },
  'report.code.rev': { it: 'Rev.', en: 'Rev.' },
  'report.signOff.drafted': { it: 'Redatto', en: 'Drafted by' },
  'report.signOff.checked': { it: 'Verificato', en: 'Checked by' },
  'report.signOff.approved': { it: 'Approvato', en: 'Approved by' },
  'report.signOff.authorised': { it: 'Autorizzato', en: 'Authorised by' },
  'report.cover.signature': { it: '{role} (firma)', en: '{role} (signature)' },
  'report.cover.madeWith': { it: 'Elaborato con {creator}, {date}.', en: 'Produced with {creator}, {date}.' },
  'report.cover.attached': {
    it: 'Il progetto è allegato a questo PDF come {name}: per riaverlo, aprire il PDF con Binario.',
    en: 'The project is attached to this PDF as {name}: to get it back, open the PDF in Binario.',
  },

  'report.partial.title': { it: 'Relazione parziale', en: 'Partial report' },
  'report.partial.short': { it: 'PARZIALE', en: 'PARTIAL' },
  'report.partial.text': {
    it: 'Riguarda {count} c.d.b. sui {total} del progetto, e non documenta gli altri.',
    en: 'It covers {count} of the project’s {total} circuits, and does not document the rest.',
  },
  'report.verdict.overall': { it: 'Esito complessivo', en: 'Overall verdict' },
  'report.verdict.short': { it: 'Esito generale', en: 'Project verdict' },
  'report.verdict.whole': { it: 'Esito dell’intero progetto', en: 'Verdict of the whole project' },
  'report.verdict.selection': { it: 'Esito dei soli c.d.b. selezionati', en: 'Verdict of the selected circuits only' },

  'report.provisional.title': {
    it: 'Questa pagina contiene risultati provvisori.',
    en: 'This page shows provisional results.',
  },
  'report.provisional.some': {
    it: 'Alcuni risultati sono provvisori: {doubts}.',
    en: 'Some results are provisional: {doubts}.',
  },
  'report.provisional.text': {
    it: 'Cause rilevate nel progetto: {because}.',
    en: 'Reasons found in the project: {because}.',
  },
  'report.doubt.equipmentNotNamed': {
    it: 'apparecchiature illustrative, che non descrivono alcun prodotto reale',
    en: 'illustrative equipment, which describes no real product',
  },
  'report.doubt.equipmentUnconfirmed': {
    it: 'dati delle apparecchiature non confermati',
    en: 'equipment figures not confirmed',
  },
  'report.doubt.feedCableMissing': {
    it: 'lunghezze dei cavi mancanti, assunte pari a 0 m',
    en: 'cable lengths missing, and taken as 0 m',
  },
  'report.doubt.receiverCableMissing': {
    it: 'lunghezze dei cavi mancanti, assunte pari a 0 m',
    en: 'cable lengths missing, and taken as 0 m',
  },
  'report.doubt.figureImplausible': { it: 'dati non plausibili', en: 'implausible figures' },
  'report.doubt.figureInQuestion': { it: 'dati in discussione', en: 'figures in question' },
  'report.doubt.tapNotOffered': { it: 'prese non disponibili', en: 'taps that are not on offer' },
  'report.doubt.substationBondUnplaced': {
    it: 'posizione della C.I. di SSE mancante',
    en: 'substation bond not placed',
  },
  'report.doubt.other': { it: 'dati non confermati', en: 'data not confirmed' },

  'report.stage.verifying': { it: 'Verifica del progetto', en: 'Verifying the project' },
  'report.stage.writing': { it: 'Scrittura delle pagine', en: 'Writing the pages' },

  'report.noCircuitChosen': {
    it: 'Non è stato scelto alcun c.d.b. per la relazione.',
    en: 'No circuit is chosen for the report.',
  },
  'report.unknownCircuit': {
    it: 'Nel progetto non c’è un c.d.b. «{text}».',
    en: 'The project has no circuit “{text}”.',
  },
  'report.unknownChapter': {
    it: 'Non esiste un capitolo «{text}». Sono disponibili: {known}.',
    en: 'There is no chapter “{text}”. These are available: {known}.',
  },
  'report.needsEarlier': {
    it: 'Il capitolo «{id}» richiede una revisione precedente con cui fare il confronto.',
    en: 'The chapter “{id}” needs an earlier revision to compare with.',
  },
  'report.tooManySheets': {
    it: 'Una relazione dettagliata può avere al massimo {limit} schede. Selezionare meno c.d.b., o scegliere le tabelle riassuntive.',
    en: 'A detailed report can have at most {limit} sheets. Select fewer circuits, or choose the summary tables.',
  },
  'report.tooLargeToOpen': {
    it: 'Il PDF supera {limitMb} MB, e Binario non potrà riaprirlo. Il progetto allegato si può salvare con un lettore di PDF.',
    en: 'The PDF is over {limitMb} MB, so Binario will not open it. Its attached project can be saved with a PDF viewer.',
  },
  'report.emptyChapter': {
    it: '«{title}» non è stato stampato: il progetto non ha nulla da riportarvi.',
    en: '“{title}” was not printed: the project has nothing for it.',
  },
  'report.missingCharacters': {
    it: 'Il font della relazione non ha il carattere {characters}, che è stampato come □. Il progetto allegato conserva il testo originale. | Il font della relazione non ha {count} caratteri, che sono stampati come □: {characters}. Il progetto allegato conserva il testo originale.',
    en: 'The report’s font lacks the character {characters}, which is printed as □. The attached project keeps the original text. | The report’s font lacks {count} characters, which are printed as □: {characters}. The attached project keeps the original text.',
  },
  'report.logo.damaged': {
    it: 'Il logo del cartiglio è danneggiato, o non è un PNG o un JPEG: la copertina ne è priva. Sceglierlo di nuovo nel cartiglio.',
    en: 'The title block’s logo is damaged, or is no PNG or JPEG, so the cover has none. Choose it again in the title block.',
  },
  'report.logo.tooLarge': {
    it: 'Il logo del cartiglio supera i 25 megapixel: la copertina ne è priva. Sceglierne uno più piccolo nel cartiglio.',
    en: 'The title block’s logo is over 25 megapixels, so the cover has none. Choose a smaller one in the title block.',
  },

  'report.logo.interlaced': {
    it: 'Il logo del cartiglio è un PNG interlacciato con pochi colori, che uscirebbe illeggibile: la copertina ne è priva. Sceglierlo di nuovo nel cartiglio, che lo converte.',
    en: 'The title block’s logo is an interlaced PNG with few colours, which would print garbled, so the cover has none. Choose it again in the title block, which converts it.',
  },
  'report.logo.cmyk': {
    it: 'Il logo del cartiglio è in quadricromia (CMYK), che questo PDF/A non ammette: la copertina ne è priva. Sceglierlo di nuovo nel cartiglio, che lo converte.',
    en: 'The title block’s logo is in CMYK, which this PDF/A does not allow, so the cover has none. Choose it again in the title block, which converts it.',
  },
} satisfies Catalogue
