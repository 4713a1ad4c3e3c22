import type { Catalogue } from '../../entry'

export const reportWindow = {
  'report.command': { it: 'Esporta relazione PDF…', en: 'Export PDF report…' },
  'report.savedWithWarnings': {
    it: 'Il PDF è stato scritto, con queste avvertenze.',
    en: 'The PDF was written, with these warnings.',
  },
  'report.partial.inName': { it: 'parziale', en: 'partial' },
  'report.exportingSheet': { it: 'Scrittura del foglio di calcolo', en: 'Writing the spreadsheet' },

  'report.dialog.title': { it: 'Esporta in PDF', en: 'Export to PDF' },
  'report.dialog.document': { it: 'Documento', en: 'Document' },
  'report.dialog.language': { it: 'Lingua', en: 'Language' },
  'report.dialog.ownLanguage': { it: 'Italiano', en: 'English' },
  'report.dialog.depth': { it: 'Livello di dettaglio', en: 'Depth' },
  'report.dialog.full': {
    it: 'Calcoli, schema elettrico e diagrammi: circa due pagine per c.d.b.',
    en: 'Working, schematic and charts: about two pages a circuit.',
  },
  'report.dialog.circuits': { it: 'Circuiti di binario', en: 'Track circuits' },
  'report.dialog.all': { it: 'Tutti ({count})', en: 'All ({count})' },
  'report.dialog.selected': { it: 'Solo quelli selezionati ({count})', en: 'Only those selected ({count})' },
  'report.dialog.howToSelect': {
    it: 'Selezionarli prima nella tabella o nello schema.',
    en: 'Select them first, in the table or the diagram.',
  },
  'report.dialog.partial': {
    it: 'Se ne esclude qualcuno, il documento dichiara di essere parziale.',
    en: 'If that leaves any out, the document says that it is partial.',
  },
  'report.dialog.chapters': { it: 'Capitoli facoltativi', en: 'Optional chapters' },
  'report.dialog.pickEarlier': { it: 'Scegli la revisione precedente…', en: 'Choose the earlier revision…' },
  'report.dialog.noEarlier': {
    it: 'Serve un progetto o una relazione PDF.',
    en: 'A project or a PDF report is needed.',
  },
  'report.dialog.titleBlock': { it: 'Modifica il cartiglio', en: 'Edit the title block' },
  'report.dialog.progress': { it: 'Scrittura del PDF', en: 'Writing the PDF' },
  'report.dialog.export': { it: 'Esporta…', en: 'Export…' },

  'report.titleBlock.page': { it: 'Cartiglio', en: 'Title block' },
  'report.titleBlock.intro': {
    it: 'La copertina della relazione. Le caselle lasciate vuote sono stampate in bianco; nessun esito dipende da questi dati.',
    en: 'The cover of the report. Boxes left empty are printed blank, and no verdict depends on any of this.',
  },
  'report.titleBlock.parties': { it: 'Intestazione', en: 'Heading' },
  'report.titleBlock.noLogo': { it: 'Nessun logo (PNG o JPEG)', en: 'No logo (PNG or JPEG)' },
  'report.titleBlock.chooseLogo': { it: 'Scegli il logo…', en: 'Choose a logo…' },
  'report.titleBlock.removeLogo': { it: 'Togli il logo', en: 'Remove the logo' },
  'report.titleBlock.code': { it: 'Codice dell’elaborato', en: 'Document code' },
  'report.titleBlock.codeHint': {
    it: 'È ripetuto in testa a ogni pagina.',
    en: 'It is repeated at the head of every page.',
  },
  'report.titleBlock.revisionsHint': {
    it: 'Dalla più vecchia alla più recente. La copertina mostra le ultime quattro.',
    en: 'From the oldest to the latest. The cover shows the last four.',
  },
  'report.titleBlock.addRevision': { it: 'Aggiungi revisione', en: 'Add a revision' },
  'report.titleBlock.mismatch': {
    it: 'Il codice indica la revisione {code}, ma l’ultima in tabella è la {latest}.',
    en: 'The code says revision {code}, but the last in the table is {latest}.',
  },
  'report.signOff.draftedOn': { it: 'Redatto il', en: 'Drafted on' },
  'report.signOff.checkedOn': { it: 'Verificato il', en: 'Checked on' },
  'report.signOff.approvedOn': { it: 'Approvato il', en: 'Approved on' },
  'report.signOff.authorisedOn': { it: 'Autorizzato il', en: 'Authorised on' },
  'report.logo.unreadable': {
    it: 'Il file è danneggiato, o non è un’immagine. Il logo deve essere un PNG o un JPEG.',
    en: 'The file is damaged, or is no image. A logo must be a PNG or a JPEG.',
  },
  'report.dialog.summary': {
    it: 'Una riga per c.d.b., e per intero ciò che non è soddisfatto.',
    en: 'A row for each circuit, and whatever is not met in full.',
  },
} satisfies Catalogue
