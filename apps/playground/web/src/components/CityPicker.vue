<script setup lang="ts">
import { useQuery } from '@urql/vue'
import { computed, ref, watch } from 'vue'
import { CitiesDocument, type CitiesQuery } from '../../../src/generated/operations.js'
import { messageOf } from '../client.js'

export type City = CitiesQuery['citiesConnection']['edges'][number]['node']

const chosen = defineModel<City[]>({ required: true })

const search = ref('')
/** The cursor before each page that was opened after the first. */
const cursors = ref<string[]>([])
watch(search, () => cursors.value.splice(0))

const { data, error, fetching } = useQuery({
  query: CitiesDocument,
  variables: computed(() => ({
    search: search.value.trim() || undefined,
    after: cursors.value.at(-1),
  })),
})
const cities = computed(() => data.value?.citiesConnection.edges.map(({ node }) => node))
const pageInfo = computed(() => data.value?.citiesConnection.pageInfo)

function next(): void {
  if (!fetching.value && pageInfo.value?.endCursor) cursors.value.push(pageInfo.value.endCursor)
}
</script>

<template>
  <section class="card padded" aria-label="Cities" :aria-busy="fetching">
    <label for="search">Cities that start with</label>
    <input id="search" v-model="search" type="search" autocomplete="off">
    <p v-if="error" class="error" role="alert">{{ messageOf(error) }}</p>
    <p v-else-if="cities?.length === 0" class="muted">No city starts with that.</p>
    <ul class="rows">
      <li v-for="city in cities" :key="city.id">
        <label>
          <input v-model="chosen" type="checkbox" :value="city">
          {{ city.name }} <span class="muted">{{ city.country.name }}</span>
        </label>
        <span class="muted">{{ city.population.toLocaleString() }}</span>
      </li>
    </ul>
    <p class="spread">
      <button type="button" :disabled="cursors.length === 0" @click="cursors.pop()">Previous</button>
      <span role="status">Page {{ cursors.length + 1 }}</span>
      <button type="button" :disabled="!pageInfo?.hasNextPage" @click="next">Next</button>
    </p>
  </section>
</template>
