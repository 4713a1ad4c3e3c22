export { readFileBytes } from './read'
export { writeFileSafely, type WriteOptions } from './write'
