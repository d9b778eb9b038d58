// The preview has to name a comment's declaration before TypeScript has loaded, and when the code is broken.
// So this goes by the look of the code that follows the comment.
import type { DocDeclarationReference } from '@tsdoc-kit/tsdoc';
import type { SourceComment, SourceFile } from './SourceFile.js';

/** A comment and what it documents. */
export interface Declaration {
  readonly comment: SourceComment;
  /** The code after the comment, on one line and without a body; `''` if there is none. */
  readonly signature: string;
  /** The declared name, or `''`. */
  readonly name: string;
  /** The documented class, interface, enum or namespace that it is indented under. */
  readonly owner: Declaration | undefined;
}

const MAX_SIGNATURE = 400;
const PREAMBLE = /^(?:\s|\/\/.*|@[\w$.]+(?:\((?:[^()]|\([^()]*\))*\))?)*/;
const KEYWORDS = `export default declare abstract async public protected private static readonly override
  accessor get set const let var function class interface enum type namespace module`.split(/\s+/);
const NAME = new RegExp(
  `^(?:(?:${KEYWORDS.join('|')})[ *]+(?=[#$_\\p{L}]))*(#?[$_\\p{L}][$\\p{ID_Continue}]*)`,
  'u',
);

function readSignature(code: string): string {
  const text = code.replace(PREAMBLE, '');
  let depth = 0;
  let end = 0;
  for (; end < text.length; end++) {
    const character = text[end];
    if (text.startsWith('//', end) && /\s/.test(text[end - 1])) break;
    if (depth === 0 && ';,\n}'.includes(character)) break;
    if (depth === 0 && character === '{' && !/[:|&]\s*$/.test(text.slice(0, end))) break;
    if ('([{'.includes(character) || (character === '<' && text[end + 1] !== ' ')) depth++;
    else if (')]}'.includes(character) || (character === '>' && text[end - 1] !== '=')) {
      depth = Math.max(0, depth - 1);
    }
  }
  return text
    .slice(0, end)
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/,? \)/g, ')')
    .replace(/ ?(?:=>?)? ?$/, '');
}

/** The declarations of a file, one for each comment. */
export class Declarations {
  readonly all: Declaration[] = [];
  /** By `name` and by `Owner.name`. Of overloads, the first counts. */
  private readonly byName = new Map<string, Declaration>();

  constructor({ text, comments }: SourceFile) {
    const owners: Declaration[] = [];
    comments.forEach((comment, index) => {
      const depth = comment.indent.length;
      while (owners.length > 0 && owners[owners.length - 1].comment.indent.length >= depth) owners.pop();

      const end = Math.min(comment.to + MAX_SIGNATURE, comments[index + 1]?.from ?? text.length);
      const isOfPackage = comment.context.docComment.modifierTagSet.isPackageDocumentation();
      const signature = isOfPackage ? '' : readSignature(text.slice(comment.to, end));
      const name = /^import\b/.test(signature) ? '' : (NAME.exec(signature)?.[1] ?? '');
      const declaration = { comment, signature, name, owner: owners.at(-1) };
      this.all.push(declaration);

      const key = qualifiedName(declaration);
      if (name && !this.byName.has(key)) this.byName.set(key, declaration);
      if (/\b(?:class|interface|enum|namespace|type) /.test(signature)) owners.push(declaration);
    });
  }

  /** The documented declaration that a reference in the comment of `from` names, if this file has it. */
  resolve(reference: DocDeclarationReference, from: Declaration): Declaration | undefined {
    if (reference.packageName || reference.importPath) return undefined;
    const path = reference.memberReferences.map((member) => member.memberIdentifier?.identifier).join('.');
    return this.byName.get(path) ?? this.byName.get(`${(from.owner ?? from).name}.${path}`);
  }
}

/** `Owner.name` for a member, and otherwise the name. */
export function qualifiedName({ name, owner }: Declaration): string {
  return name && owner?.name ? `${owner.name}.${name}` : name;
}
