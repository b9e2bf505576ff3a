<script setup lang="ts">
import { print } from 'graphql'
import { computed, ref, shallowRef, watch } from 'vue'
import { ACCOUNTS, type Caller } from '../../../src/tour/callers.js'
import type { Stop } from '../../../src/tour/stops.js'
import { caller, client, isDemo, logInAs } from '../client.js'
import { queryLanguage, variablesLanguage } from '../languages.js'
import { type Outcome, readRequest, send, wake } from '../send.js'
import { tighten } from '../tighten.js'
import CodeEditor from './CodeEditor.vue'
import QueryResult from './QueryResult.vue'

const { stop, sideBySide } = defineProps<{ stop: Stop; sideBySide: boolean }>()

const endpoint = stop.endpoint ?? '/graphql'
const languages = { query: queryLanguage(endpoint), variables: variablesLanguage() }
const query = ref(tighten(print(stop.document), 60))
const variables = ref(tighten(JSON.stringify(stop.variables, null, 2), 60))
const compares = ref(sideBySide)
const answers = shallowRef<{ to: Caller; outcome: Outcome }[]>([])
const problem = ref('')
const running = ref(false)
const canCompare = ref(true)
isDemo.then((value) => (canCompare.value = value))
// It goes by the switch, and not by the answers, so that the editors stay in place while a query runs or fails.
const isWide = computed(() => compares.value && canCompare.value)
let latest = 0

async function ask(): Promise<typeof answers.value> {
  const request = readRequest(query.value, variables.value)
  await wake(endpoint)
  // A mutation is sent once, as the chosen caller.
  const asksAll = compares.value && request.kind === 'query' && (await isDemo)
  const callers = asksAll ? (Object.keys(ACCOUNTS) as Caller[]) : [caller.value]
  return Promise.all(
    callers.map(async (to) => ({
      to,
      outcome: await send(to === caller.value ? client.value : await logInAs(to), endpoint, request),
    })),
  )
}

async function run(): Promise<void> {
  const turn = ++latest
  running.value = true
  const result = await ask().catch((error: Error) => error)
  if (turn !== latest) return
  running.value = false
  problem.value = result instanceof Error ? result.message : ''
  answers.value = result instanceof Error ? [] : result
}

run()
// A mutation may have been edited into one that writes, so only the button sends it again.
watch([client, compares], () => /\bmutation\b/.test(query.value) || run())
</script>

<template>
  <div :class="isWide ? 'stack comparison' : 'columns'">
    <form class="stack" @submit.prevent="run">
      <CodeEditor v-model="query" label="Query" :language="languages.query" @run="run" />
      <CodeEditor v-model="variables" label="Variables" :language="languages.variables" @run="run" />
      <div class="actions">
        <button type="submit" class="primary">Run</button>
        <span class="muted">Ctrl+Enter</span>
        <label v-if="canCompare" class="compare"><input v-model="compares" type="checkbox"> Compare all callers</label>
      </div>
    </form>
    <section class="stack answers" aria-label="Result" :aria-busy="running">
      <p v-if="problem" class="error" role="alert">{{ problem }}</p>
      <QueryResult
        v-for="{ to, outcome } in answers"
        :key="to"
        :outcome="outcome"
        :title="`As ${to}`"
        :is-main="to === caller"
      />
    </section>
  </div>
</template>
