<script setup lang="ts">
import { autocompletion, closeBrackets } from '@codemirror/autocomplete'
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { bracketMatching, HighlightStyle, indentOnInput, syntaxHighlighting } from '@codemirror/language'
import type { Extension } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { onBeforeUnmount, onMounted, useTemplateRef } from 'vue'

const { label, language } = defineProps<{ label: string; language: Extension }>()
const text = defineModel<string>({ required: true })
const emit = defineEmits<{ run: [] }>()

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--sh-keyword)' },
  { tag: tags.string, color: 'var(--sh-string)' },
  { tag: tags.propertyName, color: 'var(--sh-property)' },
  { tag: [tags.number, tags.bool, tags.null, tags.atom, tags.variableName], color: 'var(--sh-class)' },
  { tag: tags.comment, color: 'var(--sh-comment)' },
])

function run(): boolean {
  emit('run')
  return true
}

const frame = useTemplateRef('frame')
let view: EditorView | undefined

// Tab is left to the browser, so that the keyboard can leave the editor.
onMounted(() => {
  view = new EditorView({
    parent: frame.value ?? undefined,
    doc: text.value,
    extensions: [
      keymap.of([{ key: 'Mod-Enter', run }, { key: 'Ctrl-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      [language, history(), autocompletion({ icons: false }), closeBrackets(), bracketMatching(), indentOnInput()],
      syntaxHighlighting(COLOURS),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) text.value = state.doc.toString()
      }),
    ],
  })
})
onBeforeUnmount(() => view?.destroy())
</script>

<template>
  <div class="card editor">
    <h2 class="bar">{{ label }}</h2>
    <div ref="frame"></div>
  </div>
</template>
