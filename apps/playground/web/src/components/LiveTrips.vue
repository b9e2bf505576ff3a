<script setup lang="ts">
import type { Client } from '@urql/vue'
import { onUnmounted, ref, shallowRef, watchEffect } from 'vue'
import { CreateTripDocument, LiveTripsDocument, type TripSummaryFragment } from '../../../src/generated/operations.js'
import type { Caller } from '../../../src/tour/callers.js'
import { logInAs, messageOf } from '../client.js'
import TripList from './TripList.vue'

const { caller, title } = defineProps<{ caller: Caller; title: string }>()

const RECONNECT_MS = 1000

const trips = ref<TripSummaryFragment[]>([])
const status = ref('Connecting…')
const problem = ref('')
/** Undefined while there is no stream. */
const client = shallowRef<Client>()
const attempt = ref(0)

// A browser has only six connections to a server, so a tab that is out of sight gives up its streams.
const isVisible = ref(!document.hidden)
const noteVisibility = (): void => {
  isVisible.value = !document.hidden
}
document.addEventListener('visibilitychange', noteVisibility)
onUnmounted(() => document.removeEventListener('visibilitychange', noteVisibility))

watchEffect(async (onCleanup) => {
  const number = attempt.value
  if (!isVisible.value) return
  let isOver = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let stream: { unsubscribe(): void } | undefined
  onCleanup(() => {
    isOver = true
    clearTimeout(timer)
    stream?.unsubscribe()
  })
  function reconnect(): void {
    client.value = undefined
    status.value = 'The stream ended. Reconnecting…'
    timer ??= setTimeout(() => (attempt.value = number + 1), RECONNECT_MS)
  }

  // It logs in each time, since a server that has restarted may no longer know the token.
  const loggedIn = await logInAs(caller).catch(() => undefined)
  if (isOver) return
  if (!loggedIn) return reconnect()
  stream = loggedIn.subscription(LiveTripsDocument, {}).subscribe(({ data, error, hasNext }) => {
    problem.value = error && !error.networkError ? messageOf(error) : ''
    if (!hasNext) return reconnect()
    if (data) trips.value = data.trips
    client.value = loggedIn
    status.value = 'Live'
  })
})

async function createTrip(): Promise<void> {
  const result = await client.value?.mutation(CreateTripDocument, {
    data: {
      title: `The ${caller}’s weekend, planned at ${new Date().toLocaleTimeString()}`,
      startsOn: new Date().toLocaleDateString('sv'),
      cities: { connect: [{ name: 'Lisbon', countryCode: 'PT' }] },
    },
  })
  problem.value = result?.error ? messageOf(result.error) : ''
}
</script>

<template>
  <section class="card padded" :aria-label="title">
    <h2>{{ title }}</h2>
    <p>
      <button type="button" class="primary" :disabled="!client" @click="createTrip">
        Save a trip as the {{ caller }}
      </button>
    </p>
    <p class="muted" role="status">{{ status }}</p>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <div role="log" :aria-label="`Trips of the ${caller}`"><TripList :trips="trips" /></div>
  </section>
</template>
