<script setup lang="ts">
import { print } from 'graphql'
import { ref } from 'vue'
import { LiveTripsDocument } from '../../../src/generated/operations.js'
import { SOURCES } from '../../../src/generated/sources.js'
import { isDemo } from '../client.js'
import CodeBlock from '../components/CodeBlock.vue'
import LiveTrips from '../components/LiveTrips.vue'

const hasAccounts = ref<boolean>()
isDemo.then((answer) => (hasAccounts.value = answer))
</script>

<template>
  <h1 tabindex="-1">Live trips</h1>
  <p class="lead">
    Two callers have the same subscription open, and each gets the trips in their own scope. Save a trip as the
    traveller, and both lists change. Save one as the admin, and the traveller gets no event.
  </p>
  <div class="stack">
    <div v-if="hasAccounts" class="columns">
      <LiveTrips caller="traveller" title="What the traveller sees" />
      <LiveTrips caller="admin" title="What the admin sees" />
    </div>
    <p v-else-if="hasAccounts === false" class="hint">
      The lists need the demo accounts, which this server does not offer.
    </p>
    <div class="columns">
      <div class="stack">
        <h2 class="section-title">The subscription</h2>
        <div class="card"><CodeBlock :code="print(LiveTripsDocument)" lang="javascript" label="Subscription" /></div>
      </div>
      <div class="stack">
        <h2 class="section-title">The source behind it</h2>
        <figure v-for="{ file, line, code } in SOURCES.live" :key="file + line" class="card">
          <figcaption class="bar file">{{ file }}:{{ line }}</figcaption>
          <CodeBlock :code="code" lang="typescript" :label="`Source: ${file}, line ${line}`" />
        </figure>
      </div>
    </div>
  </div>
</template>
