import type { Catalogue } from '../entry'

const USUAL_IN_THE_MARGIN = { it: 'cavi assunti di lunghezza abituale', en: 'cables taken at their usual length' }
const USUAL_IN_A_CELL = {
  it: 'Lunghezza abituale del progetto. I risultati restano provvisori finché non si scrive quella di questo c.d.b.',
  en: 'The project’s usual length. Results stay provisional until this circuit’s own is typed.',
}

export const office = {
  'field.usualCables': { it: 'Cavi abituali', en: 'Usual cables' },
  'field.usualCables.feedCableM': { it: 'Cavo abituale di alimentazione', en: 'Usual feed cable' },
  'field.usualCables.receiverCableM': { it: 'Cavo abituale di ricezione', en: 'Usual receiver cable' },
  'doubt.feedCableUsual': {
    it: 'il cavo di alimentazione ha la lunghezza abituale del progetto, non una propria',
    en: 'the feed cable has the project’s usual length, not one of its own',
  },
  'doubt.receiverCableUsual': {
    it: 'il cavo di ricezione ha la lunghezza abituale del progetto, non una propria',
    en: 'the receiver cable has the project’s usual length, not one of its own',
  },
  'report.doubt.feedCableUsual': USUAL_IN_THE_MARGIN,
  'report.doubt.receiverCableUsual': USUAL_IN_THE_MARGIN,
  'detail.confirm.feedCableUsual': {
    it: 'Inserire la lunghezza del cavo di alimentazione, anche se è quella abituale.',
    en: 'Enter the length of the feed cable, even if it is the usual one.',
  },
  'detail.confirm.receiverCableUsual': {
    it: 'Inserire la lunghezza del cavo di ricezione, anche se è quella abituale.',
    en: 'Enter the length of the receiver cable, even if it is the usual one.',
  },
  'table.automatic.feedCableM': USUAL_IN_A_CELL,
  'table.automatic.receiverCableM': USUAL_IN_A_CELL,
} satisfies Catalogue
