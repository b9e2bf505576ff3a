import { BatchedField, classTypes, Field, Float, Int, ObjectType, Public, Resolver } from '@nexuskit/classes'
import { runRead } from '@nexuskit/typeorm'
import { dataSource } from '../database/data-source.js'
import { City, type Country } from '../database/entities.js'

// #region classes
@Public()
@ObjectType({ description: "The sum of a country's cities of 1,000 people or more." })
class Census {
  countryCode!: string

  @Field(() => Int)
  cities!: number

  @Field(() => Int)
  people!: number

  @Field(() => Float)
  get averageSize(): number {
    return Math.round(this.people / this.cities)
  }
}

@Resolver(() => 'Country')
class CountryResolver {
  @BatchedField(() => Census, {
    nullable: true,
    complexity: 10,
    key: (country: Country) => country.code,
    by: (census: Census) => census.countryCode,
  })
  census(codes: string[]): Promise<Census[]> {
    return takeCensus(codes)
  }
}

export const censusTypes = classTypes([CountryResolver])
// #endregion

async function takeCensus(codes: string[]): Promise<Census[]> {
  const rows = await runRead(dataSource, (manager) =>
    manager
      .createQueryBuilder(City, 'city')
      .select('city.countryCode', 'code')
      .addSelect('COUNT(*)', 'cities')
      .addSelect('SUM(city.population)', 'people')
      .where('city.countryCode IN (:...codes)', { codes })
      .groupBy('city.countryCode')
      .getRawMany<{ code: string; cities: number | string; people: number | string }>(),
  )
  // PostgreSQL gives its sums as text.
  return rows.map(({ code, cities, people }) =>
    Object.assign(new Census(), { countryCode: code, cities: Number(cities), people: Number(people) }),
  )
}
