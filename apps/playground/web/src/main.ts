import { createApp } from 'vue'
import App from './App.vue'
import '@fontsource-variable/inter/wght.css'
import '@fontsource-variable/jetbrains-mono/wght.css'
import './styles/theme.css'
import './styles/frame.css'
import './styles/code.css'
import './styles/forms.css'

createApp(App).mount('#app')
