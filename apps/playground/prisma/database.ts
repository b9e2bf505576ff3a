import { PrismaLibSql } from '@prisma/adapter-libsql'
import { noteSql } from '../src/database/trace.js'
import { PrismaClient } from './generated/client/client.js'

// An app of your own has `prisma migrate` for this. That downloads an engine, which the playground does without.
const SET_UP = [
  'CREATE TABLE Guide (id INTEGER PRIMARY KEY, city TEXT NOT NULL UNIQUE)',
  `CREATE TABLE Sight (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, year INTEGER NOT NULL, published BOOLEAN NOT NULL, editorNote TEXT,
    guideId INTEGER NOT NULL REFERENCES Guide (id)
  )`,
  "INSERT INTO Guide VALUES (1, 'Lisbon'), (2, 'Paris'), (3, 'Sydney')",
  `INSERT INTO Sight VALUES
    (1, 'Belém Tower', 1519, true, NULL, 1),
    (2, 'Santa Justa Lift', 1902, true, 'Mention the queue', 1),
    (3, 'Oceanarium', 1998, false, 'Needs a photo', 1),
    (4, 'Sainte-Chapelle', 1248, true, NULL, 2),
    (5, 'Eiffel Tower', 1889, true, NULL, 2),
    (6, 'Centre Pompidou', 1977, false, 'Check whether it is open', 2),
    (7, 'Harbour Bridge', 1932, true, NULL, 3),
    (8, 'Opera House', 1973, true, NULL, 3)`,
  'CREATE TABLE Agency (id INTEGER PRIMARY KEY, name TEXT NOT NULL, budget INTEGER NOT NULL)',
  `CREATE TABLE Staff (
    agencyId INTEGER NOT NULL REFERENCES Agency (id), account TEXT NOT NULL, role TEXT NOT NULL,
    PRIMARY KEY (agencyId, account)
  )`,
  `CREATE TABLE Tour (
    id INTEGER PRIMARY KEY, title TEXT NOT NULL, deletedAt DATETIME, agencyId INTEGER NOT NULL REFERENCES Agency (id)
  )`,
  "INSERT INTO Agency VALUES (1, 'Tram 28', 4000), (2, 'Left Bank', 9000), (3, 'Bondi', 6500)",
  `INSERT INTO Staff VALUES
    (1, 'traveller', 'owner'), (2, 'traveller', 'guide'), (2, 'admin', 'owner'), (3, 'admin', 'guide')`,
  `INSERT INTO Tour VALUES
    (1, 'Alfama', NULL, 1), (2, 'Sintra', '2024-01-01T00:00:00.000+00:00', 1), (3, 'Louvre', NULL, 2), (4, 'Manly', NULL, 3)`,
]

/** It is in memory, since the guidebook is only read. */
export const prisma = new PrismaClient({
  adapter: new PrismaLibSql({ url: ':memory:' }),
  log: [{ emit: 'event', level: 'query' }],
})

export async function openGuidebook(): Promise<void> {
  for (const statement of SET_UP) await prisma.$executeRawUnsafe(statement)
  prisma.$on('query', ({ query }) => noteSql(query))
}
