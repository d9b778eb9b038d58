import { isPackageName } from '../../configuration/packageNames.js';
import { problems } from '../../messages/problems.js';
import type { DocDeclarationReference } from '../../nodes/index.js';
import type { CutsOf } from '../../nodes/parts.js';
import { TokenKind } from '../../tokenizer/TokenKind.js';
import type { Cursor } from '../Cursor.js';

/**
 * The part of a reference that says where a declaration comes from. Gives the cuts of the reference.
 *
 * ```
 * source  =  ((package path? | relative-path) "#" spacing?)?
 * ```
 */
export function parseReferenceSource(cursor: Cursor): CutsOf<DocDeclarationReference> | undefined {
  const start = cursor.position;
  // A name can be a package or a member, so it takes a look at what ends it to tell.
  cursor.skipWhile(isNamePart);
  const looksLikePath = cursor.peek() === TokenKind.Slash || cursor.peek() === TokenKind.AtSign;
  const hash = cursor.skipWhile(isSourcePart);
  if (cursor.peek() !== TokenKind.PoundSymbol) {
    if (looksLikePath) return cursor.fail(problems.missingHash, start, hash);
    return { memberReferences: cursor.seek(start) };
  }
  if (hash === start) return cursor.fail(problems.hashWithoutSource);

  const text = cursor.textFrom(start);
  const packageName = packageNameIn(text);
  const path = start + packageName.length;
  if (packageName && !isPackageName(packageName))
    return cursor.fail(problems.malformedPackageName, start, path);
  const importPath = text.slice(packageName.length);
  if (importPath.includes('//') || importPath.endsWith('/') || text.startsWith('/')) {
    return cursor.fail(problems.malformedImportPath, path, hash);
  }
  return {
    packageName: start,
    importPath: path,
    importHash: hash,
    spacingAfterImportHash: cursor.advance(),
    memberReferences: cursor.skipSpacing(),
  };
}

/** The text up to the slash that starts a path, which in a scoped package is the second. */
export function packageNameIn(text: string): string {
  if (text.startsWith('.')) return '';
  const firstSlash = text.indexOf('/');
  const slash = text.startsWith('@') && firstSlash >= 0 ? text.indexOf('/', firstSlash + 1) : firstSlash;
  return slash < 0 ? text : text.slice(0, slash);
}

function isNamePart(kind: TokenKind): boolean {
  return kind === TokenKind.AsciiWord || kind === TokenKind.Period || kind === TokenKind.Hyphen;
}

function isSourcePart(kind: TokenKind): boolean {
  switch (kind) {
    case TokenKind.PoundSymbol:
    case TokenKind.Spacing:
    case TokenKind.Newline:
    case TokenKind.Pipe:
    case TokenKind.SingleQuote:
    case TokenKind.DoubleQuote:
    case TokenKind.LeftParenthesis:
    case TokenKind.RightParenthesis:
    case TokenKind.LeftSquareBracket:
    case TokenKind.RightSquareBracket:
    case TokenKind.LeftCurlyBracket:
    case TokenKind.RightCurlyBracket:
      return false;
    default:
      return true;
  }
}
