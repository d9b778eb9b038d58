// A link in copied text is read from another place, where its name may stand for something else, or for nothing.
import { type Declaration, nameOf, resolve, type Scope } from '@tsdoc-kit/rules';
import type { DocDeclarationReference, DocLinkTag } from '@tsdoc-kit/tsdoc';

/** Two files have their own declarations for what they import from a package that is not installed. */
function identityOf(declaration: Declaration): unknown {
  const entry = declaration.site?.node.parent;
  if (entry?.type !== 'ImportSpecifier' || entry.parent.type !== 'ImportDeclaration') return declaration;
  const from = entry.parent.source.value;
  return from.startsWith('.') ? declaration : `${from} ${nameOf(entry.imported)}`;
}

/** What a reference leads to, or else its first name. A built-in one has no declarations. */
function identitiesOf(reference: DocDeclarationReference, scope: Scope): unknown[] | undefined {
  const { packageName, importPath, memberReferences } = reference;
  const found =
    resolve(reference, scope) ??
    resolve({ packageName, importPath, memberReferences: memberReferences.slice(0, 1) }, scope);
  return found?.status === 'found' ? found.declarations.map(identityOf) : undefined;
}

/** Whether a reference leads to the same from two places. One to another package needs no proof. */
export function leadsAlike(reference: DocDeclarationReference, from: Scope, to: Scope): boolean {
  const [before, after] = [identitiesOf(reference, from), identitiesOf(reference, to)];
  if (!before && !after) return /^[a-z@]/.test(reference.packageName ?? '');
  return before?.length === after?.length && before!.every((identity, index) => identity === after![index]);
}

/** What stands for a link that cannot be followed: its name as code, after any words of its own. */
export function withoutTarget({ codeDestination, linkText = '' }: DocLinkTag): string {
  const { packageName, importPath, memberReferences } = codeDestination!;
  const path = memberReferences.map(
    (member) =>
      member.memberIdentifier?.identifier ?? `[${member.memberSymbol?.symbolReference.emitAsTsdoc()}]`,
  );
  const owner = packageName && !importPath ? `${packageName}#` : '';
  const name = path.length > 0 ? owner + path.join('.') : codeDestination!.emitAsTsdoc();
  // Outside the braces, these would start a tag or HTML.
  const words = linkText
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/`[^`]*`|\\.|(?<!\S)@|</g, (found) => (found.length > 1 ? found : `\\${found}`));
  const code = `\`${name}\``;
  return ['', name, code].includes(words) ? code : `${words} (${code})`;
}
