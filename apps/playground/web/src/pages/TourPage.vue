<script setup lang="ts">
import { computed } from 'vue'
import { SOURCES } from '../../../src/generated/sources.js'
import { START, TENANTS, TOUR } from '../../../src/tour/itinerary.js'
import CodeBlock from '../components/CodeBlock.vue'
import QueryRunner from '../components/QueryRunner.vue'
import StopList from '../components/StopList.vue'

const { name } = defineProps<{ name: string | undefined }>()

const stop = computed(() => TOUR.find((each) => each.name === name) ?? START)
const following = computed(() => TOUR[TOUR.indexOf(stop.value) + 1])
</script>

<template>
  <div class="tour">
    <StopList :current="stop" />
    <article class="stop-page">
      <h1 tabindex="-1">{{ stop.title ?? `@nexuskit/${stop.name}` }}</h1>
      <p class="lead">{{ stop.sentence }}</p>
      <p class="hint"><b>Try it:</b> {{ stop.hint }}</p>
      <QueryRunner :key="stop.name" :stop="stop" :side-by-side="stop === START || stop === TENANTS" />
      <div class="stack sources">
        <h2 class="section-title">The source behind it</h2>
        <figure v-for="{ file, line, code } in SOURCES[stop.name]" :key="file + line" class="card">
          <figcaption class="bar file">{{ file }}:{{ line }}</figcaption>
          <CodeBlock :code="code" lang="typescript" :label="`Source: ${file}, line ${line}`" />
        </figure>
      </div>
      <p class="onward">
        <a v-if="stop.endpoint" class="aside" :href="stop.endpoint">Open {{ stop.endpoint }} in GraphiQL</a>
        <a v-if="following" :href="`#/tour/${following.name}`">Next: {{ following.name }} →</a>
        <a v-else href="#/planner">Next: see them together →</a>
      </p>
    </article>
  </div>
</template>
