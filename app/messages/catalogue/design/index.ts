import type { Catalogue } from '../../entry'
import { cli } from './cli'
import { compare } from './compare'
import { headroom } from './headroom'
import { joint } from './joint'
import { materials } from './materials'
import { plan } from './plan'

export const design = {
  ...plan,
  ...joint,
  ...headroom,
  ...materials,
  ...compare,
  ...cli,
  'design.pdf': { it: 'Esporta PDF…', en: 'Export PDF…' },
  'design.working': { it: 'Calcolo in corso…', en: 'Calculating…' },
  'design.projectVerdict': { it: 'Esito del progetto:', en: 'The project’s verdict:' },
  'design.showMore': { it: 'Mostra altre righe (ne restano {count})', en: 'Show more rows ({count} left)' },
} satisfies Catalogue
