<script setup lang="ts">
import { useQuery } from '@urql/vue'
import { computed, ref } from 'vue'
import { TripsDocument } from '../../../src/generated/operations.js'
import { caller, messageOf } from '../client.js'
import CityPicker, { type City } from '../components/CityPicker.vue'
import TripForm from '../components/TripForm.vue'
import TripList from '../components/TripList.vue'

const cities = ref<City[]>([])
const isAnonymous = computed(() => caller.value === 'anonymous')
const { data, error, executeQuery } = useQuery({ query: TripsDocument, pause: isAnonymous })
</script>

<template>
  <h1 tabindex="-1">Plan a trip</h1>
  <p class="lead">Keyset pages of 135,000 cities, and a form that only the server validates. Try an empty one.</p>
  <div class="columns">
    <CityPicker v-model="cities" />
    <div class="stack">
      <TripForm v-model="cities" @saved="executeQuery()" />
      <section class="card padded" aria-labelledby="trips">
        <h2 id="trips">Latest trips</h2>
        <p v-if="isAnonymous" class="hint">Switch the caller to traveller to save trips and see them.</p>
        <p v-else-if="error" class="error" role="alert">{{ messageOf(error) }}</p>
        <TripList v-else :trips="data?.trips ?? []" />
      </section>
    </div>
  </div>
</template>
