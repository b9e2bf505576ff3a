<script setup lang="ts">
import { useQuery } from '@urql/vue'
import { ref, watch } from 'vue'
import { IsDemoDocument } from '../../../src/generated/operations.js'
import { ACCOUNTS } from '../../../src/tour/callers.js'
import { caller, switchCaller } from '../client.js'

const { data } = useQuery({ query: IsDemoDocument })
const chosen = ref(caller.value)
const problem = ref('')

watch(chosen, async (next) => {
  if (next !== caller.value) problem.value = ''
  try {
    await switchCaller(next)
  } catch (error) {
    problem.value = (error as Error).message
    chosen.value = caller.value
  }
})
</script>

<template>
  <p v-if="data?.isDemo === false" class="caller muted">Anonymous: production has no demo accounts</p>
  <fieldset v-else class="caller">
    <legend class="caller-title">Caller</legend>
    <label v-for="(_, name) in ACCOUNTS" :key="name" class="segment">
      <input v-model="chosen" type="radio" name="caller" :value="name">
      {{ name }}
    </label>
  </fieldset>
  <p v-if="problem" class="error" role="alert">{{ problem }}</p>
</template>
