import type { Catalogue } from '../../entry'

export const cells = {
  'cell.required': { it: 'manca il valore, che è obbligatorio', en: 'a value is required' },
  'cell.notANumber': { it: '«{text}» non è un numero', en: '“{text}” is not a number' },
  'cell.twoReadings': {
    it: '«{text}» è ambiguo: può valere {whole} oppure {fraction}. Scrivere l’uno o l’altro',
    en: '“{text}” is ambiguous: it may be {whole} or {fraction}. Write one or the other',
  },
  'cell.twoReadingsAddZero': {
    it: '«{text}» è ambiguo: può valere {whole} oppure {fraction}. Scrivere {whole} oppure {fraction}0',
    en: '“{text}” is ambiguous: it may be {whole} or {fraction}. Write {whole} or {fraction}0',
  },
  'cell.twoNumbers': {
    it: '«{text}» sembra contenere due valori. Lasciarne uno solo, senza spazi tra le cifre',
    en: '“{text}” seems to hold two values. Leave just one, with no space between its digits',
  },
  'cell.struck': {
    it: '«{text}» è barrato. Togliere la barratura se vale ancora, altrimenti cancellarlo',
    en: '“{text}” is struck out. Take the stroke off if it still holds, or else delete it',
  },
  'cell.ditto': {
    it: '«{text}» rimanda alla cella sopra, che non ha un valore da ripetere. Scrivere il valore',
    en: '“{text}” points to the cell above, which has no value to repeat. Write the value',
  },
  'cell.notAName': {
    it: '«{text}» non è un nome. Scrivere il nome, o lasciare vuota la cella',
    en: '“{text}” is not a name. Write the name, or leave the cell empty',
  },
  'cell.notArithmetic': {
    it: '«{text}» non si può calcolare. Dopo = vanno solo numeri, + − * / e parentesi, come =200+150',
    en: '“{text}” cannot be worked out. After = come only numbers, + − * / and brackets, as in =200+150',
  },
  'cell.kmInArithmetic': {
    it: '«{text}» sembra contenere progressive, che non sono somme. Scriverle in metri, come =13350-12000',
    en: '“{text}” seems to hold kilometric points, which are not sums. Write them in metres, as in =13350-12000',
  },
  'cell.kmArithmetic': {
    it: '«{text}» non si può calcolare. Scrivere una progressiva e i metri da aggiungere o togliere, come =12+345+200',
    en: '“{text}” cannot be worked out. Write one kilometric point and the metres to add or take off, as in =12+345+200',
  },
  'cell.outOfRange': {
    it: '«{text}» è fuori dall’intervallo ammesso, da {min} a {max}{unit}',
    en: '“{text}” is outside the allowed range, {min} to {max}{unit}',
  },
  'cell.wrongUnit': { it: '«{text}» non è un valore in {unit}', en: '“{text}” is not a figure in {unit}' },
  'cell.unitNotWanted': {
    it: '«{text}» deve essere un numero senza unità di misura',
    en: '“{text}” must be a number with no unit',
  },
  'cell.notAKmPoint': {
    it: '«{text}» non è una progressiva chilometrica. Scriverla come 12+345',
    en: '“{text}” is not a kilometric point. Write it like 12+345',
  },
  'cell.kmShortMetres': {
    it: '«{text}» è ambiguo: può essere {low} oppure {high}. I metri dopo il + vanno scritti con tre cifre',
    en: '“{text}” is ambiguous: it may be {low} or {high}. The metres after the + need three digits',
  },
  'cell.kmLongMetres': {
    it: '«{text}» è ambiguo: i metri dopo il + hanno più di tre cifre. Per un chilometro anomalo, indicare la lunghezza a parte',
    en: '“{text}” is ambiguous: the metres after the + have more than three digits. For an over-length kilometre, give the length separately',
  },
  'cell.kmNotWhole': {
    it: '«{text}» è ambiguo: i chilometri prima del + devono essere interi. Per un chilometro anomalo, indicare la lunghezza a parte',
    en: '“{text}” is ambiguous: the kilometres before the + must be a whole number. For an over-length kilometre, give the length separately',
  },
  'cell.kmOrMetres': {
    it: '«{text}» è ambiguo: chilometri o metri? Se sono metri, scrivere {point} oppure indicare (m) nell’intestazione',
    en: '“{text}” is ambiguous: kilometres or metres? For metres, write {point} or put (m) in the header',
  },
  'cell.notAFlag': { it: '«{text}» non è né sì né no', en: '“{text}” is neither yes nor no' },
  'cell.notAChoice': {
    it: '«{text}» non è tra i valori ammessi: {choices}',
    en: '“{text}” is not one of: {choices}',
  },
  'cell.notADate': {
    it: '«{text}» non è una data. Scriverla come 21/12/2026 o 2026-12-21',
    en: '“{text}” is not a date. Write it like 2026-12-21',
  },
  'cell.tooNarrow': {
    it: '«{text}» non è un valore: allargare la colonna nel foglio e copiare di nuovo',
    en: '“{text}” is not a value: widen the column in the spreadsheet and copy it again',
  },
  'cell.twoDates': {
    it: '«{text}» è ambiguo. Scrivere {dayFirst} oppure {monthFirst}',
    en: '“{text}” is ambiguous. Write {dayFirst} or {monthFirst}',
  },
  'cell.notAnImpedance': {
    it: '«{text}» non è un’impedenza. Scriverla come 0,25 + j0,54 oppure 0,6∠65° (anche 0,6 < 65)',
    en: '“{text}” is not an impedance. Write it like 0.25 + j0.54 or 0.6∠65° (or 0.6 < 65)',
  },
  'cell.negativeResistance': {
    it: '«{text}» ha resistenza negativa: l’angolo deve stare tra −90° e 90°',
    en: '“{text}” has a negative resistance: its angle must lie between −90° and 90°',
  },
} satisfies Catalogue
