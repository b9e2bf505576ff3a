import { list, nonNull, queryField, stringArg, unionType } from 'nexus'
import { City, Country, Language } from '../database/entities.js'
import { nameStartsWith } from '../database/search-name.js'
import { searchText } from './rules.js'

export const SearchResult = unionType({
  name: 'SearchResult',
  definition: (t) => t.members('Country', 'Language', 'City'),
})

export const search = queryField('search', {
  type: list(SearchResult),
  description:
    'Up to five each of the countries, languages and largest cities whose name starts with the text, in any case and with or without accents.',
  auth: 'public',
  args: { text: nonNull(stringArg({ validate: searchText.min(2) })) },
  // #region complexity
  complexity: ({ childComplexity }) => 100 + 15 * childComplexity,
  // #endregion
  async resolve(_root, { text }, { entities }) {
    const query = nameStartsWith(text)
    const found = await Promise.all([
      entities.find(Country, { query, first: 5, orderBy: ['name_ASC'] }),
      entities.find(Language, { query, first: 5, orderBy: ['name_ASC'] }),
      entities.find(City, { query, first: 5, orderBy: ['population_DESC'] }),
    ])
    return found.flat()
  },
})
