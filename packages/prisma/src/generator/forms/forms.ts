import type { TypeSpec } from '../editable/spec.js'
import { classEnumForm } from './class-enum.js'
import { classModelForm } from './class-model.js'
import { enumTypeForm } from './enum-type.js'
import type { Form } from './form.js'
import { modelTypeForm } from './model-type.js'

const FORMS = {
  nexus: { model: modelTypeForm, enum: enumTypeForm },
  classes: { model: classModelForm, enum: classEnumForm },
}

export function formOf({ style, kind }: TypeSpec): Form {
  return FORMS[style][kind]
}
