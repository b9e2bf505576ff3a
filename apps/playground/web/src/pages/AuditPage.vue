<script setup lang="ts">
import { useQuery } from '@urql/vue'
import { computed, ref } from 'vue'
import { AuthAuditDocument } from '../../../src/generated/operations.js'
import { messageOf } from '../client.js'

const { data, error } = useQuery({ query: AuthAuditDocument })
const onlyClosed = ref(true)
const fields = computed(() => data.value?.authAudit.filter(({ anonymous }) => !onlyClosed.value || anonymous !== 'yes'))
</script>

<template>
  <h1 tabindex="-1">Auth audit</h1>
  <p class="lead">
    <code>auditAuth(schema)</code> lists every field with the rule that holds for it. The playground commits this list,
    so a field that opens shows up in code review.
  </p>
  <p v-if="error" class="error" role="alert">{{ messageOf(error) }}</p>
  <template v-else>
    <label><input v-model="onlyClosed" type="checkbox"> Hide the fields that anyone can read</label>
    <table>
      <thead>
        <tr>
          <th scope="col" class="coordinate">Field</th>
          <th scope="col">Rule</th>
          <th scope="col" class="wide-only">From</th>
          <th scope="col">Anonymous</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="field in fields" :key="field.coordinate">
          <td><code>{{ field.coordinate }}</code></td>
          <td>
            {{ field.sources.length > 0 ? field.rule : 'that of its object' }}
            <div v-for="input in field.inputs" :key="input" class="muted">{{ input }}</div>
          </td>
          <td class="muted wide-only">{{ field.sources.join(', ') }}</td>
          <td>{{ field.anonymous }}</td>
        </tr>
      </tbody>
    </table>
  </template>
</template>
