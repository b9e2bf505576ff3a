import { schemaFor } from '@nexuskit/audiences'
import { app } from './app.js'

// #region audiences
export const partnerSchema = schemaFor(app.schema, 'partner')
// #endregion
