<script setup lang="ts">
import { highlight, type LanguageName } from 'sugar-high'
import { computed } from 'vue'

const { code, lang } = defineProps<{ code: string; lang: LanguageName; label: string }>()

// `highlight` escapes the code.
const html = computed(() => highlight(code, { lang }))
</script>

<template>
  <!-- biome-ignore lint/a11y: a block that scrolls must take focus, and have a name, to be read by keyboard. -->
  <pre tabindex="0" role="group" :aria-label="label" v-html="html"></pre>
</template>
