import { randomUUID } from 'node:crypto'

/** What one operation did. It is logged as one line when the operation ends. */
export class Journal {
  readonly operationId: string = randomUUID()
  private readonly actions: string[] = []

  constructor(private readonly user: string | undefined) {}

  add(action: string): void {
    this.actions.push(action)
  }

  flush(): void {
    const { operationId, user, actions } = this
    if (actions.length > 0) console.log(JSON.stringify({ operationId, user, actions }))
  }
}
