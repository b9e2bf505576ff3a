import { vi } from 'vitest'

/** The warnings that `work` causes, each as `CODE message`. */
export async function warningsOf(work) {
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  try {
    await work()
    return spy.mock.calls.map(([message, options]) => `${options?.code} ${message}`)
  } finally {
    spy.mockRestore()
  }
}
