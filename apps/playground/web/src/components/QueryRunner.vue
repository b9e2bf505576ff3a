<script setup lang="ts">
import { print } from 'graphql'
import { computed, ref, shallowRef, watch } from 'vue'
import { ACCOUNTS, type Caller } from '../../../src/tour/callers.js'
import type { Stop } from '../../../src/tour/stops.js'
import { caller, client, isDemo, logInAs } from '../client.js'
import { queryLanguage, variablesLanguage } from '../languages.js'
import { remembered } from '../remembered.js'
import { type Outcome, readRequest, send, wake } from '../send.js'
import { tighten } from '../tighten.js'
import CodeEditor from './CodeEditor.vue'
import QueryResult from './QueryResult.vue'

const { stop, sideBySide } = defineProps<{ stop: Stop; sideBySide: boolean }>()

const endpoint = stop.endpoint ?? '/graphql'
const languages = { query: queryLanguage(endpoint), variables: variablesLanguage() }
const example = {
  query: tighten(print(stop.document), 60),
  variables: tighten(JSON.stringify(stop.variables, null, 2), 60),
}
const query = remembered(`${stop.name} query`, example.query)
const variables = remembered(`${stop.name} variables`, example.variables)
const isEdited = computed(() => query.value !== example.query || variables.value !== example.variables)
const resets = ref(0)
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

/** Drops the answers, and any that are on their way, since they are to another query or another caller. */
function clear(): void {
  latest++
  running.value = false
  problem.value = ''
  answers.value = []
}

async function run(): Promise<void> {
  clear()
  const turn = latest
  running.value = true
  const result = await ask().catch((error: Error) => error)
  if (turn !== latest) return
  running.value = false
  problem.value = result instanceof Error ? result.message : ''
  answers.value = result instanceof Error ? [] : result
}

// An edited mutation may write, so only the button sends it.
const refresh = () => (isEdited.value && /\bmutation\b/.test(query.value) ? clear() : run())

function reset(): void {
  query.value = example.query
  variables.value = example.variables
  resets.value++
  run()
}

refresh()
watch([client, compares], refresh)
watch([query, variables], clear, { flush: 'sync' })
</script>

<template>
  <div :class="isWide ? 'stack comparison' : 'columns'">
    <form :key="resets" class="stack" @submit.prevent="run">
      <CodeEditor v-model="query" label="Query" :language="languages.query" @run="run" />
      <CodeEditor v-model="variables" label="Variables" :language="languages.variables" @run="run" />
      <div class="actions">
        <button type="submit" class="primary">Run</button>
        <span class="muted wide-only">Ctrl+Enter</span>
        <button v-if="isEdited" type="button" @click="reset">Reset</button>
        <label v-if="canCompare" class="compare"><input v-model="compares" type="checkbox"> Compare all callers</label>
      </div>
    </form>
    <section class="stack answers" aria-label="Result" :aria-busy="running">
      <p v-if="problem" class="error" role="alert">{{ problem }}</p>
      <p v-else-if="answers.length === 0" class="card padded muted waiting">
        {{ running ? 'Running…' : 'Choose Run to see the answer.' }}
      </p>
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
