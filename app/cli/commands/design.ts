import type { CommandSpec } from '../command'

export const DESIGN_COMMANDS: CommandSpec[] = []
