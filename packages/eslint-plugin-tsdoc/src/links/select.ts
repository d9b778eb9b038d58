import { type DocMemberSelector, SelectorKind } from '@tsdoc-kit/tsdoc';
import { type Declaration, type Entity, type Sort, visibleDeclarations } from './model.js';

const MEMBER_SORTS: ReadonlySet<string> = new Set<Sort>(['static', 'instance']);
const LABEL = /\{@label[\s*]+(\w+)/gi;

/** The declarations of an entity that a selector picks, or `undefined` if that cannot be told. */
export function select(entity: Entity, selector: DocMemberSelector | undefined): Declaration[] | undefined {
  const declarations = visibleDeclarations(entity);
  if (!selector) return declarations;
  if (declarations.length === 0) return undefined;
  const word = selector.selector;
  switch (selector.selectorKind) {
    case SelectorKind.Index:
      return selectOverload(declarations, Number(word));
    case SelectorKind.Label:
      return selectLabel(declarations, word);
    case SelectorKind.System:
      return selectSort(declarations, word);
    default:
      return undefined;
  }
}

function selectOverload(declarations: Declaration[], number: number): Declaration[] | undefined {
  // A variable, a property or a class may have overloads that are not among its declarations.
  if (!declarations.some(({ form }) => form)) return undefined;
  return declarations.filter(({ form }) => form).slice(number - 1, number);
}

function selectLabel(declarations: Declaration[], label: string): Declaration[] | undefined {
  const labelled = declarations.filter((declaration) =>
    Array.from(declaration.doc()?.text.matchAll(LABEL) ?? [], (match) => match[1]).includes(label),
  );
  // Elsewhere, the label may be on a constructor or a call signature inside the declaration.
  return labelled.length > 0 || declarations.every(({ form }) => form) ? labelled : undefined;
}

function selectSort(declarations: Declaration[], word: string): Declaration[] | undefined {
  const picked = declarations.filter(({ sort }) => sort === (word === 'constructor' ? 'class' : word));
  // A constructor has a comment of its own, which is not that of its class.
  if (picked.length > 0) return word === 'constructor' ? undefined : picked;
  const isComparable = ({ sort }: Declaration): boolean =>
    sort !== 'other' && MEMBER_SORTS.has(sort) === MEMBER_SORTS.has(word);
  return word !== 'constructor' && declarations.every(isComparable) ? [] : undefined;
}
