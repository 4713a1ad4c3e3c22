import type { Circuit } from '../project/circuit'
import { trackKey } from '../project/names'
import { tracksOf, type Track } from '../project/tracks'
import type { Survey } from '../survey'

export const linesNamed = ({ project }: Survey, name?: string): Track[] =>
  [tracksOf(project).get(trackKey(name))].filter((each) => each !== undefined)
export const lineOf = (line: Survey, circuit: Circuit): Track | undefined => linesNamed(line, circuit.track)[0]
