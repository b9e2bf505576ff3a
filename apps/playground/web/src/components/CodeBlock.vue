<script setup lang="ts">
import { highlight, type LanguageName } from 'sugar-high'

defineProps<{ code: string; lang: LanguageName; label: string }>()
</script>

<template>
  <!-- `highlight` escapes the code. The block takes focus so that a keyboard can scroll it. -->
  <pre tabindex="0" role="group" :aria-label="label"><code v-html="highlight(code, { lang })" /></pre>
</template>
