// Each of the project's generators, with the promises that its inputs are checked against.
import fc from 'fast-check';
import { jsdocComment } from '../../packages/rules/test/arbitraryJsdoc.js';
import { fixPromises } from '../../packages/rules/test/promises.js';
import { commentedMethod, compilerPromises } from '../../packages/rules/test/safety/compilerPromises.js';
import { faultyMarkdown, renderingPromises } from '../../packages/rules/test/safety/promises.js';
import { configText } from '../../packages/tsdoc-config/test/arbitraryFiles.js';
import { loaderPromises } from '../../packages/tsdoc-config/test/promises.js';
import { anyComment } from '../../packages/tsdoc/test/arbitraryComments.js';
import {
  asComment,
  hostileText,
  markdownDocument,
} from '../../packages/tsdoc/test/emitters/arbitraryMarkdown.js';
import {
  builtNodePromises,
  emitterPromises,
  markdownPromises,
} from '../../packages/tsdoc/test/emitters/promises.js';
import {
  formatRequest,
  hoverRequest,
  writtenComment,
} from '../../packages/tsdoc/test/format/arbitraryDocuments.js';
import { editRequest } from '../../packages/tsdoc/test/format/edits.js';
import {
  formatPromises,
  hoverPromises,
  preservePromises,
  soundEditPromises,
  soundEditRequest,
  wrapPromises,
  wrapRequest,
} from '../../packages/tsdoc/test/format/promises.js';
import { tsdocComment } from '../../packages/tsdoc/test/parser/arbitraryTsdoc.js';
import { parserPromises } from '../../packages/tsdoc/test/parser/promises.js';
import { transformPromises } from '../../packages/tsdoc/test/transforms/promises.js';
import { everyStagePromises } from './everyStage.js';

const comment = fc.oneof(
  { weight: 6, arbitrary: anyComment },
  { weight: 1, arbitrary: writtenComment },
  { weight: 1, arbitrary: jsdocComment },
  { weight: 1, arbitrary: hostileText.map(asComment) },
);

/** A suite's `share` is its percentage of the inputs. Those with costly checks get fewer. */
export const SUITES = [
  { name: 'every stage', share: 65, input: comment, promises: everyStagePromises },
  { name: 'parser', share: 4, input: fc.oneof(anyComment, tsdocComment), promises: parserPromises },
  { name: 'emitters', share: 3, input: comment, promises: emitterPromises },
  { name: 'Markdown documents', share: 3, input: markdownDocument, promises: markdownPromises },
  { name: 'built nodes', share: 3, input: hostileText, promises: builtNodePromises },
  { name: 'transforms', share: 1, input: comment, promises: transformPromises },
  { name: 'formatter', share: 7, input: formatRequest, promises: formatPromises },
  { name: 'hovers', share: 1, input: hoverRequest, promises: hoverPromises },
  { name: 'wrapped documents', share: 4, input: wrapRequest, promises: wrapPromises },
  { name: 'preserving layout', share: 1, input: editRequest, promises: preservePromises },
  { name: 'sound edits', share: 1, input: soundEditRequest, promises: soundEditPromises },
  { name: 'fixes', share: 2, input: fc.oneof(comment, jsdocComment), promises: fixPromises },
  { name: 'fixes of Markdown', share: 1, input: faultyMarkdown, promises: renderingPromises },
  { name: 'fixes for the compiler', share: 1, input: commentedMethod, promises: compilerPromises },
  { name: 'loader', share: 3, input: configText, promises: loaderPromises },
];
