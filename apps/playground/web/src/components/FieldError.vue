<script setup lang="ts">
defineProps<{ id: string; message: string | undefined }>()
</script>

<template>
  <p :id="id" class="error" aria-live="polite">{{ message }}</p>
</template>
