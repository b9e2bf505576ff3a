// Each column type that an ORM supports on each database, with values that are close to each other or at its limits.
//
// `prisma` is the field's type in a Prisma schema, and `typeorm` the column's options. A type that lacks one is not
// supported by that ORM. The `values` are SQL. The flags say where a database or an ORM itself falls short:
//
//   isNoKey      the database takes no primary key of it, or the ORM cannot name a row by it
//   isUnordered  a walk gives each row once, but not in the order of ORDER BY
//   isLossy      the ORM shows two values alike, so it is tried as no filter or key. `rust` is Prisma 6's own engine
//   hasNoFilter  the ORM shows a value without the zone that it compares it in
const quoted = (...texts) => texts.map((text) => `'${text}'`)
const type = (sql, prisma, typeorm, values, flags) => ({
  sql,
  prisma,
  typeorm: typeof typeorm === 'string' ? { type: typeorm } : typeorm,
  values,
  ...flags,
})

const WORDS = quoted('a', 'B', 'ab', "it''s", '%_')
const LONG = ['b', 'a', 'c', 'aa'].map((end) => `'${'x'.repeat(1100)}${end}'`)
const BIG = ['9007199254740993', '9007199254740992', '-900719925474099301', '9007199254740994']
const DOUBLES = ['0.1', '0.30000000000000004', '0.3', '1e100']
const ROUNDED = { isLossy: ['rust'] }
const DAYS = quoted('2024-02-29', '1969-12-31', '2024-03-01')
const MICROSECONDS = ['10:00:00.123456', '10:00:00.123', '10:00:00.123457', '23:59:59.999999', '00:00:00']
const MOMENTS = quoted(...MICROSECONDS.map((time) => `2024-07-01 ${time}`))
const MILLISECONDS = quoted('2024-07-01 10:00:00.123', '2024-07-01 10:00:00.124', '1999-12-31 23:59:59')
const LABELS = ['small', 'large', 'medium']
const UUIDS = quoted(...['f', '0', 'a'].map((digit) => `${digit}23e4567-e89b-12d3-a456-426614174000`))

export const COLUMN_TYPES = {
  postgres: {
    small: type('smallint', 'Int @db.SmallInt', 'smallint', ['-32768', '0', '32767']),
    int: type('integer', 'Int', 'integer', ['2147483647', '-1', '10', '9']),
    big: type('bigint', 'BigInt', 'bigint', BIG),
    real: type('real', 'Float @db.Real', 'real', ['0.1', '0.10000001', '-1e30', '16777216'], ROUNDED),
    double: type('double precision', 'Float', 'double precision', DOUBLES, ROUNDED),
    decimal: type('numeric(40, 20)', 'Decimal @db.Decimal(40, 20)', 'numeric', [
      '1.00000000000000000001',
      '1',
      '-0.5',
      '10',
    ]),
    money: type('money', 'Decimal @db.Money', 'money', quoted('1.50', '10.00', '9.99')),
    flag: type('boolean', 'Boolean', 'boolean', ['true', 'false']),
    text: type('text', 'String', 'text', WORDS),
    long: type('text', 'String', 'text', LONG),
    varchar: type('varchar(9)', 'String @db.VarChar(9)', 'varchar', WORDS),
    char: type('char(5)', 'String @db.Char(5)', 'char', WORDS),
    citext: type('citext', 'String @db.Citext', 'citext', WORDS),
    uuid: type('uuid', 'String @db.Uuid', 'uuid', UUIDS),
    inet: type('inet', 'String @db.Inet', 'inet', quoted('10.0.0.2', '10.0.0.10', '::1', '9.0.0.0/8')),
    cidr: type('cidr', undefined, 'cidr', quoted('10.0.0.0/8', '9.0.0.0/8', '10.0.0.0/16')),
    mac: type('macaddr', undefined, 'macaddr', quoted('08:00:2b:01:02:03', 'ff:00:2b:01:02:03')),
    bits: type('bit(3)', 'String @db.Bit(3)', { type: 'bit', length: 3 }, quoted('101', '001', '110')),
    varbits: type('varbit', 'String @db.VarBit', 'varbit', quoted('1', '10', '01', '0')),
    bytes: type('bytea', 'Bytes', 'bytea', quoted('\\xff', '\\x0001', '\\x00', '\\x5c')),
    size: type('"Size"', 'Size', { type: 'enum', enum: LABELS }, quoted(...LABELS)),
    day: type('date', 'DateTime @db.Date', 'date', DAYS),
    stamp: type('timestamp(3)', 'DateTime', 'timestamp', MILLISECONDS),
    fine: type('timestamp(6)', 'DateTime @db.Timestamp(6)', 'timestamp', MOMENTS),
    zoned: type('timestamptz(6)', 'DateTime @db.Timestamptz(6)', 'timestamptz', MOMENTS),
    // In Berlin, the first and the last of these are both half past two.
    autumn: type(
      'timestamptz(3)',
      'DateTime @db.Timestamptz(3)',
      'timestamptz',
      quoted('2024-10-27 00:30Z', '2024-10-27 01:10Z', '2024-10-27 00:50Z', '2024-10-27 01:30Z'),
      { isLossy: ['prisma'] },
    ),
    summer: type('timestamptz(3)', 'DateTime @db.Timestamptz(3)', 'timestamptz', MILLISECONDS),
    time: type('time(6)', 'DateTime @db.Time(6)', 'time', quoted(...MICROSECONDS)),
    timetz: type(
      'timetz',
      'DateTime @db.Timetz(6)',
      'timetz',
      quoted('10:00:00.123456+02', '09:30:00+00', '10:00:00-05'),
      {
        hasNoFilter: ['prisma'],
      },
    ),
  },
  mysql: {
    tiny: type('tinyint', 'Int @db.TinyInt', 'tinyint', ['-128', '0', '127']),
    medium: type('mediumint', 'Int @db.MediumInt', 'mediumint', ['-8388608', '10', '9']),
    int: type('int', 'Int', 'int', ['2147483647', '-1', '10', '9']),
    big: type('bigint', 'BigInt', 'bigint', BIG),
    huge: type('bigint unsigned', 'BigInt @db.UnsignedBigInt', { type: 'bigint', unsigned: true }, [
      '9007199254740993',
      '0',
      '9007199254740992',
    ]),
    year: type('year', 'Int @db.Year', 'year', ['2024', '1901', '1999']),
    float: type('float', 'Float @db.Float', 'float', ['0.1', '0.25', '-1e30', '1.1'], {
      ...ROUNDED,
      isNoKey: ['prisma', 'typeorm'],
    }),
    double: type('double', 'Float', 'double', DOUBLES, ROUNDED),
    decimal: type('decimal(40, 20)', 'Decimal @db.Decimal(40, 20)', 'decimal', [
      '1.00000000000000000001',
      '1',
      '-0.5',
      '10',
    ]),
    flag: type('boolean', 'Boolean', 'boolean', ['true', 'false']),
    bit: type('bit(1)', 'Boolean @db.Bit(1)', undefined, ['1', '0']),
    varchar: type('varchar(191)', 'String', 'varchar', WORDS),
    char: type('char(5)', 'String @db.Char(5)', 'char', WORDS),
    wide: type(
      'varchar(700)',
      'String @db.VarChar(700)',
      { type: 'varchar', length: 700 },
      ['b', 'a', 'c'].map((end) => `'${'é'.repeat(600)}${end}'`),
      { isUnordered: true },
    ),
    long: type('text', 'String @db.Text', 'text', LONG, { isNoKey: ['prisma', 'typeorm'], isUnordered: true }),
    bytes: type('varbinary(9)', 'Bytes @db.VarBinary(9)', 'varbinary', ["x'ff'", "x'0001'", "x'00'", "x'5c'"]),
    blob: type('blob', 'Bytes @db.Blob', 'blob', ["x'ff'", "x'0001'", "x'00'"], { isNoKey: ['prisma', 'typeorm'] }),
    size: type(`enum(${quoted(...LABELS)})`, 'Size', { type: 'enum', enum: LABELS }, quoted(...LABELS)),
    day: type('date', 'DateTime @db.Date', 'date', DAYS),
    stamp: type('datetime(3)', 'DateTime', 'datetime', MILLISECONDS),
    fine: type('datetime(6)', 'DateTime @db.DateTime(6)', 'datetime', MOMENTS),
    zoned: type('timestamp(6)', 'DateTime @db.Timestamp(6)', 'timestamp', MOMENTS),
    time: type('time(6)', 'DateTime @db.Time(6)', 'time', quoted(...MICROSECONDS)),
  },
  sqlite: {
    int: type('INT', 'Int', 'integer', ['2147483647', '-1', '10', '9']),
    big: type('BIGINT', 'BigInt', 'bigint', BIG),
    double: type('REAL', 'Float', 'real', DOUBLES),
    decimal: type('DECIMAL', 'Decimal', 'decimal', ['1.01', '1', '-0.5', '10']),
    flag: type('BOOLEAN', 'Boolean', 'boolean', ['1', '0']),
    text: type('TEXT', 'String', 'text', WORDS),
    long: type('TEXT', 'String', 'text', LONG),
    bytes: type('BLOB', 'Bytes', 'blob', ["x'ff'", "x'0001'", "x'00'", "x'5c'"]),
    size: type('TEXT', 'Size', { type: 'simple-enum', enum: LABELS.toSorted() }, quoted(...LABELS)),
    day: type('DATE', undefined, 'date', DAYS),
    time: type('TIME', undefined, 'time', quoted(...MICROSECONDS)),
    current: type(
      'DATETIME',
      'DateTime',
      'datetime',
      quoted('2024-01-01 01:00:00', '2024-01-01 00:00:00', '2024-01-02 00:00:00'),
    ),
    iso: type(
      'DATETIME',
      'DateTime',
      'datetime',
      quoted('2024-01-01T01:00:00.000+00:00', '2024-01-01T00:59:59.999+00:00'),
    ),
    mixed: type(
      'DATETIME',
      'DateTime',
      'datetime',
      quoted(
        '2024-01-01 03:00:00',
        '2024-01-01T02:00:00.000+00:00',
        '2024-01-01T01:00:00.5Z',
        '2024-01-01 04:00:00.123456',
      ),
      { isUnordered: true },
    ),
  },
}

export { LABELS }
