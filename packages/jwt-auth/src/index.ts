export { AuthenticationError, type ContextOf, type OperationRequest } from '@nexuskit/core'
export type {
  Algorithm,
  JwksOptions,
  JwtAuthPluginOptions,
  Key,
  Refusal,
  RegisteredClaims,
  SignerOptions,
} from './options.js'
export { jwtAuthPlugin } from './plugin.js'
export { createSigner, type Sign } from './signer.js'
