import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import { remembered } from './remembered'

export const THEMES = ['system', 'light', 'dark', 'sunlight'] as const

export const useThemeStore = defineStore('theme', () => {
  const choice = remembered('theme', THEMES, 'system')
  const darkSystem = matchMedia('(prefers-color-scheme: dark)')
  const systemIsDark = ref(darkSystem.matches)
  darkSystem.addEventListener('change', ({ matches }) => (systemIsDark.value = matches))

  /** The theme on screen. A canvas watches it to draw itself again. */
  const theme = computed(() => {
    if (choice.value !== 'system') return choice.value
    return systemIsDark.value ? 'dark' : 'light'
  })
  watchEffect(() => (document.documentElement.dataset.theme = theme.value), { flush: 'sync' })

  /** The value of a token of `theme/tokens.css`, such as `--accent`, for a canvas. It is reactive. */
  function token(name: string): string {
    void theme.value
    return getComputedStyle(document.documentElement).getPropertyValue(name).trim()
  }

  return { choice, theme, token }
})
