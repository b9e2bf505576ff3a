import { list, nonNull, queryField, stringArg, unionType } from 'nexus'
import { z } from 'zod'
import { City, Country, Language } from '../database/entities.js'

export const SearchResult = unionType({
  name: 'SearchResult',
  definition: (t) => t.members('Country', 'Language', 'City'),
})

export const search = queryField('search', {
  type: list(SearchResult),
  description: 'Up to five each of the countries, languages and largest cities whose name starts with the text.',
  auth: 'public',
  args: { text: nonNull(stringArg({ validate: z.string().trim().min(2).max(80) })) },
  // #region complexity
  complexity: ({ childComplexity }) => 100 + 15 * childComplexity,
  // #endregion
  async resolve(_root, { text }, { entities }) {
    const where = { name_startsWith: text }
    const found = await Promise.all([
      entities.find(Country, { where, first: 5, orderBy: ['name_ASC'] }),
      entities.find(Language, { where, first: 5, orderBy: ['name_ASC'] }),
      entities.find(City, { where, first: 5, orderBy: ['population_DESC'] }),
    ])
    return found.flat()
  },
})
