import type { Cabinet } from '../project/power'
import { cabinetKey } from '../project/cabinet-key'
import type { Survey } from '../survey'

/** The project's cabinets by `cabinetKey`. Where two share a key, the first. */
export function cabinetsByKey({ project }: Survey): Map<string, Cabinet> {
  return new Map(project.cabinets?.map((cabinet): [string, Cabinet] => [cabinetKey(cabinet.id), cabinet]).reverse())
}

export function cabinetNamed(line: Survey, name: string | undefined): Cabinet | undefined {
  return name === undefined ? undefined : line.derived(cabinetsByKey).get(cabinetKey(name))
}
