import type { Catalogue } from '../../entry'
import { book } from './book'
import { cells } from './cells'
import { spreadsheetExport } from './export'
import { spreadsheetImport } from './import'

export const spreadsheet = {
  ...book,
  ...cells,
  ...spreadsheetExport,
  ...spreadsheetImport,

  'sheet.notASpreadsheet': {
    it: 'il file non è un progetto né un foglio di calcolo leggibile. Salvarlo come XLSX, XLS, ODS o CSV',
    en: 'the file is neither a project nor a spreadsheet that can be read. Save it as XLSX, XLS, ODS or CSV',
  },
  'sheet.damaged': {
    it: 'la cartella di lavoro è danneggiata o incompleta ({text}). Aprirla nel foglio di calcolo e salvarla di nuovo',
    en: 'the workbook is damaged or cut short ({text}). Open it in a spreadsheet program and save it again',
  },
  'sheet.protected': {
    it: 'la cartella di lavoro è protetta da password. Salvarne una copia senza password',
    en: 'the workbook is protected by a password. Save a copy without one',
  },
  'sheet.unpacksTooLarge': {
    it: 'il contenuto decompresso supera il limite di {limitMb} MB',
    en: 'the unpacked content is over the limit of {limitMb} MB',
  },
  'sheet.tooManyCells': {
    it: 'il file ha troppe celle, oltre il limite. Copiare la sola tabella dei c.d.b. in un file nuovo',
    en: 'the file has too many cells, and is over the limit. Copy just the table of circuits into a new file',
  },
  'sheet.openQuote': {
    it: 'virgolette aperte e non chiuse correttamente: le righe seguenti non sono leggibili',
    en: 'a quotation mark is not closed properly, so the rows after it cannot be read',
  },
  'sheet.noSuchSheet': {
    it: 'non c’è un foglio «{text}» con dei dati. I fogli sono: {sheets}',
    en: 'there is no sheet “{text}” with data. The sheets are: {sheets}',
  },
  'sheet.severalTables': {
    it: 'più fogli contengono c.d.b. ({sheets}): sceglierne uno con --sheet, o leggere anche gli altri con --list FOGLIO=circuits',
    en: 'several sheets hold circuits ({sheets}): choose one with --sheet, or read the others too with --list SHEET=circuits',
  },
  'sheet.hiddenTables': {
    it: 'anche un foglio nascosto contiene c.d.b. I fogli con c.d.b. sono {sheets}: sceglierne uno con --sheet',
    en: 'a hidden sheet holds circuits too. The sheets with circuits are {sheets}: choose one with --sheet',
  },
  'sheet.tableBeside': {
    it: 'qui sembra esserci un’altra tabella di c.d.b., accanto alla prima. Spostare le sue righe sotto la prima, o in un altro file',
    en: 'another table of circuits seems to stand here, beside the first. Move its rows under the first, or to another file',
  },
  'sheet.tableAbove': {
    it: 'qui sembrano esserci dei c.d.b., sopra l’intestazione della riga {row}. Spostarli sotto di essa, o in un altro file',
    en: 'there seem to be circuits here, above the header on row {row}. Move them under it, or to another file',
  },
  'sheet.nul': {
    it: 'la cella contiene un carattere nullo (NUL): il file è danneggiato. Aprirlo nel foglio di calcolo, controllare la cella e salvarlo di nuovo',
    en: 'the cell holds a NUL character, so the file is damaged. Open it in a spreadsheet program, check the cell and save it again',
  },
  'sheet.staleValue': {
    it: 'la formula «{text}» non è stata calcolata: il valore salvato non è il suo risultato. Aprire il file nel foglio di calcolo, ricalcolare tutto (Ctrl+Alt+F9 in Excel, Ctrl+Maiusc+F9 in LibreOffice) e salvare',
    en: 'the formula “{text}” has not been calculated: the stored value is not its result. Open the file in a spreadsheet program, recalculate it all (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save',
  },
  'sheet.mergedAcross': {
    it: '«{text}» è in una cella unita che copre campi diversi. Dividerla e dare a ogni colonna il suo valore',
    en: '“{text}” is in a merged cell that covers different fields. Unmerge it, and give each column its value',
  },
  'sheet.shownOtherwise': {
    it: 'il formato mostra «{text}», ma la cella contiene {value}. Togliere il formato e scrivere il valore voluto',
    en: 'the format shows “{text}”, but the cell holds {value}. Take the format off, and write the value that is meant',
  },
  'sheet.branchOfNoCircuit': {
    it: 'questo c.d.b. non è tra quelli letti. Correggerne il nome, o eliminare la riga',
    en: 'this circuit is not among those that were read. Correct its name, or delete the row',
  },
  'sheet.branchDataBroken': {
    it: '«{text}» non è un elenco di rami come Binario lo esporta. Per modificare i rami in un foglio di calcolo, esportare in XLSX',
    en: '“{text}” is not a list of branches as Binario exports it. To edit branches in a spreadsheet, export to XLSX',
  },
  'sheet.noIdColumn': {
    it: 'nessuna colonna dà il nome del c.d.b.: serve un’intestazione come «CdB» o «Circuito»',
    en: 'no column gives the circuit’s id: a header such as “Circuit” or “Id” is needed',
  },
  'sheet.noKindColumn': {
    it: 'nessuna colonna dice se il c.d.b. è di linea o di stazione: serve un’intestazione «Tipo»',
    en: 'no column says whether a circuit is of the line or of a station: a header “Kind” is needed',
  },
  'sheet.unknownUnit': {
    it: 'nell’intestazione «{text}», «{unit}» non è un’unità di misura nota per questo campo',
    en: 'in the header “{text}”, “{unit}” is not a known unit for this field',
  },
  'sheet.nearMiss': {
    it: 'l’intestazione «{text}» somiglia a questo campo ma non è riconosciuta. Darle il nome del campo per leggerla, o un nome diverso per ignorarla',
    en: 'the header “{text}” resembles this field but is not recognised. Give it the field’s name to read it, or a different one to ignore it',
  },
  'sheet.twoColumns': {
    it: 'anche la colonna {other} dà questo campo, con un valore diverso. Tenerne una sola',
    en: 'column {other} gives this field too, with another value. Keep only one of them',
  },
  'sheet.secondTable': {
    it: 'qui comincia una seconda tabella, con colonne diverse. Spostarla in un altro foglio o darle le stesse colonne',
    en: 'a second table starts here, with other columns. Move it to another sheet, or give it the same columns',
  },
  'sheet.tooManyFields': {
    it: 'la riga ha {found} celle e l’intestazione {expected}: forse un valore contiene il separatore, come una virgola decimale fuori dalle virgolette',
    en: 'the row has {found} cells and the header {expected}: a value may contain the delimiter, such as a decimal comma outside quotes',
  },
  'sheet.splitNumber': {
    it: '«{text}» è ambiguo: la virgola separa le colonne, ma sembra parte del numero. Metterlo tra virgolette o usare il punto e virgola come separatore',
    en: '“{text}” is ambiguous: commas part the columns, but this one looks like part of the number. Put it in quotes, or part the columns with semicolons',
  },
  'sheet.repeatedId': {
    it: 'il nome «{text}» è ripetuto: compare già alla riga {row}',
    en: 'the id “{text}” is repeated: it is already on row {row}',
  },
  'sheet.twoReadings': {
    it: '«{text}» è ambiguo: vale {comma} se il separatore decimale è la virgola (--decimal comma), {point} se è il punto (--decimal point)',
    en: '“{text}” is ambiguous: it is {comma} if the decimal mark is the comma (--decimal comma), and {point} if it is the point (--decimal point)',
  },
  'sheet.madeADate': {
    it: 'il foglio di calcolo ha trasformato la cella in una data o un orario («{text}»). Formattarla come testo e riscriverla',
    en: 'the spreadsheet has turned the cell into a date or a time (“{text}”). Format it as text and type it again',
  },
  'sheet.madeANumber': {
    it: 'il foglio di calcolo ha trasformato il nome in un numero («{text}»). Formattare la cella come testo e riscriverla',
    en: 'the spreadsheet has turned the name into a number (“{text}”). Format the cell as text and type it again',
  },
  'sheet.kmAsSum': {
    it: '«{text}» è una somma, non una progressiva. Formattare la cella come testo e riscriverla senza il segno =',
    en: '“{text}” is a sum, not a kilometric point. Format the cell as text, and type it again without the = sign',
  },
  'sheet.percent': {
    it: '«{text}» è una percentuale, e questo campo non lo è',
    en: '“{text}” is a percentage, and this field is not one',
  },
  'sheet.errorCell': { it: 'la cella contiene l’errore {text}', en: 'the cell holds the error {text}' },
  'sheet.noValue': {
    it: 'la formula «{text}» non ha un valore salvato. Aprire il file nel foglio di calcolo, ricalcolare e salvare',
    en: 'the formula “{text}” has no stored value. Open the file in a spreadsheet program, recalculate and save',
  },
  'sheet.tooManyProblems': {
    it: 'troppi errori: la lettura si è fermata qui',
    en: 'too many problems: reading stopped here',
  },
  'sheet.projectDataBroken': {
    it: 'i dati di progetto salvati dall’esportazione (apparecchiature, motivazioni…) sono stati modificati o cancellati. Esportare di nuovo, oppure eliminare del tutto la colonna o il foglio «Dati di progetto» per leggere i soli elenchi',
    en: 'the project data that the export saved (equipment, reasons…) has been changed or deleted. Export again, or delete the whole “Project data” column or sheet to read the lists alone',
  },

  'sheet.howRead': { it: 'Note di lettura dell’elenco', en: 'How the list was read' },
  'sheet.projectData': {
    it: 'Letti anche i dati di progetto salvati dall’esportazione: linea di contatto, apparecchiature e altro.',
    en: 'The project data that the export saved was read too: catenary, equipment and the rest.',
  },
  'sheet.otherSheets': {
    it: 'Foglio non letto: {sheets}. | Fogli non letti: {sheets}.',
    en: 'Sheet not read: {sheets}. | Sheets not read: {sheets}.',
  },
  'sheet.otherTables': {
    it: 'Anche il foglio {sheets} contiene c.d.b., e non è stato letto. | Anche i fogli {sheets} contengono c.d.b., e non sono stati letti.',
    en: 'The sheet {sheets} holds circuits too, and was not read. | The sheets {sheets} hold circuits too, and were not read.',
  },
  'sheet.hiddenSheet': {
    it: 'Il foglio letto, «{text}», è nascosto.',
    en: 'The sheet that was read, “{text}”, is hidden.',
  },
  'sheet.ignoredColumns': {
    it: 'Colonna ignorata: {columns}. | Colonne ignorate: {columns}.',
    en: 'Column ignored: {columns}. | Columns ignored: {columns}.',
  },
  'sheet.resultColumns': {
    it: 'Le colonne dei risultati non sono state lette: i risultati si ricalcolano.',
    en: 'The columns of results were not read: results are computed again.',
  },
  'sheet.nearMissUnused': {
    it: '«{text}» somiglia a questo campo, che però è letto da un’altra colonna.',
    en: '“{text}” resembles this field, which is read from another column.',
  },
  'sheet.titleRows': {
    it: 'Saltata la riga {rows}, sopra l’intestazione. | Saltate le righe {rows}, sopra l’intestazione.',
    en: 'Row {rows}, above the header, was passed over. | Rows {rows}, above the header, were passed over.',
  },
  'sheet.layoutRows': {
    it: 'Righe di titolo, di intestazione o senza dati: {rows}.',
    en: 'Title rows, header rows and rows with no data were passed over: {rows}.',
  },
  'sheet.tallHeader': { it: 'L’intestazione occupa le righe {rows}.', en: 'The header takes up rows {rows}.' },
  'sheet.emptyRows': {
    it: 'Saltata la riga vuota {rows}. | Saltate le righe vuote {rows}.',
    en: 'Empty row {rows} was passed over. | Empty rows {rows} were passed over.',
  },
  'sheet.repeatedHeader': {
    it: 'Saltata la riga {rows}, che ripete l’intestazione. | Saltate le righe {rows}, che ripetono l’intestazione.',
    en: 'Row {rows} repeats the header, and was passed over. | Rows {rows} repeat the header, and were passed over.',
  },
  'sheet.totalRow': { it: 'saltata, è un totale («{text}»).', en: 'passed over as a total (“{text}”).' },
  'sheet.remarkRow': {
    it: 'saltata, non contiene dati («{text}»).',
    en: 'passed over, as it holds no data (“{text}”).',
  },
  'sheet.struckRow': { it: 'saltata, è barrata («{text}»).', en: 'passed over, as it is struck out (“{text}”).' },
  'sheet.unusedRows': {
    it: 'Saltata la riga {rows}, che ha solo formule o zeri e nessun c.d.b. | Saltate le righe {rows}, che hanno solo formule o zeri e nessun c.d.b.',
    en: 'Row {rows} has only formulas or zeros and no circuit, and was passed over. | Rows {rows} have only formulas or zeros and no circuit, and were passed over.',
  },
  'sheet.dittoRows': {
    it: 'Alla riga {rows}, le virgolette o «idem» ripetono la cella sopra. | Alle righe {rows}, le virgolette o «idem» ripetono la cella sopra.',
    en: 'On row {rows}, a ditto mark repeats the cell above. | On rows {rows}, ditto marks repeat the cell above.',
  },
  'sheet.spreadRows': {
    it: 'Alla riga {rows}, il valore di una cella unita vale per ciascuna delle sue colonne. | Alle righe {rows}, il valore di una cella unita vale per ciascuna delle sue colonne.',
    en: 'On row {rows}, a merged cell gives its value to each of its columns. | On rows {rows}, a merged cell gives its value to each of its columns.',
  },
  'sheet.struckText': {
    it: 'alla riga {rows} il testo barrato non è stato letto: resta «{text}». | alle righe {rows} il testo barrato non è stato letto: nella prima resta «{text}».',
    en: 'on row {rows} the struck text was not read, which leaves “{text}”. | on rows {rows} the struck text was not read, which leaves “{text}” on the first.',
  },
  'sheet.footnote': {
    it: 'alla riga {rows} il segno in «{text}» è inteso come richiamo di nota. | alle righe {rows} i segni, come in «{text}», sono intesi come richiami di nota.',
    en: 'on row {rows} the mark in “{text}” was taken for a footnote. | on rows {rows} marks, as in “{text}”, were taken for footnotes.',
  },
  'sheet.uncheckedValue': {
    it: 'alla riga {rows} è stato letto il valore salvato di una formula («{text}»), ma il file chiede di essere ricalcolato. | alle righe {rows} sono stati letti i valori salvati di formule («{text}»), ma il file chiede di essere ricalcolato.',
    en: 'on row {rows} a formula’s stored value was read (“{text}”), but the file asks to be recalculated. | on rows {rows} the stored values of formulas were read (“{text}”), but the file asks to be recalculated.',
  },
  'sheet.reasonDropped': {
    it: 'Per {name} i valori sono cambiati dopo l’esportazione, e la motivazione «{text}» non vale più.',
    en: 'For {name} the figures have changed since the export, and the reason “{text}” no longer holds.',
  },
  'sheet.moreRowsPassed': {
    it: 'Saltata allo stesso modo la riga {rows}. | Saltate allo stesso modo le righe {rows}.',
    en: 'Row {rows} was passed over likewise. | Rows {rows} were passed over likewise.',
  },
  'sheet.shortRows': {
    it: 'La riga {rows} ha meno celle dell’intestazione: le ultime sono lette come vuote. | Le righe {rows} hanno meno celle dell’intestazione: le ultime sono lette come vuote.',
    en: 'Row {rows} has fewer cells than the header: the last are read as empty. | Rows {rows} have fewer cells than the header: the last are read as empty.',
  },
  'sheet.hiddenRows': {
    it: 'La riga {rows} è nascosta o filtrata, ed è stata letta. | Le righe {rows} sono nascoste o filtrate, e sono state lette.',
    en: 'Row {rows} is hidden or filtered out, and was read. | Rows {rows} are hidden or filtered out, and were read.',
  },
  'sheet.hiddenColumns': {
    it: 'Colonna nascosta, letta comunque: {columns}. | Colonne nascoste, lette comunque: {columns}.',
    en: 'Hidden column, read all the same: {columns}. | Hidden columns, read all the same: {columns}.',
  },
  'sheet.shownRounded': {
    it: 'alla riga {rows} il formato mostra «{text}», ma è stato letto il valore completo. | alle righe {rows} il formato arrotonda («{text}»), ma sono stati letti i valori completi.',
    en: 'on row {rows} the format shows “{text}”, but the full value was read. | on rows {rows} the format rounds (“{text}”), but the full values were read.',
  },
  'sheet.convertedName': {
    it: 'alla riga {rows}, «{text}» sembra un nome che il foglio di calcolo ha trasformato in data o numero. | alle righe {rows} ci sono nomi, come «{text}», che il foglio di calcolo sembra aver trasformato in date o numeri.',
    en: 'on row {rows}, “{text}” looks like a name that a spreadsheet turned into a date or a number. | on rows {rows}, names such as “{text}” look as if a spreadsheet turned them into dates or numbers.',
  },
  'sheet.veryShort': {
    it: 'alla riga {rows}, «{text}» dà meno di 10 m: controllare l’unità di misura e il separatore delle migliaia. | alle righe {rows}, valori come «{text}» danno meno di 10 m: controllare l’unità di misura e il separatore delle migliaia.',
    en: 'on row {rows}, “{text}” gives under 10 m: check the unit and the thousands separator. | on rows {rows}, values such as “{text}” give under 10 m: check the unit and the thousands separator.',
  },
  'sheet.settledBy.comma': {
    it: 'I numeri come «{text}» sono letti con la virgola decimale, come mostra «{other}» in {cell}.',
    en: 'Numbers such as “{text}” are read with the decimal comma that “{other}” in {cell} shows.',
  },
  'sheet.settledBy.point': {
    it: 'I numeri come «{text}» sono letti con il punto decimale, come mostra «{other}» in {cell}.',
    en: 'Numbers such as “{text}” are read with the decimal point that “{other}” in {cell} shows.',
  },
} satisfies Catalogue
