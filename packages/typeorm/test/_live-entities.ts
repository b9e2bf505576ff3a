import { EntitySchema } from 'typeorm'

const id = { type: Number, primary: true }
const text = { type: String }
const parent = (target, inverseSide, onDelete) => ({
  type: 'many-to-one',
  target,
  inverseSide,
  onDelete,
  joinColumn: { name: `${target.toLowerCase()}Id` },
})
const children = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide })

/** Its text is in a private field, which a copy of the row must get too. */
class Note {
  #text
  get text() {
    return this.#text
  }
  set text(value) {
    this.#text = value
  }
}

const SCHEMAS = {
  Org: {
    columns: { id, name: text },
    relations: { members: children('Member', 'org'), teams: children('Team', 'org') },
  },
  Member: { columns: { orgId: id, who: { ...text, primary: true } }, relations: { org: parent('Org', 'members') } },
  Person: {
    columns: { id: { ...text, primary: true } },
    relations: { teams: { type: 'many-to-many', target: 'Team', inverseSide: 'owners' } },
  },
  Team: {
    columns: { id, orgId: { type: Number }, name: text },
    relations: {
      org: parent('Org', 'teams'),
      tasks: children('Task', 'team'),
      owners: { type: 'many-to-many', target: 'Person', inverseSide: 'teams', joinTable: true },
    },
  },
  Task: {
    columns: { id, teamId: { type: Number }, title: text },
    relations: { team: parent('Team', 'tasks', 'CASCADE') },
  },
  Note: {
    target: Note,
    columns: {
      id,
      org: text,
      text,
      secret: { ...text, nullable: true },
      pinned: { type: Boolean },
      goneAt: { type: Date, nullable: true },
    },
  },
  Pulse: { columns: { id } },
}
export const liveEntities = () =>
  Object.fromEntries(Object.entries(SCHEMAS).map(([name, schema]) => [name, new EntitySchema({ name, ...schema })]))
