<script setup lang="ts">
import { useMutation } from '@urql/vue'
import { computed, ref, watch } from 'vue'
import { PlanTripDocument } from '../../../src/generated/operations.js'
import { client, messageOf } from '../client.js'
import type { City } from './CityPicker.vue'
import FieldError from './FieldError.vue'

const cities = defineModel<City[]>({ required: true })
const emit = defineEmits<{ saved: [] }>()

const title = ref('')
const startsOn = ref(new Date().toLocaleDateString('sv'))
const { executeMutation, data, error, fetching } = useMutation(PlanTripDocument)

// What one caller was told says nothing about the next.
watch(client, () => {
  data.value = undefined
  error.value = undefined
})

// The server is the only judge of the form. Each of its issues has a path such as `data.title`.
const outcome = computed(() => data.value?.planTrip)
const refusal = computed(() => (outcome.value?.__typename === 'UserInputError' ? outcome.value : undefined))

/** What went wrong, if no field of the form shows it. */
const problem = computed(() => {
  if (error.value) return messageOf(error.value)
  return ['title', 'startsOn', 'cities'].some(issueOf) ? undefined : refusal.value?.message
})

function issueOf(field: string): string | undefined {
  return refusal.value?.issues.find(({ path }) => path.split('.')[1] === field)?.message
}

async function save(): Promise<void> {
  if (fetching.value) return
  const connect = cities.value.map(({ id }) => ({ id }))
  const result = await executeMutation({ data: { title: title.value, startsOn: startsOn.value, cities: { connect } } })
  if (result.data?.planTrip.__typename !== 'Trip') return
  title.value = ''
  cities.value = []
  emit('saved')
}
</script>

<template>
  <form class="card padded" aria-label="New trip" @submit.prevent="save">
    <label for="title">Title</label>
    <input id="title" v-model="title" :aria-invalid="!!issueOf('title')" aria-describedby="title-error">
    <FieldError id="title-error" :message="issueOf('title')" />

    <label for="starts-on">Starts on</label>
    <input
      id="starts-on"
      v-model="startsOn"
      type="date"
      required
      :aria-invalid="!!issueOf('startsOn')"
      aria-describedby="starts-on-error"
    >
    <FieldError id="starts-on-error" :message="issueOf('startsOn')" />

    <fieldset aria-describedby="cities-error">
      <legend>Cities</legend>
      <span v-if="cities.length === 0" class="muted">Tick some in the list.</span>
      <button
        v-for="city in cities"
        :key="city.id"
        type="button"
        class="chip"
        :aria-label="`Remove ${city.name}`"
        @click="cities = cities.filter((other) => other !== city)"
      >
        {{ city.name }} ×
      </button>
    </fieldset>
    <FieldError id="cities-error" :message="issueOf('cities')" />

    <p><button type="submit" class="primary">Save trip</button></p>
    <p v-if="problem" class="error" role="alert">{{ problem }}</p>
    <p role="status">{{ outcome?.__typename === 'Trip' ? `Saved “${outcome.title}”.` : '' }}</p>
  </form>
</template>
