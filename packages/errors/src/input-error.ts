import { checkOptions, type InputIssue, issuesOf, UserInputError, withFacts, withTypeFacts } from '@nexuskit/core'
import { type core, objectType } from 'nexus'
import { errorType } from './error-type.js'

export interface InputErrorTypeConfig {
  /** Default: `'UserInputError'`. */
  readonly name?: string | undefined
  /** The type of one issue. Default: `'InputIssue'`. */
  readonly issueName?: string | undefined
}

/** An error that does not come from validation has one message, which stands for each of its paths. */
function listIssues(error: UserInputError): readonly InputIssue[] {
  const { invalidArgs } = error.extensions
  const paths: unknown[] = Array.isArray(invalidArgs) && invalidArgs.length > 0 ? invalidArgs : ['']
  return issuesOf(error) ?? paths.map((path) => ({ path: String(path), message: error.message }))
}

/** The error type of core's `UserInputError`, with a path and a message for each input that was refused. */
export function inputErrorType(config: InputErrorTypeConfig = {}): core.NexusObjectTypeDef<string> {
  checkOptions('inputErrorType', config, { name: 'string', issueName: 'string' })
  const { name = 'UserInputError', issueName = 'InputIssue' } = config

  const issue = objectType({
    name: issueName,
    description: 'One thing that is wrong with the input.',
    extensions: withTypeFacts({ belongs: (field) => field === 'path' || field === 'message' }),
    definition(t) {
      t.nonNull.string('path', { description: 'Such as `input.tags[0]`. It is empty for the input as a whole.' })
      t.nonNull.string('message')
    },
  })
  // Like a page's info, the issues are no step of their own, so a default rule does not close them.
  return errorType(UserInputError, {
    name,
    description: 'The input was refused.',
    extensions: withTypeFacts({ belongs: (field) => field === 'message' || field === 'issues' }),
    definition(t) {
      t.nonNull.list.nonNull.field('issues', {
        type: issue,
        extensions: withFacts({ pagePart: 'info' }),
        resolve: listIssues,
      })
    },
  })
}
