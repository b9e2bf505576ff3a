// A released migration never changes. To change a table, change its entity and add a migration to the list.
import {
  type MigrationInterface,
  type QueryRunner,
  Table,
  type TableColumnOptions,
  type TableForeignKeyOptions,
  TableIndex,
  type TableOptions,
} from 'typeorm'
import { searchNameOf } from './search-name.js'

class CreateAtlas implements MigrationInterface {
  readonly name = 'CreateAtlas1797811200000'

  async up(runner: QueryRunner): Promise<void> {
    for (const table of this.tables(runner)) await runner.createTable(new Table(table))
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const { name } of this.tables(runner).reverse()) await runner.dropTable(name)
  }

  private tables({ dataSource }: QueryRunner): TableOptions[] {
    const isPostgres = dataSource.options.type === 'postgres'
    const of = (type: string) => (name: string) => ({ name, type })
    const [text, integer, real] = [of('varchar'), of('integer'), of('double precision')]
    const uuid = of(isPostgres ? 'uuid' : 'varchar')
    const flag = (name: string): TableColumnOptions => ({ name, type: 'boolean', default: isPostgres ? 'false' : '0' })
    const key = (column: TableColumnOptions): TableColumnOptions => ({ ...column, isPrimary: true })
    const id = key({ ...uuid('id'), ...(isPostgres && { default: 'gen_random_uuid()' }) })
    const refer = (column: string, table: string, target: string, actions = {}): TableForeignKeyOptions => ({
      columnNames: [column],
      referencedTableName: table,
      referencedColumnNames: [target],
      ...actions,
    })
    const junction = (name: string, ...sides: [TableColumnOptions, string, string][]): TableOptions => ({
      name,
      columns: sides.map(([column]) => key(column)),
      indices: sides.map(([column]) => ({ columnNames: [column.name] })),
      foreignKeys: sides.map(([column, table, target]) =>
        refer(column.name, table, target, { onDelete: 'CASCADE', onUpdate: 'CASCADE' }),
      ),
    })

    return [
      { name: 'continents', columns: [key(text('code')), text('name')] },
      { name: 'languages', columns: [key(text('code')), text('name'), text('nativeName')] },
      {
        name: 'countries',
        columns: [key(text('code')), text('name'), text('nativeName'), text('continentCode')],
        foreignKeys: [refer('continentCode', 'continents', 'code')],
      },
      junction(
        'country_languages',
        [text('countriesCode'), 'countries', 'code'],
        [text('languagesCode'), 'languages', 'code'],
      ),
      {
        name: 'cities',
        columns: [
          key(integer('id')),
          text('name'),
          integer('population'),
          real('latitude'),
          real('longitude'),
          flag('isCapital'),
          text('countryCode'),
        ],
        indices: [
          { columnNames: ['population', 'id'] },
          { columnNames: ['name', 'id'] },
          { columnNames: ['countryCode', 'population'] },
        ],
        foreignKeys: [refer('countryCode', 'countries', 'code')],
      },
      {
        name: 'users',
        columns: [id, text('email'), text('name'), { ...text('passwordHash'), isNullable: true }, flag('isAdmin')],
        uniques: [{ columnNames: ['email'] }],
      },
      {
        name: 'trips',
        columns: [
          id,
          text('title'),
          { name: 'startsOn', type: 'date' },
          flag('featured'),
          { name: 'createdAt', type: isPostgres ? 'timestamptz' : 'datetime' },
          uuid('ownerId'),
        ],
        indices: [{ columnNames: ['ownerId'] }],
        foreignKeys: [refer('ownerId', 'users', 'id', { onDelete: 'CASCADE' })],
      },
      junction('trip_cities', [uuid('tripsId'), 'trips', 'id'], [integer('citiesId'), 'cities', 'id']),
    ]
  }
}

class AddSearchNames implements MigrationInterface {
  readonly name = 'AddSearchNames1797984000000'
  private readonly tables = ['countries', 'languages', 'cities']

  // On SQLite, `addColumn` drops the table and makes it again, which would take each trip's cities with it.
  async up(runner: QueryRunner): Promise<void> {
    const isPostgres = runner.dataSource.options.type === 'postgres'
    const collation = isPostgres ? 'COLLATE "C"' : ''
    for (const table of this.tables) {
      await runner.query(`ALTER TABLE ${table} ADD COLUMN "searchName" varchar ${collation} NOT NULL DEFAULT ''`)
      await this.fill(runner, table)
      await runner.createIndex(table, new TableIndex({ columnNames: ['searchName'] }))
      if (isPostgres) await runner.query(`ANALYZE ${table}`)
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const table of this.tables) {
      await runner.dropIndex(table, runner.dataSource.namingStrategy.indexName(table, ['searchName']))
      await runner.query(`ALTER TABLE ${table} DROP COLUMN "searchName"`)
    }
  }

  private async fill(runner: QueryRunner, table: string): Promise<void> {
    const CHUNK = 10_000
    const rows: { name: string }[] = await runner.query(`SELECT DISTINCT name FROM ${table}`)
    const parameter = (index: number): string => runner.dataSource.driver.createParameter('', index)
    for (let start = 0; start < rows.length; start += CHUNK) {
      const pairs = rows.slice(start, start + CHUNK).map(({ name }) => [name, searchNameOf(name)])
      const values = pairs.map((_, i) => `(${parameter(2 * i)}, ${parameter(2 * i + 1)})`)
      await runner.query(
        `WITH pairs (name, plain) AS (VALUES ${values.join()})
         UPDATE ${table} SET "searchName" = pairs.plain FROM pairs WHERE pairs.name = ${table}.name`,
        pairs.flat(),
      )
    }
  }
}

export const migrations = [CreateAtlas, AddSearchNames]
