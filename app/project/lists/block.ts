import { OVERLAY, SIGNAL } from '../fields/block-fields'
import { list } from './list'

export const SIGNALS = list(SIGNAL, {
  key: 'signals',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'signal',
  needs: ['id', 'at'],
  columns: { id: { label: 'block.signal' } },
})

export const OVERLAYS = list(OVERLAY, {
  key: 'overlays',
  identity: ['id'],
  uniqueIds: true,
  subjectKind: 'overlay',
  needs: ['id', 'from', 'to'],
})
