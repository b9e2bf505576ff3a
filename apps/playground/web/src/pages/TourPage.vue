<script setup lang="ts">
import { computed } from 'vue'
import { SOURCES } from '../../../src/generated/sources.js'
import { STOPS, type Stop } from '../../../src/tour/stops.js'
import CodeBlock from '../components/CodeBlock.vue'
import QueryRunner from '../components/QueryRunner.vue'

const { name } = defineProps<{ name: string | undefined }>()

const stop = computed(() => STOPS.find((each) => each.name === name) ?? (STOPS[0] as Stop))
const following = computed(() => STOPS[STOPS.indexOf(stop.value) + 1])
</script>

<template>
  <div class="tour">
    <nav aria-label="Packages">
      <a
        v-for="each in STOPS"
        :key="each.name"
        :href="`#/tour/${each.name}`"
        :aria-current="each === stop ? 'page' : undefined"
      >
        {{ each.name }}
      </a>
    </nav>
    <article>
      <h1 tabindex="-1">@nexuskit/{{ stop.name }}</h1>
      <p class="lead">{{ stop.sentence }}</p>
      <div class="sources">
        <figure v-for="{ file, line, code } in SOURCES[stop.name]" :key="file + line">
          <figcaption>{{ file }}:{{ line }}</figcaption>
          <CodeBlock :code="code" lang="typescript" :label="`Source: ${file}, line ${line}`" />
        </figure>
      </div>
      <p class="hint"><b>Try it:</b> {{ stop.hint }}</p>
      <QueryRunner :key="stop.name" :stop="stop" />
      <p class="onward">
        <a v-if="following" :href="`#/tour/${following.name}`">Next: {{ following.name }} →</a>
        <a v-else href="#/planner">Next: see them together →</a>
      </p>
    </article>
  </div>
</template>
