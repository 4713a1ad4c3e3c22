import type { MessageKey, Terms } from '../../messages/translator'
import { InputError } from '../../project/problems/problem'

export function refuse(cause: MessageKey, terms?: Terms): never {
  throw new InputError([{ cause, terms }])
}
