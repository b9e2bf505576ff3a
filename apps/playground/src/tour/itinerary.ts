import * as operations from '../generated/operations.js'
import { TenantsStopDocument } from '../generated/prisma-operations.js'
import { example, STOPS, type Stop } from './stops.js'

export const START: Stop = {
  name: 'start',
  title: 'One query, three callers',
  sentence:
    'A Nexus API with a token, rules, a row scope and a cost limit, all from plugins. Each caller gets their own answer.',
  hint: 'add “owner { email }” to the trips. Ctrl+Space lists the fields.',
  ...example(operations.StartStopDocument, {}),
}

const DIRECTIVES: Stop = {
  name: 'directives',
  title: '@nexuskit/extensions: directives',
  sentence: 'Define a directive once, apply it with typed args, and have it both printed in the SDL and run.',
  hint: '@roundTo rounds the distance. Give “from” a name beside its code, and @oneOf refuses it.',
  ...example(operations.DirectivesStopDocument, { from: { code: 'PT' }, to: { name: 'Japan' } }),
}

export const TENANTS: Stop = {
  name: 'tenants',
  title: 'A multi-tenant product',
  endpoint: '/prisma',
  sentence:
    'Each caller reaches only the agencies that they work for, and sees a budget only where they are the owner.',
  hint: 'add “agenciesAggregate { sum { budget } }”, or filter by budget. A hidden budget counts as null there too.',
  ...example(TenantsStopDocument, {}),
}

const stops = (...names: Stop['name'][]): Stop[] => names.flatMap((name) => STOPS.filter((stop) => stop.name === name))

/** The web tour, by job. */
export const GROUPS: Readonly<Record<string, readonly Stop[]>> = {
  Begin: [START],
  Guard: stops('auth', 'jwt-auth', 'validate', 'complexity', 'audiences'),
  Data: [...stops('prisma', 'typeorm'), TENANTS, ...stops('crud', 'connection', 'pagination', 'dataloader')],
  Schema: [...stops('classes', 'errors', 'extensions'), DIRECTIVES, ...stops('scalars')],
  Run: stops('app', 'federation', 'graphql-17', 'cli', 'core'),
}

export const TOUR: readonly Stop[] = Object.values(GROUPS).flat()
