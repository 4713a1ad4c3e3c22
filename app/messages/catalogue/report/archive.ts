import type { Catalogue } from '../../entry'

/** Opening a report again. */
export const reportArchive = {
  'report.pdf.noProject': {
    it: 'Questo PDF non contiene un progetto: non è una relazione di Binario, oppure ha perso l’allegato, come accade ristampandolo in PDF.',
    en: 'This PDF holds no project: it is not a Binario report, or it has lost its attachment, as happens when it is printed to PDF again.',
  },
  'report.pdf.damaged': {
    it: 'Il PDF è danneggiato o incompleto, e non se ne può leggere il progetto.',
    en: 'The PDF is damaged or cut short, and no project can be read from it.',
  },
  'report.pdf.encrypted': {
    it: 'Il PDF è cifrato. Salvarne l’allegato .binario con un lettore di PDF, e aprire quello.',
    en: 'The PDF is encrypted. Save its .binario attachment with a PDF viewer, and open that.',
  },
  'report.pdf.several': {
    it: 'Il PDF contiene più progetti. Salvare l’allegato .binario voluto con un lettore di PDF, e aprire quello.',
    en: 'The PDF holds more than one project. Save the .binario attachment that you want with a PDF viewer, and open that.',
  },

  'report.signatureNotVerified': {
    it: 'Binario non ha verificato la firma digitale: per controllarla usare un programma di verifica delle firme.',
    en: 'Binario has not verified the digital signature: use a signature checker for that.',
  },
  'report.envelope.damaged': {
    it: 'La busta firmata (.p7m) è danneggiata o incompleta. Farsela inviare di nuovo.',
    en: 'The signed envelope (.p7m) is damaged or cut short. Ask for another copy.',
  },
  'report.envelope.detached': {
    it: 'È una firma separata, che non contiene il documento. Aprire il PDF che la accompagna.',
    en: 'This is a detached signature, which does not hold the document. Open the PDF that came with it.',
  },
  'report.envelope.encrypted': {
    it: 'La busta è cifrata. Decifrarla con il programma di firma, e aprire il PDF che contiene.',
    en: 'The envelope is encrypted. Decrypt it with your signing program, and open the PDF inside.',
  },
  'report.envelope.otherKind': {
    it: 'Non è una busta di firma CAdES. Estrarne il PDF con il programma di firma, e aprire quello.',
    en: 'This is no CAdES signature envelope. Take the PDF out with your signing program, and open that.',
  },
  'report.envelope.noPdf': {
    it: 'La busta firmata non contiene un PDF. Estrarne il documento con il programma di firma, e aprire quello.',
    en: 'The signed envelope holds no PDF. Take its document out with your signing program, and open that.',
  },
  'report.envelope.tooNested': {
    it: 'Le buste firmate, una dentro l’altra, sono più di {limit}. Estrarre il PDF con il programma di firma.',
    en: 'There are more than {limit} signed envelopes, one inside another. Take the PDF out with your signing program.',
  },
  'report.envelope.tooDeep': {
    it: 'La struttura della busta firmata supera i {limit} livelli. Estrarre il PDF con il programma di firma.',
    en: 'The signed envelope’s structure is over {limit} levels deep. Take the PDF out with your signing program.',
  },
  'report.envelope.tooMany': {
    it: 'La busta firmata ha più di {limit} elementi. Estrarre il PDF con il programma di firma.',
    en: 'The signed envelope has more than {limit} elements. Take the PDF out with your signing program.',
  },
} satisfies Catalogue
