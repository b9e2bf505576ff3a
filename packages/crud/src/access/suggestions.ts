import { core } from 'nexus'

export function didYouMean(name: string, known: Iterable<string>, otherwise = 'Correct it or remove it.'): string {
  const [nearest] = core.suggestionList(name, [...known])
  return nearest ? `Did you mean ${nearest}?` : otherwise
}
