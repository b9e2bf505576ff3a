<script setup lang="ts">
import { GROUPS } from '../../../src/tour/itinerary.js'
import type { Stop } from '../../../src/tour/stops.js'

defineProps<{ current: Stop }>()

function go(event: Event): void {
  location.hash = `#/tour/${(event.target as HTMLSelectElement).value}`
}
</script>

<template>
  <nav class="stops" aria-label="Stops">
    <div v-for="(stops, group) in GROUPS" :key="group" class="stop-group">
      <b class="group-name">{{ group }}</b>
      <a
        v-for="{ name } in stops"
        :key="name"
        class="stop"
        :href="`#/tour/${name}`"
        :aria-current="name === current.name ? 'page' : undefined"
      >
        {{ name }}
      </a>
    </div>
  </nav>
  <!-- On a phone, the list would fill the first screen. -->
  <select class="stop-menu" aria-label="Stop" :value="current.name" @change="go">
    <optgroup v-for="(stops, group) in GROUPS" :key="group" :label="group">
      <option v-for="{ name } in stops" :key="name" :value="name">{{ group }}: {{ name }}</option>
    </optgroup>
  </select>
</template>
