import { InputError } from '../../../app/project/problems/problem'
import { useLanguageStore } from '../../stores/language'
import { useNoticeStore } from '../../stores/notices'
import { isEmpty, type OfficeDefaults } from './defaults'
import { readDefaults, writeDefaults } from './file'

const KEY = 'binario.office'

/** Read afresh each time, since another window may have changed them. Empty when none are saved. */
export function savedDefaults(): OfficeDefaults {
  try {
    const text = localStorage.getItem(KEY)
    return text === null ? {} : readDefaults(new TextEncoder().encode(text))
  } catch (error) {
    // A browser that refuses storage has none saved. Damaged ones must not go missing from a project unseen.
    if (error instanceof InputError) useNoticeStore().showError(error, useLanguageStore().say.t('office.savedUnread'))
    return {}
  }
}

/** Throws an `InputError` where the browser refuses storage, or has no room. */
export function saveDefaults(office: OfficeDefaults): void {
  try {
    if (isEmpty(office)) localStorage.removeItem(KEY)
    else localStorage.setItem(KEY, writeDefaults(office))
  } catch {
    throw new InputError([{ cause: 'office.notSaved' }])
  }
}
