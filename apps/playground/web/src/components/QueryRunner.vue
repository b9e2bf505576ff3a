<script setup lang="ts">
import { type AnyVariables, createRequest } from '@urql/vue'
import { getOperationAST, parse, print } from 'graphql'
import { ref, shallowRef, watch } from 'vue'
import type { Stop } from '../../../src/tour/stops.js'
import { client, messageOf } from '../client.js'
import CodeBlock from './CodeBlock.vue'

interface Outcome {
  json: string
  cost: number | undefined
  milliseconds: number
  /** Absent in production. */
  sql: string[] | undefined
}

const { stop } = defineProps<{ stop: Stop }>()

const query = ref(print(stop.document))
const variables = ref(JSON.stringify(stop.variables, null, 2))
const outcome = shallowRef<Outcome>()
const problem = ref('')
const running = ref(false)
let latest = 0

function readVariables(): AnyVariables {
  try {
    return JSON.parse(variables.value.trim() || '{}')
  } catch {
    throw new Error('The variables are not JSON.')
  }
}

async function send(): Promise<Outcome> {
  const document = parse(query.value)
  const kind = getOperationAST(document)?.operation
  if (kind !== 'query' && kind !== 'mutation') throw new Error('Write one query or one mutation.')
  const operation = client.value.createRequestOperation(kind, createRequest(document, readVariables()))
  const started = performance.now()
  const { data, error, extensions } = await client.value.executeRequestOperation(operation)
  if (error?.networkError) throw new Error(messageOf(error))
  const errors = error?.graphQLErrors.map(({ message, path, extensions }) => ({ message, path, extensions }))
  return {
    json: JSON.stringify({ errors, data }, null, 2),
    cost: extensions?.cost?.complexity,
    milliseconds: Math.round(performance.now() - started),
    sql: extensions?.sql,
  }
}

async function run(): Promise<void> {
  const turn = ++latest
  running.value = true
  const result = await send().catch((error: Error) => error)
  if (turn !== latest) return
  running.value = false
  problem.value = result instanceof Error ? result.message : ''
  outcome.value = result instanceof Error ? undefined : result
}

run()
// A mutation may have been edited into one that writes, so only the button sends it again.
watch(client, () => /\bmutation\b/.test(query.value) || run())
</script>

<template>
  <div class="columns">
    <form @submit.prevent="run" @keydown.ctrl.enter="run" @keydown.meta.enter="run">
      <label for="query">Query</label>
      <textarea
        id="query"
        v-model="query"
        :rows="Math.min(query.split('\n').length, 22)"
        spellcheck="false"
        wrap="off"
      />
      <label for="variables">Variables</label>
      <textarea id="variables" v-model="variables" :rows="variables.split('\n').length" spellcheck="false" wrap="off" />
      <p><button type="submit" class="primary">Run</button> <span class="muted">or Ctrl+Enter</span></p>
    </form>
    <section aria-labelledby="result" :aria-busy="running">
      <h2 id="result">Result</h2>
      <p v-if="problem" class="error" role="alert">{{ problem }}</p>
      <p class="facts" role="status">
        <template v-if="outcome">
          <span>Cost <b>{{ outcome.cost?.toLocaleString() ?? 'none' }}</b></span>
          <span>Time <b>{{ outcome.milliseconds }} ms</b></span>
          <span v-if="outcome.sql">SQL statements <b>{{ outcome.sql.length }}</b></span>
        </template>
      </p>
      <CodeBlock v-if="outcome" :code="outcome.json" lang="json" label="Response" />
      <details v-if="outcome?.sql?.length">
        <summary>Show the SQL</summary>
        <CodeBlock class="wrapped" :code="outcome.sql.join(';\n\n')" lang="sql" label="SQL" />
      </details>
    </section>
  </div>
</template>
