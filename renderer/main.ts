import { createPinia } from 'pinia'
import { createApp } from 'vue'
import './ui/theme/base.css'
import './ui/theme/layout.css'
import App from './App.vue'
import { FEATURES } from './features'
import { firstScreenKnown } from './frame/files/desktop'
import { useLanguageStore } from './stores/language'
import { useNoticeStore } from './stores/notices'
import { useWorkbenchStore } from './stores/workbench'

const app = createApp(App).use(createPinia())
// First, because every error is told in its words: its own must not be taken for another's.
useLanguageStore()
app.config.errorHandler = (error) => {
  // Where no notice can be drawn, index.html shows the cause.
  dispatchEvent(new ErrorEvent('error', { message: String(error) }))
  useNoticeStore().showError(error)
}
useWorkbenchStore().install(FEATURES)
document.documentElement.dataset.started = ''
void firstScreenKnown().then(() => app.mount('#app'))
