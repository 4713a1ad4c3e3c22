import type { Translator } from '../../messages/translator'

/** The name of a field, from the message `field.<path>`. A field without one goes by its path. */
export function fieldLabel(say: Translator, path: string): string {
  return say.lookUp(`field.${path}`) ?? path
}

/** The name of one of a field's values, from the message `choice.<value>`. */
export function choiceLabel(say: Translator, value: string): string {
  return say.lookUp(`choice.${value}`) ?? value
}
