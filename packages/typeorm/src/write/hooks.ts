// Whether TypeORM would run a listener or a subscriber of the user's.
import type { Hook } from '@nexuskit/crud'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import type { Model } from '../model/types.js'

/** `save` and `remove` load the rows first. */
const EVENTS: Record<Hook, readonly string[]> = {
  read: ['afterLoad'],
  insert: ['beforeInsert', 'afterInsert'],
  update: ['afterLoad', 'beforeUpdate', 'afterUpdate'],
  remove: ['afterLoad', 'beforeRemove', 'afterRemove', 'beforeSoftRemove', 'afterSoftRemove'],
  restore: ['afterLoad', 'beforeRecover', 'afterRecover'],
  link: ['beforeInsert', 'afterInsert', 'beforeRemove', 'afterRemove'],
}

function listensTo(subscriber: EntitySubscriberInterface, target: unknown): boolean {
  const subject: unknown = subscriber.listenTo?.()
  if (!subject || subject === Object || subject === target) return true
  return typeof subject === 'function' && typeof target === 'function' && target.prototype instanceof subject
}

export function hasHooks({ subscribers }: DataSource, model: Model, hook: Hook): boolean {
  const events = EVENTS[hook]
  const subscribed = subscribers.filter((subscriber) => events.some((event) => event in subscriber))
  if (hook === 'link') return subscribed.some((subscriber) => listensTo(subscriber, undefined))
  const models = new Set([model])
  for (const each of models) for (const variant of each.variants) models.add(variant)
  return [...models].some(
    ({ meta }) =>
      meta.listeners.some(({ type }) =>
        events.includes(type.replace(/-(.)/g, (_, initial) => initial.toUpperCase())),
      ) || subscribed.some((subscriber) => listensTo(subscriber, meta.target)),
  )
}
