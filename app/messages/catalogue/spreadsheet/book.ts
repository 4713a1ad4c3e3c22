import type { Catalogue } from '../../entry'

/** For a workbook's sheets, and for rows that name each other across them. */
export const book = {
  'sheet.toe': { it: 'Progressiva della punta', en: 'Kilometre of the toe' },
  'sheet.unknownList': {
    it: 'il foglio «{text}» sembra un elenco, ma non si capisce di che cosa. Indicarlo con --list "{text}=signals" (o substations, crossings…), oppure saltarlo con --list "{text}=none"',
    en: 'the sheet “{text}” looks like a list, but does not say of what. Say so with --list "{text}=signals" (or substations, crossings…), or pass it over with --list "{text}=none"',
  },
  'sheet.noColumn': {
    it: 'l’elenco ha bisogno di questa colonna, e nessuna intestazione la dà',
    en: 'the list needs this column, and no header gives it',
  },
  'sheet.noNameColumn': {
    it: 'nessuna colonna dà il nome: serve un’intestazione come «Nome» o «Sigla»',
    en: 'no column gives the name: a header such as “Name” or “Id” is needed',
  },
  'sheet.oneColumn': {
    it: 'l’intestazione è tutta in una cella: è un CSV aperto senza il suo separatore, «{text}». Importare il CSV originale, oppure dividere la colonna con «Testo in colonne»',
    en: 'the whole header is in one cell: this is a CSV file that was opened without its separator, “{text}”. Import the original CSV file, or split the column with “Text to Columns”',
  },
  'sheet.outsideColumns': {
    it: 'questa progressiva è fuori dalle colonne dell’elenco. Spostarla nella sua colonna, o in un altro foglio',
    en: 'this kilometric point lies outside the list’s columns. Move it to its column, or to another sheet',
  },
  'sheet.whichOne': {
    it: '«{text}» può essere più d’uno ({names}): aggiungere una colonna «Stazione», o scrivere il nome per intero',
    en: '“{text}” may be more than one ({names}): add a column “Station”, or write the whole name',
  },
  'sheet.repeatedIdElsewhere': {
    it: 'il nome «{text}» è ripetuto: compare già nel foglio «{sheet}», alla riga {row}',
    en: 'the id “{text}” is repeated: it is already on row {row} of the sheet “{sheet}”',
  },
  'sheet.toeOutside': {
    it: 'la punta al km {text} è fuori dal c.d.b., che va da {from} a {to}',
    en: 'the toe at km {text} lies outside the circuit, which runs from {from} to {to}',
  },
  'sheet.toeWithoutKm': {
    it: 'il c.d.b. non ha le progressive, e la punta al km {text} non vi si può collocare. Indicarle, oppure dare la «Posizione» in metri',
    en: 'the circuit has no kilometres, so the toe at km {text} cannot be placed in it. Give them, or give the “Position” in metres',
  },
  'sheet.toeInNoCircuit': {
    it: 'binario e progressiva della punta non indicano un solo c.d.b.: scriverlo in una colonna «C.d.b.»',
    en: 'the track and the kilometre of the toe do not single out a circuit: write it in a column “Circuit”',
  },
  'sheet.noBranchEnd': {
    it: 'non è detto come termina {count} ramo: aggiungere una colonna «Estremità», o indicarlo con --branch-end open, bond o receiver | non è detto come terminano {count} rami: aggiungere una colonna «Estremità», o indicarlo per tutti con --branch-end open, bond o receiver',
    en: 'it is not said how {count} branch ends: add a column “End”, or give --branch-end open, bond or receiver | it is not said how {count} branches end: add a column “End”, or give --branch-end open, bond or receiver for all',
  },
  'sheet.unknownFile': {
    it: 'sembra un elenco, ma non dice di che cosa: indicarlo con --list signals (o substations, crossings…)',
    en: 'it looks like a list, but does not say of what: give --list signals (or substations, crossings…)',
  },
  'sheet.whichWay': {
    it: 'il senso «{text}» non dice se le progressive crescono o decrescono: indicarlo con --direction "{text}=rising" o "{text}=falling"',
    en: 'the direction “{text}” does not say whether the kilometres rise or fall: give --direction "{text}=rising" or "{text}=falling"',
  },
  'sheet.wayWithoutTrack': {
    it: 'il senso «{text}» richiede che il binario sia «dispari» o «pari»; altrimenti scrivere «crescente» o «decrescente»',
    en: 'the direction “{text}” needs the track to be “dispari” or “pari”; otherwise write “rising” or “falling”',
  },
  'sheet.way.rising': {
    it: 'Il senso «{text}» è letto come quello delle progressive crescenti.',
    en: 'The direction “{text}” is read as that of rising kilometres.',
  },
  'sheet.way.falling': {
    it: 'Il senso «{text}» è letto come quello delle progressive decrescenti.',
    en: 'The direction “{text}” is read as that of falling kilometres.',
  },
  'sheet.titled.track': {
    it: 'Il binario è ricavato dal titolo: {names}.',
    en: 'The track is taken from the title: {names}.',
  },
  'sheet.titled.kind': {
    it: 'Il tipo è ricavato dal titolo: {names}.',
    en: 'The kind is taken from the title: {names}.',
  },
  'sheet.titled.station': {
    it: 'La stazione è ricavata dal titolo: {names}.',
    en: 'The station is taken from the title: {names}.',
  },
  'sheet.cli.direction': {
    it: 'che cosa intende il foglio con un senso, come dispari=rising o "verso Roma=falling" (ripetibile)',
    en: 'what a sheet means by a direction, such as dispari=rising or "verso Roma=falling" (repeatable)',
  },
  'sheet.holderDiffers': {
    it: 'la riga {row} dà un altro valore per lo stesso impianto',
    en: 'row {row} gives another value for the same installation',
  },
  'sheet.newerExport': {
    it: 'il file è stato esportato da una versione più recente, e usa dati che questa non conosce ({text}). Aggiornare Binario',
    en: 'the file was exported by a later release, and uses data that this one does not know ({text}). Update Binario',
  },
  'sheet.exportedSheetGone': {
    it: 'il foglio esportato con questo elenco non c’è più. Rimetterlo: per togliere l’elenco basta lasciarne la sola intestazione',
    en: 'the sheet that was exported with this list is gone. Put it back: to drop the list, leave only its header',
  },
  'sheet.idsByStation': {
    it: 'Un numero che ricorre in più stazioni prende il nome della sua: {names}. | I numeri che ricorrono in più stazioni prendono il nome della propria, come {names}.',
    en: 'A number that several stations use takes the name of its own: {names}. | Numbers that several stations use take the name of their own, as in {names}.',
  },
  'sheet.idsAlike': {
    it: 'Un nome differisce da quello del progetto solo per zeri o maiuscole, ed è inteso come lo stesso: {names}. | {count} nomi differiscono da quelli del progetto solo per zeri o maiuscole, e sono intesi come gli stessi, come {names}.',
    en: 'An id differs from the project’s only in zeros or case, and was taken for the same: {names}. | {count} ids differ from the project’s only in zeros or case, and were taken for the same, as in {names}.',
  },
  'sheet.otherSortRow': {
    it: 'saltata, è di un tipo che Binario non verifica («{text}»).',
    en: 'passed over, as it is of a sort that Binario does not verify (“{text}”).',
  },
  'sheet.substationsOverruled': {
    it: 'Le SSE date con --substation prendono il posto di quelle del foglio.',
    en: 'The substations given with --substation take the place of those on the sheet.',
  },
  'sheet.cli.list': {
    it: 'che cosa elenca un foglio, come Foglio2=signals, o Boe=none per saltarlo',
    en: 'what a sheet lists, such as Sheet2=signals, or Balises=none to pass it over',
  },
  'sheet.cli.branchEnd': {
    it: 'come terminano i rami per cui il foglio non lo dice',
    en: 'how branches end where their sheet does not say',
  },
} satisfies Catalogue
