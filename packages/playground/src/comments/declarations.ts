// The preview has to name a comment's declaration before TypeScript has loaded, and when the code is broken.
// So this goes by the look of the code around the comment.
import type { DocComment, DocDeclarationReference } from '@tsdoc-kit/tsdoc';
import { nameIn, readSignature } from './signature.js';
import type { SourceComment, SourceFile } from './SourceFile.js';

/** A comment and what it documents. */
export interface Declaration {
  readonly comment: SourceComment;
  /** The code after the comment, on one line and without a body; `''` if there is none. */
  readonly signature: string;
  /** The declared name, or `''`. */
  readonly name: string;
  /** The name of the class, interface, enum, type or namespace that it is indented under, or `''`. */
  readonly owner: string;
}

const MAX_SIGNATURE = 400;
/** A line of code, but not one that only goes on with the head of a class, such as `{` or `> {`. */
const LINE = /^([ \t]*)([\w$@}].*)/gm;
const OWNER = /^(?:(?:export|default|declare|abstract|const) )*(?:class|interface|enum|namespace|type) /;

/** The declarations that enclose a place, told by indentation while a file is read from its top. */
class Owners {
  private readonly open: { depth: number; name: string }[] = [];

  /** Takes in the next stretch of code. */
  pass(code: string): void {
    for (const [, { length: depth }, line] of code.matchAll(LINE)) {
      this.at(depth);
      if (OWNER.test(line)) this.open.push({ depth, name: nameIn(line.slice(0, MAX_SIGNATURE)) });
    }
  }

  /** The name of the innermost owner of a line that is indented this far. */
  at(depth: number): string {
    while ((this.open.at(-1)?.depth ?? -1) >= depth) this.open.pop();
    return this.open.at(-1)?.name ?? '';
  }
}

/** The declarations of a file, one for each comment. */
export class Declarations {
  /** In the order of the file. */
  readonly all: Declaration[] = [];
  /** By `name` and by `Owner.name`. Of overloads, the first counts. */
  private readonly byName = new Map<string, Declaration>();
  private readonly byComment = new Map<DocComment, Declaration>();

  /** Reads the code around each comment of a file. */
  constructor({ text, comments }: SourceFile) {
    const owners = new Owners();
    comments.forEach((comment, index) => {
      owners.pass(text.slice(comments[index - 1]?.to ?? 0, comment.from));
      const { docComment } = comment.context;
      const end = Math.min(comment.to + MAX_SIGNATURE, comments[index + 1]?.from ?? text.length);
      const isOfPackage = docComment.modifierTagSet.isPackageDocumentation();
      const signature = isOfPackage ? '' : readSignature(text.slice(comment.to, end));
      const owner = owners.at(comment.indent.length);
      const declaration = { comment, signature, name: nameIn(signature), owner };
      this.all.push(declaration);
      this.byComment.set(docComment, declaration);

      const key = qualifiedName(declaration);
      if (key && !this.byName.has(key)) this.byName.set(key, declaration);
    });
  }

  /** The documented declaration that a reference in the comment `from` names, if this file has it. */
  resolve(reference: DocDeclarationReference, from: DocComment): Declaration | undefined {
    if (reference.packageName || reference.importPath) return undefined;
    const path = reference.memberReferences.map((member) => member.memberIdentifier?.identifier).join('.');
    const place = this.byComment.get(from);
    return this.byName.get(path) ?? this.byName.get(`${place?.owner || place?.name}.${path}`);
  }
}

/** `Owner.name` for a member, and otherwise the name. */
export function qualifiedName({ name, owner }: Declaration): string {
  return name && owner ? `${owner}.${name}` : name;
}
