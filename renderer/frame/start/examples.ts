import type { Project } from '../../../calc/project/project'
import codedBlock from '../../../assets/examples/coded-block.binario?raw'
import designMistakes from '../../../assets/examples/design-mistakes.binario?raw'
import lodiPiacenza from '../../../assets/examples/lodi-piacenza.binario?raw'
import singleTrack from '../../../assets/examples/single-track.binario?raw'
import station from '../../../assets/examples/station.binario?raw'
import type { MessageKey } from '../../../app/messages/translator'
import { projectFrom } from '../../../app/project/read'

export interface Example {
  /** Its file's name in `assets/examples`, without the extension. */
  id: string
  title: MessageKey
  about: MessageKey
  project(): Project
}

function example(
  id: 'lodi-piacenza' | 'design-mistakes' | 'coded-block' | 'single-track' | 'station',
  text: string,
): Example {
  return {
    id,
    title: `example.${id}.title`,
    about: `example.${id}.about`,
    project: () => projectFrom(JSON.parse(text)).project,
  }
}

export const EXAMPLES: readonly Example[] = [
  example('lodi-piacenza', lodiPiacenza),
  example('design-mistakes', designMistakes),
  example('station', station),
  example('coded-block', codedBlock),
  example('single-track', singleTrack),
]
