<script setup lang="ts">
import type { TripSummaryFragment } from '../../../src/generated/operations.js'

defineProps<{ trips: TripSummaryFragment[] }>()
</script>

<template>
  <ul class="rows">
    <li v-for="trip in trips" :key="trip.id">
      <span>
        <b>{{ trip.title }}</b>
        {{ trip.cities.map((city) => city.name).join(', ') }}
      </span>
      <span class="muted">{{ trip.owner.name }}, {{ trip.startsOn }}</span>
    </li>
  </ul>
</template>
