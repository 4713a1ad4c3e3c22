import { layoutOf } from '../layout/layout'
import type { Track } from '../layout/track'
import type { Circuit } from '../project/circuit'
import type { Survey } from '../survey'

export const linesNamed = (line: Survey, name?: string): Track[] => layoutOf(line).tracksNamed(name)
export const lineOf = (line: Survey, circuit: Circuit): Track | undefined => layoutOf(line).trackOf(circuit)
