// The proposed second notation for declaration references, which API Extractor writes as `canonicalReference`.
// Its grammar is recursive, and so these modules import each other; none uses an import while it loads.
export {
  ComponentNavigation,
  ComponentPathBase,
  ComponentRoot,
  type ComponentPath,
} from './componentPaths.js';
export { Component, ComponentReference, ComponentString, type ComponentLike } from './components.js';
export { DeclarationReference } from './DeclarationReference.js';
export { Meaning, Navigation } from './keywords.js';
export { GlobalSource, ModuleSource } from './sources.js';
export { SymbolReference, type ISymbolReferenceOptions } from './SymbolReference.js';
