import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm'

/** Letters that Unicode does not take apart into a plain one and a mark. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
}

/**
 * A name as it is searched: in small letters, with no accents or apostrophes, and with a space for a hyphen. It is
 * stored in the column `searchName`, so a change here needs a migration that fills that again.
 */
export function searchNameOf(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'`‘’ʻʼ]/gu, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN[letter] ?? letter)
    .replace(/[\s\p{Pd}]+/gu, ' ')
}

/** Keeps the rows whose name starts with the text. It is a range, which both databases find in the index. */
export function nameStartsWith(
  text: string,
): <Row extends ObjectLiteral>(query: SelectQueryBuilder<Row>) => SelectQueryBuilder<Row> {
  const start = searchNameOf(text)
  return (query) =>
    query.andWhere(`${query.alias}.searchName BETWEEN :searchFrom AND :searchTo`, {
      searchFrom: start,
      // Text of nothing but marks starts no name.
      searchTo: start && `${start}\u{10ffff}`,
    })
}
