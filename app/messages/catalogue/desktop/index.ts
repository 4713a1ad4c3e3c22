import type { Catalogue } from '../../entry'
import { disk } from './disk-failures'
import { startFailure } from './start-failure'

export const desktop = {
  ...disk,
  ...startFailure,
  'files.new': { it: 'Nuovo progetto', en: 'New project' },
  'files.open': { it: 'Apri…', en: 'Open…' },
  'files.save': { it: 'Salva', en: 'Save' },
  'files.saveAs': { it: 'Salva con nome…', en: 'Save as…' },
  'files.close': { it: 'Chiudi progetto', en: 'Close project' },
  'files.untitled': { it: 'Senza titolo', en: 'Untitled' },

  'files.window.new': { it: 'Nuova finestra', en: 'New window' },
  'files.window.open': { it: 'Apri in un’altra finestra…', en: 'Open in another window…' },
  'files.window.holds': {
    it: '«{name}» è già aperto in un’altra finestra.',
    en: '“{name}” is already open in another window.',
  },

  'files.role.quit': { it: 'Esci', en: 'Quit' },
  'files.role.cut': { it: 'Taglia', en: 'Cut' },
  'files.role.copy': { it: 'Copia', en: 'Copy' },
  'files.role.paste': { it: 'Incolla', en: 'Paste' },
  'files.role.zoomIn': { it: 'Ingrandisci l’interfaccia', en: 'Larger interface' },
  'files.role.zoomOut': { it: 'Riduci l’interfaccia', en: 'Smaller interface' },
  'files.role.resetZoom': { it: 'Dimensioni normali', en: 'Normal size' },
  'files.role.togglefullscreen': { it: 'Schermo intero', en: 'Full screen' },

  'files.kind.document': { it: 'Progetti, relazioni e fogli di calcolo', en: 'Projects, reports and spreadsheets' },
  'files.kind.revision': { it: 'Progetti e relazioni di Binario', en: 'Binario projects and reports' },
  'files.kind.project': { it: 'Progetto Binario', en: 'Binario project' },
  'files.kind.spreadsheet': { it: 'Fogli di calcolo', en: 'Spreadsheets' },
  'files.kind.pdf': { it: 'Documento PDF', en: 'PDF document' },
  'files.kind.xlsx': { it: 'Cartella di lavoro di Excel', en: 'Excel workbook' },
  'files.kind.csv': { it: 'Testo CSV', en: 'CSV text' },
  'files.kind.equipment': { it: 'Apparecchiature (JSON)', en: 'Equipment (JSON)' },
  'files.kind.image': { it: 'Immagini PNG e JPEG', en: 'PNG and JPEG images' },
  'files.kind.netlist': { it: 'Netlist SPICE', en: 'SPICE netlist' },

  'files.open.title': { it: 'Apri', en: 'Open' },
  'files.open.failed': { it: 'Impossibile aprire «{name}».', en: '“{name}” cannot be opened.' },
  'files.open.unread': { it: 'Il file non è stato aperto.', en: 'The file was not opened.' },
  'files.open.fromReport': {
    it: 'Progetto estratto da «{name}». La relazione resta invariata: Salva crea un nuovo file di progetto.',
    en: 'Project taken from “{name}”. The report stays as it is: Save makes a new project file.',
  },
  'files.drop': {
    it: 'Rilasciare qui un progetto, una relazione di Binario o un foglio di calcolo',
    en: 'Drop a project, a Binario report or a spreadsheet here',
  },
  'files.drop.several': { it: 'Rilasciare un file alla volta.', en: 'Drop one file at a time.' },

  'files.recent': { it: 'File recenti', en: 'Recent files' },
  'files.recent.open': { it: 'Apri recente…', en: 'Open recent…' },
  'files.recent.none': { it: 'I progetti aperti compariranno qui.', en: 'Projects that you open will appear here.' },
  'files.recent.clear': { it: 'Svuota l’elenco', en: 'Clear the list' },

  'files.save.title': { it: 'Salva con nome', en: 'Save as' },
  'files.save.failed': { it: 'Il progetto non è stato salvato.', en: 'The project was not saved.' },
  'files.save.unreadable': {
    it: 'Il progetto è stato salvato, ma così non potrà essere riaperto. Correggere quanto segue e salvare di nuovo.',
    en: 'The project was saved, but will not open again as it is. Mend the following and save again.',
  },
  'files.saved': { it: 'Salvato «{name}».', en: 'Saved “{name}”.' },
  'files.export.title': { it: 'Esporta', en: 'Export' },
  'files.exported': { it: 'Esportato «{name}».', en: 'Exported “{name}”.' },
  'files.downloaded': {
    it: '«{name}» è stato inviato ai download del browser.',
    en: '“{name}” was sent to the browser’s downloads.',
  },

  'files.unsaved.title': { it: 'Salvare le modifiche a «{name}»?', en: 'Save the changes to “{name}”?' },
  'files.unsaved.text': {
    it: 'Le modifiche non salvate andranno perse.',
    en: 'Changes that are not saved will be lost.',
  },
  'files.unsaved.discard': { it: 'Non salvare', en: 'Don’t save' },

  'files.changed.title': {
    it: '«{name}» è stato modificato da qualcun altro.',
    en: '“{name}” was changed by someone else.',
  },
  'files.changed.text': {
    it: 'Il file sul disco non è più quello aperto in questa finestra. Salvare con un altro nome per conservare entrambe le versioni; sovrascrivendo, quelle modifiche andranno perse.',
    en: 'The file on disk is no longer the one that was opened in this window. Save under another name to keep both versions; overwriting loses those changes.',
  },
  'files.changed.overwrite': { it: 'Sovrascrivi', en: 'Overwrite' },

  'files.recovery.title': { it: 'Recupero del lavoro non salvato', en: 'Recover unsaved work' },
  'files.recovery.open': { it: 'Recupera lavoro non salvato…', en: 'Recover unsaved work…' },
  'files.recovery.text': {
    it: 'Binario si è chiuso prima che queste modifiche fossero salvate. Il recupero le riapre; il file resta invariato fino al prossimo salvataggio.',
    en: 'Binario closed before these changes were saved. Recovering opens them again; the file stays as it is until you save.',
  },
  'files.recovery.kept': { it: 'Ultima modifica: {time}', en: 'Last changed: {time}' },
  'files.recovery.recover': { it: 'Recupera', en: 'Recover' },
  'files.recovery.discard': { it: 'Elimina', en: 'Delete' },
  'files.recovery.discard.title': {
    it: 'Eliminare le modifiche non salvate a «{name}»?',
    en: 'Delete the unsaved changes to “{name}”?',
  },
  'files.recovery.discard.text': {
    it: 'Non sarà più possibile recuperarle.',
    en: 'They cannot be recovered afterwards.',
  },
  'files.recovery.later': { it: 'Più tardi', en: 'Later' },
  'files.recovery.failed': { it: 'Il recupero non è riuscito.', en: 'The work could not be recovered.' },
  'files.recovery.notKept': {
    it: 'Impossibile tenere la copia di recupero: salvare spesso.',
    en: 'The recovery copy cannot be kept: save often.',
  },
} satisfies Catalogue
