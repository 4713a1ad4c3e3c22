import { defineStore } from 'pinia'
import { computed, type ComputedRef } from 'vue'
import { LANGUAGES, languageOf } from '../../app/messages/entry'
import { translator, type Translator } from '../../app/messages/translator'
import { remembered } from './remembered'

export const useLanguageStore = defineStore('language', () => {
  const language = remembered('language', LANGUAGES, languageOf(navigator.language))
  const say = computed(() => translator(language.value))
  return { language, say }
})

/** The window's translator: `say.t('key')` in a template, `say.value.t('key')` in a script. */
export function useSay(): ComputedRef<Translator> {
  const store = useLanguageStore()
  return computed(() => store.say)
}
