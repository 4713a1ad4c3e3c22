import { OVERLAY, SIGNAL } from '../fields/block-fields'
import { list } from './list'

export const SIGNALS = list(SIGNAL, {
  key: 'signals',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'signal',
  sheetTitles: ['segnale', 'segn', 'segnalamento', 'signal'],
  needs: ['id', 'at'],
  columns: {
    id: { label: 'block.signal' },
    direction: { titles: ['senso', 'direzione', 'verso', 'marcia', 'senso marcia', 'orientamento'] },
    role: {
      titles: ['ruolo', 'function'],
      passesOver: ['avviso', 'di avviso', 'avviso isolato', 'manovra', 'basso', 'marmotta', 'distant', 'shunting'],
    },
    flashingYellow: { titles: ['lampeggiante', 'giallo lamp', 'gx'] },
    'overlap.releaseAt': {
      titles: ['liberazione', 'km liberazione', 'progr liberazione', 'progressiva liberazione', 'punto di liberazione'],
    },
    'overlap.circuit': { namesCircuit: true, titles: ['cdb liberazione', 'cdb ricoprimento'] },
  },
})

export const OVERLAYS = list(OVERLAY, {
  key: 'overlays',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'overlay',
  sheetTitles: ['sovrapposti', 'sovrapposto', 'cdb sovrapposto', 'overlay'],
  needs: ['id', 'from', 'to'],
  columns: { id: { like: 'id' }, carrierHz: { titles: ['frequenza portante'] } },
})
