// Errors that ask for a check or an annotation, which an example can do without.
import * as codes from '../../compiler/codes.js';
import { assignedMembersIn } from '../../syntax/nodes.js';
import type { ExampleError } from '../ExampleError.js';
import type { Exemption } from './Exemption.js';

/** The types that a writer of TypeScript would cast, or would declare a property on. */
const WIDE_TYPE = /^(?:(?:HTML)?Element|Node|Event(?:Target)?|Error|Object)$/;

function needsNarrowing({ code, facts }: ExampleError): boolean {
  return codes.POSSIBLY_MISSING.has(code) || !!facts?.fitsInPart;
}

/** The exemptions of this kind. */
export const NARROWING_EXEMPTIONS: Exemption[] = [
  {
    name: 'javascript',
    reason: 'the example is not marked as TypeScript, and only an annotation could fix it',
    example: 'const parcel = new Error(); parcel.grams = 1;',
    upTo: 'usual',
    matcherFor({ snippet, source }) {
      if (snippet.example.language === 'typescript') return () => false;
      const assigned = new Set(assignedMembersIn(source));
      function readsOpenObject({ property, value, facts }: ExampleError): boolean {
        if (property === undefined) return false;
        const isWide = !!facts && (facts.isUnion || facts.isFunction || WIDE_TYPE.test(facts.name ?? ''));
        return isWide || assigned.has(property) || value?.type === 'ThisExpression';
      }
      return (error) =>
        codes.ANNOTATIONS_WANTED.has(error.code) ||
        error.causes.some(({ code }) => codes.UNKNOWN_LENGTH.has(code)) ||
        needsNarrowing(error) ||
        readsOpenObject(error) ||
        // Without `strict`, as most JavaScript is, any place takes `null`.
        (!!error.facts?.isNullable && !error.facts.isUnion) ||
        !!error.facts?.isUninferred ||
        (!!error.facts?.expectsNever && error.code !== codes.NO_OVERLOAD);
    },
  },
  {
    name: 'not-narrowed',
    reason: 'it only asks for a check that a value is there, or is the right member of its union',
    example: '[1].find(Boolean).toFixed();',
    upTo: 'gentle',
    matcherFor: () => needsNarrowing,
  },
];
