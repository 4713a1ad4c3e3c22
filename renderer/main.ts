import { createPinia } from 'pinia'
import { createApp } from 'vue'
import './theme/base.css'
import './theme/layout.css'
import App from './App.vue'
import { FEATURES } from './features'
import { firstScreenKnown } from './files/desktop'
import { useNoticeStore } from './stores/notices'
import { useWorkbenchStore } from './stores/workbench'

const app = createApp(App).use(createPinia())
app.config.errorHandler = (error) => {
  // Where no notice can be drawn, index.html shows the cause.
  dispatchEvent(new ErrorEvent('error', { message: String(error) }))
  useNoticeStore().showError(error)
}
useWorkbenchStore().install(FEATURES)
document.documentElement.dataset.started = ''
void firstScreenKnown().then(() => app.mount('#app'))
