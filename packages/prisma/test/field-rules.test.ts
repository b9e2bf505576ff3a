import { testExamples } from '@nexuskit/test-kit/programs'
import { FIELDS, fieldRulesSuite } from '../../crud/test/conformance/field-rules.js'
import { modelType } from '../src/index.js'
import { eachDatabase } from './_api.js'
import { TARGETS } from './_database.js'
import { generated, generatedFiles } from './_project.js'

const models = () => `
model Project {
  id    Int    @id
  name  String
  tasks Task[]
}
model Task {
  id        Int      @id
  title     String
  cost      Int
  projectId Int?
  project   Project? @relation(fields: [projectId], references: [id])
}
model Invite {
  org   String
  email String
  @@id([org, email])
}`

const MODELS = Object.keys(FIELDS)

function typeOf(model, { fields, more = [], ...config }) {
  function definition(t) {
    for (const name of FIELDS[model]) t.model[name](fields[name])
    if (model === 'Project') t.model.tasksAggregate(fields.tasksAggregate)
    for (const [name, options] of more) t.model[name](options)
  }
  return modelType(model, { ...config, definition })
}

// Guards decide before any statement runs, so one database will do.
eachDatabase(
  (db) => {
    const table = (model) => db.prisma[model.toLowerCase()]
    fieldRulesSuite({
      api: (configs, options) =>
        db.api(
          MODELS.map((model) => typeOf(model, configs[model])),
          options,
        ),
      fill: (rows) =>
        db.prisma.$transaction([
          ...MODELS.toReversed().map((model) => table(model).deleteMany()),
          ...MODELS.map((model) => table(model).createMany({ data: rows[model] })),
        ]),
      stored: (model) => table(model).findMany({ orderBy: { id: 'asc' } }),
      is: (column, value) => `{ ${column}: { equals: ${value} } }`,
      above: (column, value) => `{ ${column}: { gt: ${value} } }`,
      desc: (column) => `{ ${column}: desc }`,
      set: (value) => `{ set: ${value} }`,
      some: (relation, where) => `{ ${relation}: { some: ${where} } }`,
      list: { filtering: true, ordering: true },
    })
  },
  { models, targets: TARGETS.slice(0, 1) },
)

testExamples('../../docs/field-rules.md', { files: generatedFiles(await generated(models(), 'sqlite')) })
