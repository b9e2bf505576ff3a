// Preloaded in the tests and in the processes that they start: every import of a package in the set comes from there.
import Module from 'node:module'
import { pathToFileURL } from 'node:url'
import { current, folderOf, isReplaced } from './sets.mjs'

const folder = folderOf(current)
const parentURL = pathToFileURL(`${folder}package.json`).href

Module.registerHooks({
  resolve: (specifier, context, next) => next(specifier, isReplaced(specifier) ? { ...context, parentURL } : context),
})

// `require` and `require.resolve` go by the module that calls them, whatever a hook says.
const { _resolveFilename } = Module
Module._resolveFilename = (request, parent, isMain, options) =>
  _resolveFilename.call(
    Module,
    request,
    parent,
    isMain,
    isReplaced(request) ? { ...options, paths: [folder] } : options,
  )
