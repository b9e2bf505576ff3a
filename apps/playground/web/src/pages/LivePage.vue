<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import { CreateTripDocument, TripCreatedDocument, type TripSummaryFragment } from '../../../src/generated/operations.js'
import { client, messageOf } from '../client.js'
import TripList from '../components/TripList.vue'

const trips = ref<TripSummaryFragment[]>([])
const problem = ref('')

watchEffect((onCleanup) => {
  trips.value = []
  problem.value = ''
  const { unsubscribe } = client.value.subscription(TripCreatedDocument, {}).subscribe(({ data, error }) => {
    if (error) problem.value = messageOf(error)
    const trip = data?.tripCreated
    if (trip && trip.id !== trips.value[0]?.id) trips.value.unshift(trip)
  })
  onCleanup(unsubscribe)
})

async function createTrip(): Promise<void> {
  const { error } = await client.value.mutation(CreateTripDocument, {
    data: {
      title: `Weekend away, planned at ${new Date().toLocaleTimeString()}`,
      startsOn: new Date().toLocaleDateString('sv'),
      cities: { connect: [{ name: 'Lisbon', countryCode: 'PT' }] },
    },
  })
  if (error) problem.value = messageOf(error)
}
</script>

<template>
  <h1 tabindex="-1">Live trips</h1>
  <p class="lead">
    The subscription is checked before it opens, and again for each event. A traveller gets their own new trips, and an
    admin gets everyone's. Save one here, or in another tab.
  </p>
  <p><button type="button" class="primary" @click="createTrip">Save a trip</button></p>
  <p v-if="problem" class="error" role="alert">{{ problem }}</p>
  <p v-else class="muted">Listening for new trips…</p>
  <div role="log" aria-label="New trips"><TripList :trips="trips" /></div>
</template>
