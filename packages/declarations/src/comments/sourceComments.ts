// Inherited text takes the place of its tag, and an incremental build does not write the file again when the
// target changes. Only the source then tells which comments inherit, and from what.
import {
  commentsOf,
  declarationBehind,
  groupBy,
  isSignatureOnly,
  levelIn,
  linesOf,
  nameOf,
  type SourceComment,
  type SourceFile,
} from '@tsdoc-kit/rules';
import { type Module, unlessUnreadable } from '@tsdoc-kit/workspace';
import { MapFile } from '../writing/MapFile.js';
import { mapPathOf } from '../writing/maps.js';

type Node = NonNullable<ReturnType<typeof declarationBehind>>;

/** What the compiler calls a default export that has no name. */
const DEFAULT_NAME = '_default';

function sourceOf({ modules, path: filePath }: Module): Module | undefined {
  const { files, resolver } = modules;
  const mapPath = mapPathOf(files, filePath);
  const mapped = mapPath && MapFile.parse(files.tryRead(mapPath) ?? '')?.sourceFrom(mapPath);
  const found = mapped && files.statusOf(mapped)?.isFile ? mapped : resolver.sourceOf(filePath);
  return found === undefined ? undefined : modules.at(found);
}

/** The names from the top of a file down to a node, which are the same in a source and in its build. */
function namesOf(node: Node | null | undefined, file: SourceFile): string[] {
  if (!node) return [];
  const parameter = node.type === 'TSParameterProperty' ? node.parameter : node;
  const name =
    nameOf(parameter.type === 'AssignmentPattern' ? parameter.left : parameter) ??
    ('key' in node ? file.text.slice(...node.key.range) : /^TS\w+Signature/.exec(node.type)?.[0]);
  const own = name === undefined || name === DEFAULT_NAME ? [] : [name];
  return [...namesOf(node.parent, file), ...('static' in node && node.static ? ['static'] : []), ...own];
}

function commentsByName(file: SourceFile): Map<string, { comment: SourceComment; node: Node }[]> {
  const named = commentsOf(file).flatMap((comment) => {
    const node = declarationBehind(comment);
    if (!node) return [];
    const names = namesOf(node, file);
    // The compiler declares a parameter property a second time, as a member of the class.
    const places = node.type === 'TSParameterProperty' ? [names, names.toSpliced(-2, 1)] : [names];
    return places.map((place) => ({ comment, node, name: place.join('.') }));
  });
  return groupBy(named, ({ name }) => name);
}

function inherits({ lenient }: SourceComment): boolean {
  return !!lenient.docComment.inheritDocTag?.declarationReference;
}

function indentationOf({ file, token }: SourceComment): string {
  const lines = linesOf(file);
  return /^[ \t]*/.exec(lines.textOf(lines.lineAt(token.pos)))![0];
}

/** The text of a source's comment, with the indentation and the line ends of a built one. */
function textInPlaceOf(built: SourceComment, original: SourceComment): string {
  const [from, to] = [indentationOf(original), indentationOf(built)];
  return `/*${original.token.value}*/`
    .split(/\r\n?|\n/)
    .map((line, index) => (index > 0 && line.startsWith(from) ? to + line.slice(from.length) : line))
    .join(/\r\n?|\n/.exec(built.file.text)?.[0] ?? '\n');
}

/**
 * The comments of a built file that have lost their `{@inheritDoc}`, each with its text in the source.
 * `hasUnmatched` tells of one that cannot be told from the others of its name.
 */
export function sourceCommentsFor(module: Module): {
  texts: Map<SourceComment, string>;
  hasUnmatched: boolean;
} {
  const result = { texts: new Map<SourceComment, string>(), hasUnmatched: false };
  const source = sourceOf(module);
  if (!source || !/@inheritDoc/i.test(source.text)) return result;
  const [sourceFile, builtFile] = [source, module].map((each) => unlessUnreadable(() => each.source));
  if (!sourceFile || !builtFile) return { ...result, hasUnmatched: !!builtFile };

  const originals = commentsByName(sourceFile);
  for (const [name, built] of commentsByName(builtFile)) {
    const all = originals.get(name) ?? [];
    if (!all.some(({ comment }) => inherits(comment))) continue;
    // A build drops the implementation behind overloads and, under `stripInternal`, internal declarations.
    const visible = all.filter(({ comment }) => levelIn(comment) !== 'internal');
    const matching = [all, visible]
      .flatMap((some) => [some, some.filter(({ node }) => isSignatureOnly(node))])
      .find(({ length }) => length === built.length);
    result.hasUnmatched ||= !matching && !built.some(({ comment }) => inherits(comment));
    for (const [index, { comment: original }] of matching?.entries() ?? []) {
      const { comment } = built[index];
      if (inherits(original) && !inherits(comment))
        result.texts.set(comment, textInPlaceOf(comment, original));
    }
  }
  return result;
}
