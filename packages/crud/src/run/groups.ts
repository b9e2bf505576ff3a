// Reads a page of groups, within the operation's budget.
import type { MaybePromise } from '@nexuskit/core'
import { type Key, keyText } from '../model/values.js'
import type { Group, Grouping } from '../query/grouping.js'
import type { Aggregate } from '../query/read.js'
import type { Figures, Listing } from './listing.js'

/** One group, as its resolvers get it. */
export interface GroupRow extends Figures {
  readonly key: Group['key']
}

const indexOf = (figures: readonly Aggregate[], { of, column }: Aggregate): number =>
  figures.findIndex((each) => each.of === of && each.column === column)

const textOf = ({ key }: Pick<Group, 'key'>): string => keyText(key.map((value) => value !== null && keyText([value])))

/** The figures of `grouping` come with the groups. Any that a resolver asks for later share one more statement. */
export async function readGroups(listing: Listing, grouping: Grouping): Promise<GroupRow[]> {
  const { reader, call, listed } = listing
  const { info } = call
  const { model, narrowing } = listed
  const choice = { model, filter: listed.filter(), narrowing }
  const [session, budget] = [reader.session(call), reader.budget(info)]
  const [groups = []] = (await budget.read({ wanted: grouping.limit, spare: 0 }, info, async (most) => [
    await session.groupBy(choice, most === undefined ? grouping : { ...grouping, limit: most + 1 }),
  ])) as Group[][]
  budget.spend(groups.length, info)

  const prepare = () => async (wanted: Key[]) => {
    const figures = wanted.map(([of, at]) => ({ of, column: model.columns[at as number] }) as Aggregate)
    const found = await session.groupBy(choice, { ...grouping, figures })
    return figures.map((_, at) => new Map(found.map((group) => [textOf(group), group.figures[at]])))
  }
  async function readLate(group: Group, { of, column }: Aggregate): Promise<unknown> {
    const batch = { group: ['groups', reader.idOf(groups)], prepare }
    const values = await reader.batch(info, batch, [of, column ? model.columns.indexOf(column) : -1])
    return values.get(textOf(group)) ?? (column ? null : 0)
  }
  return groups.map((group) => ({
    key: group.key,
    figure(figure): MaybePromise<unknown> {
      const index = indexOf(grouping.figures, figure)
      return index < 0 ? readLate(group, figure) : group.figures[index]
    },
  }))
}
