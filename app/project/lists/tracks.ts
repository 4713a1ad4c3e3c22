import type { Continuation } from '../../../calc/project/continuation'
import { group, required, text, texts } from '../fields/shape'
import { list } from './list'

export const TRACKS = list(
  group<Continuation>({ name: { ...text, ...required }, continues: text, station: text, reasons: texts }),
  {
    key: 'tracks',
    identity: ['name', 'station'],
    subjectKind: 'track',
    sheetTitles: ['binari', 'binari di corsa', 'running lines'],
    needs: ['name', 'continues'],
    columns: {
      name: { label: 'field.track', like: 'track' },
      continues: { titles: ['continua', 'prosegue', 'binario di linea'] },
      station: { like: 'station' },
    },
  },
)
