// What the other packages of tsdoc-kit need of the parser beyond its API. Any release may change it, which is why
// they depend on this exact version.
export { nearestName } from './messages/nearestName.js';
export { factsOf } from './messages/ParserMessage.js';
export type { Facts } from './messages/problems.js';
export { countBelow, partitionPoint } from './text/lists.js';
