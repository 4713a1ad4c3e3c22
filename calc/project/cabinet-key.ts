import { nameKey } from './names'

/** `G 3`, `g3` and `G.3` name one cabinet: taken for a mere name, one of them would lose its load unseen. */
export const cabinetKey = (name: string): string => nameKey(name).replace(/(?<!\d)[\s._-]+|[\s._-]+(?!\d)/g, '')
