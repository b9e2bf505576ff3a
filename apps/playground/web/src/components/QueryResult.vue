<script setup lang="ts">
import type { Outcome } from '../send.js'
import CodeBlock from './CodeBlock.vue'

/** `isMain` marks the answer to the chosen caller, which a screen reader announces. */
defineProps<{ outcome: Outcome; title: string; isMain: boolean }>()
</script>

<template>
  <div class="card answer" :class="{ chosen: isMain }">
    <div class="bar">
      <h2 class="bar-title">{{ title }}</h2>
      <span class="verdict" :class="{ refused: outcome.refusal }">{{ outcome.refusal ?? 'OK' }}</span>
    </div>
    <CodeBlock :code="outcome.json" lang="json" :label="isMain ? 'Response' : title" />
    <p class="facts" :role="isMain ? 'status' : undefined">
      <span>Cost <b>{{ outcome.cost?.toLocaleString() ?? 'none' }}</b></span>
      <span>Time <b>{{ outcome.milliseconds }} ms</b></span>
      <span v-if="outcome.sql">SQL statements <b>{{ outcome.sql.length }}</b></span>
    </p>
    <details v-if="outcome.sql?.length" class="statements">
      <summary>Show the SQL</summary>
      <CodeBlock :code="outcome.sql.join(';\n\n')" lang="sql" :label="isMain ? 'SQL' : `Statements: ${title}`" />
    </details>
  </div>
</template>
