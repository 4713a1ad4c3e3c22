import type { Catalogue } from '../entry'

export const problems = {
  'at.line': { it: 'riga {line}, colonna {character}', en: 'line {line}, column {character}' },
  'at.sheet': { it: 'foglio «{sheet}»', en: 'sheet “{sheet}”' },
  'at.cell': {
    it: 'cella {column}{row} (riga {row}, colonna {column})',
    en: 'cell {column}{row} (row {row}, column {column})',
  },
  'at.branch': { it: 'ramo {branch}', en: 'branch {branch}' },
  'at.row': { it: 'riga {row}', en: 'row {row}' },
  'at.column': { it: 'colonna {column}', en: 'column {column}' },

  'file.empty': { it: 'il file è vuoto', en: 'the file is empty' },
  'file.notAProject': { it: 'il file non è un progetto di Binario', en: 'the file is not a Binario project' },
  'file.codePage': {
    it: 'il file è stato letto come CSV {codePage}, da cui «{text}». Se gli accenti sono sbagliati, salvarlo come CSV UTF-8',
    en: 'the file was read as {codePage} CSV, which gives “{text}”. If the accents are wrong, save it as CSV UTF-8',
  },
  'file.otherJson': {
    it: 'il file non è un progetto di Binario: è il JSON di un altro programma, o un risultato di «check --json»',
    en: 'the file is not a Binario project: it is another program’s JSON, or a result of “check --json”',
  },
  'file.timeStamped': {
    it: 'il file è una busta con marca temporale (.tsd o .m7m), che Binario non apre. Estrarne il PDF o il .p7m con il programma di firma, e aprire quello',
    en: 'the file is a time-stamped envelope (.tsd or .m7m), which Binario does not open. Extract its PDF or .p7m with the signing program, and open that',
  },
  'file.tooLarge': { it: 'il file supera il limite di {limitMb} MB', en: 'the file is over the limit of {limitMb} MB' },
  'file.tooManyCircuits': {
    it: 'ci sono più di {limit} c.d.b., che è il limite',
    en: 'there are more than {limit} circuits, which is the limit',
  },
  'file.newerFormat': {
    it: 'il file è nel formato {format}, più recente di quello che questa versione legge ({known}): aggiornare Binario. Il file non è stato modificato',
    en: 'the file is in format {format}, newer than the one that this version reads ({known}): update Binario. The file has been left as it is',
  },
  'json.syntax': {
    it: 'errore di sintassi JSON in corrispondenza di «{text}»: controllare virgole, virgolette e parentesi',
    en: 'JSON syntax error at “{text}”: check the commas, quotes and brackets',
  },
  'json.cutShort': {
    it: 'errore di sintassi JSON: il file finisce prima del previsto',
    en: 'JSON syntax error: the file ends too soon',
  },
  'json.nul': {
    it: 'c’è un byte nullo (NUL), che un progetto non contiene mai: il file è danneggiato, forse da una copia interrotta. Toglierlo, o aprire una copia precedente',
    en: 'there is a NUL byte, which a project never holds: the file is damaged, perhaps by a copy that was cut short. Remove it, or open an earlier copy',
  },
  'json.controlCharacter': {
    it: 'errore di sintassi JSON: il testo {text} contiene una tabulazione o un altro carattere di controllo',
    en: 'JSON syntax error: the text {text} holds a tab or another control character',
  },
  'json.backslash': {
    it: 'errore di sintassi JSON: nel testo {text} la barra rovesciata va scritta due volte',
    en: 'JSON syntax error: in the text {text} a backslash must be written twice',
  },
  'json.comment': {
    it: 'errore di sintassi JSON: i commenti non sono ammessi. Un c.d.b. può avere un campo "note"',
    en: 'JSON syntax error: comments are not allowed. A circuit may have a "note"',
  },
  'json.openText': {
    it: 'errore di sintassi JSON: il testo {text} non è chiuso dalle virgolette sulla sua riga',
    en: 'JSON syntax error: the text {text} has no closing quote on its line',
  },
  'json.tooManyStrayKeys': {
    it: 'il file ha più di {limit} chiavi estranee a un progetto di Binario, a partire da «{text}»',
    en: 'the file has more than {limit} keys that are no part of a Binario project, starting with “{text}”',
  },
  'json.repeatedKey': { it: 'la chiave «{text}» è ripetuta', en: 'the key “{text}” is repeated' },
  'json.tooDeep': {
    it: 'il JSON è annidato oltre il limite di {limit} livelli',
    en: 'the JSON is nested deeper than the limit of {limit} levels',
  },
  'json.tooManyValues': {
    it: 'il JSON supera il limite di {limit} valori',
    en: 'the JSON is over the limit of {limit} values',
  },
  'value.missing': { it: 'manca, ed è obbligatorio', en: 'it is missing, and is required' },
  'value.blank': { it: 'non può essere vuoto', en: 'it cannot be empty' },
  'value.unknownField': { it: 'campo sconosciuto; forse «{nearest}»?', en: 'unknown field; did you mean “{nearest}”?' },
  'value.noSuchField': {
    it: 'campo sconosciuto; qui sono ammessi: {known}',
    en: 'unknown field; those allowed here are: {known}',
  },
  'value.remarksField': {
    it: 'campo sconosciuto; un’annotazione si scrive come testo nel campo «note» di un c.d.b.',
    en: 'unknown field; a remark is written as text in a circuit’s “note”',
  },
  'value.repeatedId': {
    it: 'nome ripetuto (posizioni {first} e {second} dell’elenco)',
    en: 'the id is repeated (items {first} and {second} of the list)',
  },
  'value.notANumber': { it: 'serve un numero finito, non {text}', en: 'a finite number is needed, not {text}' },
  'value.notAQuantity': {
    it: 'serve un numero finito e non negativo',
    en: 'a finite number that is not negative is needed',
  },
  'value.notWhole': { it: 'serve un numero intero, non {text}', en: 'a whole number is needed, not {text}' },
  'value.notText': { it: 'serve un testo fra virgolette, non {text}', en: 'text in quotes is needed, not {text}' },
  'value.notAFlag': { it: 'serve true o false, non {text}', en: 'true or false is needed, not {text}' },
  'value.notAList': {
    it: 'serve un elenco fra parentesi quadre, non {text}',
    en: 'a list in square brackets is needed, not {text}',
  },
  'value.notAnObject': {
    it: 'serve un oggetto fra parentesi graffe, non {text}',
    en: 'an object in braces is needed, not {text}',
  },
  'value.notAChoice': {
    it: '{text} non è fra i valori ammessi: {choices}',
    en: '{text} is not among the allowed values: {choices}',
  },
  'value.notAKmPoint': {
    it: '{text} non è una progressiva certa: scriverla come "12+345", con tre cifre per i metri',
    en: '{text} is not a clear kilometric point: write it as "12+345", with three digits for the metres',
  },
  'value.notADate': {
    it: '{text} non è una data nella forma anno-mese-giorno, come "2026-03-31"',
    en: '{text} is not a date in the form year-month-day, such as "2026-03-31"',
  },
  'value.notALogo': {
    it: 'serve un’immagine PNG o JPEG in forma di URL data:',
    en: 'a PNG or JPEG image is needed, as a data: URL',
  },
  'value.tooSmall': {
    it: '{text} è sotto il minimo ammesso, {limit}',
    en: '{text} is under the least allowed, {limit}',
  },
  'value.tooBig': { it: '{text} è oltre il massimo ammesso, {limit}', en: '{text} is over the most allowed, {limit}' },
  'value.emptyList': { it: 'l’elenco non può essere vuoto', en: 'the list cannot be empty' },
  'value.longList': {
    it: 'l’elenco supera il limite di {limit} valori',
    en: 'the list is over the limit of {limit} values',
  },
  'value.zeroImpedance': { it: 'l’impedenza non può essere zero', en: 'the impedance cannot be zero' },
  'value.unread': { it: '«{text}» non è un valore valido', en: '“{text}” is not a valid value' },
} satisfies Catalogue
