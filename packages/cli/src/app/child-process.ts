// The app is loaded in a process of its own. So its logs stay out of the report, and its timers and handlers cannot
// keep the command from ending.
import { fork } from 'node:child_process'
import { once } from 'node:events'
import type { CheckRequest } from '../arguments.js'
import { type Report, UsageError } from '../finding.js'
import { loadFailure, OWN_FILE_FIX } from './load-failure.js'

const LOAD_SECONDS = 120

export const IS_CHILD = process.env.NEXUSKIT_CHECK === '1' && process.send !== undefined

type Answer = { loaded: true } | { report: Report } | { usage: string } | { crash: string }

export function checkInChild(program: string, request: CheckRequest): Promise<Report> {
  const child = fork(program, [], { stdio: ['ignore', 2, 2, 'ipc'], env: { ...process.env, NEXUSKIT_CHECK: '1' } })
  let timer: NodeJS.Timeout
  const answered = new Promise<Report>((resolve, reject) => {
    const tooLong = `It took more than ${LOAD_SECONDS} seconds.`
    timer = setTimeout(() => resolve(loadFailure(tooLong, OWN_FILE_FIX)), LOAD_SECONDS * 1000)
    child.on('error', reject)
    child.on('close', (status, signal) => {
      const reason = status === 0 ? 'It waits for something that never happens.' : `It crashed (${signal ?? status}).`
      resolve(loadFailure(reason, OWN_FILE_FIX))
    })
    child.on('message', (answer: Answer) => {
      if ('loaded' in answer) clearTimeout(timer)
      else if ('report' in answer) resolve(answer.report)
      else reject('usage' in answer ? new UsageError(answer.usage) : new Error(answer.crash))
    })
    child.send(request)
  })
  return answered.finally(() => {
    clearTimeout(timer)
    child.kill('SIGKILL')
  })
}

export async function serveParent(): Promise<void> {
  const [request] = (await once(process, 'message')) as [CheckRequest]
  const send = (process.send as (answer: Answer) => void).bind(process)
  // An app that finds this takes its parent for a process manager, and talks to it.
  process.send = undefined
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
  process.channel?.unref()
  try {
    const { loadAndCheck } = await import('./load-and-check.js')
    send({ report: await loadAndCheck(request, () => send({ loaded: true })) })
  } catch (error) {
    send(error instanceof UsageError ? { usage: error.message } : { crash: (error as Error).stack ?? String(error) })
  }
}
