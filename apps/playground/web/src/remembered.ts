import { type Ref, ref, watch } from 'vue'

/** A text that outlasts Back and a reload, until the tab is closed. */
export function remembered(key: string, initial: string): Ref<string> {
  const value = ref(withStorage((storage) => storage.getItem(key)) ?? initial)
  watch(value, (text) =>
    withStorage((storage) => (text === initial ? storage.removeItem(key) : storage.setItem(key, text))),
  )
  return value
}

/** A browser may refuse storage, and the tour then works without it. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}
