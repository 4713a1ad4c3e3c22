import type { Catalogue } from '../../entry'

export const measurements = {
  'fieldWork.measurements.tab': { it: 'Campo', en: 'Field' },
  'fieldWork.measurements.title': { it: 'Misure in campo', en: 'Field readings' },
  'fieldWork.measurements.intro': {
    it: 'Le misure stanno accanto alla verifica nel caso peggiore, e non la sostituiscono. Una misura non conforme resta tale finché una visita successiva non la supera sulla massicciata della prova. La conduttanza del giorno è dedotta dalle tensioni di alimentazione e al relè, con le connessioni equilibrate.',
    en: 'Readings stand beside the worst-case verification, and do not replace it. One that fails stands until a later visit passes on the ballast of its test. The day’s conductance is inferred from the supply and relay voltages, with the bonds balanced.',
  },
  'fieldWork.measurements.more': { it: 'Altri dati della visita', en: 'More about the visit' },
  'fieldWork.measurements.comparison': { it: 'Misure e valori attesi', en: 'Readings and predictions' },
  'fieldWork.measurements.measured': { it: 'Misura', en: 'Read' },
  'fieldWork.measurements.dry': { it: 'Asciutto', en: 'Dry' },
  'fieldWork.measurements.wet': { it: 'Bagnato', en: 'Wet' },
  'fieldWork.measurements.thatDay': { it: 'Quel giorno', en: 'That day' },
  'fieldWork.measurements.conditions': {
    it: 'Valori attesi a {supply} e {frequency}, con presa {tap} e rapporto {ratio}. Asciutto: {dry}; bagnato: {wet}.',
    en: 'Predictions at {supply} and {frequency}, on tap {tap} and ratio {ratio}. Dry: {dry}; wet: {wet}.',
  },
  'fieldWork.measurements.unsolved': {
    it: 'Il c.d.b. non è calcolabile: non ci sono valori attesi, e la conduttanza non si può dedurre.',
    en: 'The circuit cannot be solved: there are no predictions, and no conductance can be inferred.',
  },
  'fieldWork.measurements.tapsAssumed': {
    it: 'Le prese sono scelte da Binario, non registrate come impostate. Se in campo sono diverse, valori attesi e conduttanza dedotta non valgono.',
    en: 'The taps were chosen by Binario, not recorded as set. If those on site differ, the predictions and the inferred conductance do not hold.',
  },
  'fieldWork.measurements.lowestRelay': {
    it: 'Con più ricezioni, indicare la tensione del relè più basso.',
    en: 'With several receivers, give the voltage of the lowest relay.',
  },
  'fieldWork.measurements.recordTaps': { it: 'Registra come impostate', en: 'Record as set' },
  'fieldWork.ballast.needs': {
    it: 'Per dedurre la conduttanza di dispersione servono la tensione di alimentazione (non nulla) e quella al relè.',
    en: 'Inferring the ballast conductance takes the supply voltage (above zero) and the relay voltage.',
  },
  'fieldWork.ballast.one': {
    it: 'Conduttanza di dispersione dedotta: {conductance}',
    en: 'Inferred ballast conductance: {conductance}',
  },
  'fieldWork.ballast.several': {
    it: 'Più conduttanze spiegano le misure: da {low} a {high}',
    en: 'More than one conductance explains the readings: from {low} to {high}',
  },
  'fieldWork.ballast.several.flat': {
    it: 'In questo c.d.b. la tensione al relè dipende poco dalla massicciata: un errore di lettura del {error} % copre tutto l’intervallo.',
    en: 'In this circuit the relay voltage depends little on the ballast: a reading error of {error} % covers that whole range.',
  },
  'fieldWork.ballast.several.edge': {
    it: 'Nessuna dà esattamente la tensione letta; queste la danno entro un errore di lettura del {error} %.',
    en: 'None gives exactly the voltage read; these give it to within a reading error of {error} %.',
  },
  'fieldWork.ballast.none': { it: 'Nessuna conduttanza spiega le misure', en: 'No conductance explains the readings' },
  'fieldWork.ballast.tooHigh': {
    it: 'Con qualunque massicciata il relè avrebbe al più {most}. Controllare le prese, i dati delle apparecchiature, una connessione induttiva interrotta o un’alimentazione estranea attraverso un giunto.',
    en: 'On any ballast the relay would have at most {most}. Check the taps, the equipment figures, and for an open bond or a foreign feed across a joint.',
  },
  'fieldWork.ballast.tooLow': {
    it: 'Fino a {wettest} il relè avrebbe almeno {least}. Controllare che il binario fosse libero, le prese, i collegamenti e la continuità delle rotaie.',
    en: 'Up to {wettest} the relay would have at least {least}. Check that the track was clear, the taps, the connections and the continuity of the rails.',
  },
  'fieldWork.ballast.notFinite': {
    it: 'La conduttanza non è calcolabile con questi dati',
    en: 'The conductance cannot be computed from these figures',
  },
  'fieldWork.ballast.range': {
    it: 'Con un errore di lettura del {error} % sarebbe tra {low} e {high}.',
    en: 'With a reading error of {error} % it would lie between {low} and {high}.',
  },
  'fieldWork.ballast.wetter': {
    it: 'Supera i {wet} della verifica: eccitazione e corrente d’asse possono essere peggiori di quelle verificate.',
    en: 'That is above the {wet} of the verification: pick-up and axle current may be worse than verified.',
  },
  'fieldWork.ballast.drier': {
    it: 'È sotto i {dry} della verifica: lo shunt limite può essere più basso di quello verificato.',
    en: 'That is below the {dry} of the verification: the limit shunt may be lower than verified.',
  },
} satisfies Catalogue
