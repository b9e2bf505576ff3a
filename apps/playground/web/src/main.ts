import { createApp } from 'vue'
import App from './App.vue'
import { restoreCaller } from './client.js'
import '@fontsource-variable/inter/wght.css'
import '@fontsource-variable/jetbrains-mono/wght.css'
import './styles/theme.css'
import './styles/frame.css'
import './styles/code.css'
import './styles/forms.css'

restoreCaller().then(() => createApp(App).mount('#app'))
