/** Why a figure that looks wrong is right, in the designer's words, by field path. */
export type Reasons = Record<string, string>
