import type { Cabinet } from '../power/parts'
import { nameKey } from '../project/names'
import type { Survey } from '../survey'

/** `G 3`, `g3` and `G.3` name one cabinet: taken for a mere name, one of them would lose its load unseen. */
export const cabinetKey = (name: string): string => nameKey(name).replace(/(?<!\d)[\s._-]+|[\s._-]+(?!\d)/g, '')

/** The project's cabinets by `cabinetKey`. Where two share a key, the first. */
export function cabinetsByKey({ project }: Survey): Map<string, Cabinet> {
  return new Map(project.cabinets?.map((cabinet): [string, Cabinet] => [cabinetKey(cabinet.id), cabinet]).reverse())
}

export function cabinetNamed(line: Survey, name: string | undefined): Cabinet | undefined {
  return name === undefined ? undefined : line.derived(cabinetsByKey).get(cabinetKey(name))
}
