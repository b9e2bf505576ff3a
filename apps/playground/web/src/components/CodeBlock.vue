<script setup lang="ts">
import { highlight, type LanguageName } from 'sugar-high'
import { computed } from 'vue'

const { code, lang } = defineProps<{ code: string; lang: LanguageName; label: string }>()

const LINE = '<span class="sh__line"'

// `highlight` escapes the code.
const html = computed(() => {
  const indents = code.split('\n').map((line) => line.search(/\S|$/))
  let line = 0
  return highlight(code, { lang }).replaceAll(LINE, () => `${LINE} style="--indent: ${indents[line++] ?? 0}ch"`)
})
</script>

<template>
  <!-- biome-ignore lint/a11y: a block that scrolls must take focus, and have a name, to be read by keyboard. -->
  <pre tabindex="0" role="group" :aria-label="label" v-html="html"></pre>
</template>
