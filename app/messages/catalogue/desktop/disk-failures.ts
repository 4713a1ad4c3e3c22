import type { Catalogue } from '../../entry'

export const disk = {
  'disk.folder': { it: '«{path}» è una cartella, non un file.', en: '“{path}” is a folder, not a file.' },
  'disk.not-chosen': {
    it: '«{path}» non è tra i file scelti in Binario. Sceglierlo con Apri o con Salva con nome.',
    en: '“{path}” is not among the files chosen in Binario. Choose it with Open or Save as.',
  },
  'disk.read.missing': { it: 'Il file «{path}» non esiste.', en: 'The file “{path}” does not exist.' },
  'disk.read.denied': { it: 'Manca il permesso di leggere «{path}».', en: 'You have no permission to read “{path}”.' },
  'disk.read.locked': {
    it: '«{path}» è bloccato da un altro programma. Chiuderlo lì e riprovare.',
    en: '“{path}” is locked by another program. Close it there and try again.',
  },
  'disk.read.too-large': {
    it: '«{path}» è troppo grande: il limite è di {megabytes} MB.',
    en: '“{path}” is too large: the limit is {megabytes} MB.',
  },
  'disk.read.failed': { it: 'Impossibile leggere «{path}» ({code}).', en: '“{path}” cannot be read ({code}).' },
  'disk.write.no-folder': {
    it: 'Impossibile scrivere «{path}»: la cartella non esiste.',
    en: '“{path}” cannot be written: its folder does not exist.',
  },
  'disk.write.full': {
    it: 'Impossibile scrivere «{path}»: il disco è pieno. Nulla è stato modificato. Liberare spazio o scegliere un altro disco.',
    en: '“{path}” cannot be written: the disk is full. Nothing was changed. Free some space or choose another disk.',
  },
  'disk.write.denied': {
    it: 'Impossibile scrivere «{path}»: il file o la cartella è di sola lettura. Nulla è stato modificato. Scegliere un altro nome o un’altra cartella.',
    en: '“{path}” cannot be written: the file or its folder is read-only. Nothing was changed. Choose another name or folder.',
  },
  'disk.write.locked': {
    it: 'Impossibile sostituire «{path}»: è aperto in un altro programma. Nulla è stato modificato. Chiuderlo lì e riprovare.',
    en: '“{path}” cannot be replaced: it is open in another program. Nothing was changed. Close it there and try again.',
  },
  'disk.write.long-name': {
    it: 'Impossibile scrivere «{path}»: il nome è troppo lungo.',
    en: '“{path}” cannot be written: the name is too long.',
  },
  'disk.write.device': {
    it: 'Impossibile scrivere «{path}»: non è un file ordinario.',
    en: '“{path}” cannot be written: it is not an ordinary file.',
  },
  'disk.write.read-back': {
    it: 'Impossibile scrivere «{path}»: i dati riletti dal disco sono diversi da quelli scritti. Nulla è stato modificato. Scegliere un altro disco.',
    en: '“{path}” cannot be written: the disk gave back other data than was written. Nothing was changed. Choose another disk.',
  },
  'disk.write.own-input': {
    it: '«{path}» è il file di partenza e non viene sovrascritto. Scegliere un altro nome.',
    en: '“{path}” is the input file, and will not be overwritten. Choose another name.',
  },
  'disk.write.project': {
    it: '«{path}» è un progetto di Binario, e non viene sovrascritto. Scegliere un altro nome.',
    en: '“{path}” is a Binario project, and will not be overwritten. Choose another name.',
  },
  'disk.unreachable': {
    it: '«{path}» non è raggiungibile ({code}). Se è in una cartella di rete, controllare la connessione e riprovare.',
    en: '“{path}” cannot be reached ({code}). If it is on a network share, check the connection and try again.',
  },
  'disk.output.full': {
    it: 'L’output è incompleto: il disco è pieno. Liberare spazio e ripetere il comando.',
    en: 'The output is incomplete: the disk is full. Free some space and run the command again.',
  },
  'disk.output.failed': {
    it: 'L’output è incompleto: la scrittura non è riuscita ({code}).',
    en: 'The output is incomplete: it could not be written ({code}).',
  },
  'disk.draft.no-room': {
    it: 'Il browser conserva circa 5 MB di copie di recupero in tutto, e questo progetto ({megabytes} MB) non ci sta.',
    en: 'A browser keeps about 5 MB of recovery copies in all, and this project ({megabytes} MB) does not fit.',
  },
  'disk.write.other-window': {
    it: '«{path}» è aperto in un’altra finestra di Binario e non viene sovrascritto. Chiuderlo lì o scegliere un altro nome.',
    en: '“{path}” is open in another Binario window, and will not be overwritten. Close it there or choose another name.',
  },
  'disk.name.character': {
    it: 'Windows non ammette il carattere {character} nel nome di un file o di una cartella: «{path}». Scegliere un altro nome.',
    en: 'Windows does not allow the character {character} in the name of a file or folder: “{path}”. Choose another name.',
  },
  'disk.name.reserved': {
    it: 'Windows non ammette «{name}» come nome di un file o di una cartella, perché è riservato a un dispositivo: «{path}». Scegliere un altro nome.',
    en: 'Windows does not allow “{name}” as the name of a file or folder, because it stands for a device: “{path}”. Choose another name.',
  },
  'disk.name.ending': {
    it: 'Windows non ammette un nome che finisce con un punto o uno spazio: «{path}». Scegliere un altro nome.',
    en: 'Windows does not allow a name that ends in a dot or a space: “{path}”. Choose another name.',
  },
  'disk.write.exists': {
    it: '«{path}» esiste già. Per sostituirlo, sceglierlo con la sua estensione.',
    en: '“{path}” already exists. To replace it, choose it with its extension.',
  },
  'disk.write.failed': {
    it: 'Impossibile scrivere «{path}» ({code}). Nulla è stato modificato.',
    en: '“{path}” cannot be written ({code}). Nothing was changed.',
  },
} satisfies Catalogue
