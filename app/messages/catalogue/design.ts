import type { Catalogue } from '../entry'
import { cli } from './design/cli'
import { compare } from './design/compare'
import { headroom } from './design/headroom'
import { materials } from './design/materials'
import { plan } from './design/plan'

export const design = {
  ...plan,
  ...headroom,
  ...materials,
  ...compare,
  ...cli,
  'design.pdf': { it: 'Esporta PDF…', en: 'Export PDF…' },
  'design.showMore': { it: 'Mostra altre righe (ne restano {count})', en: 'Show more rows ({count} left)' },
} satisfies Catalogue
