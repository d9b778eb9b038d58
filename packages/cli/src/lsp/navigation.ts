// Definitions and hovers.
import { pathToFileURL } from 'node:url';
import { groupBy } from '@tsdoc-kit/rules';
import { MarkdownEmitter, PlainTextEmitter } from '@tsdoc-kit/tsdoc';
import { definitionsAt, type FileView, inheritedAt } from '@tsdoc-kit/workspace';
import { type Hover, type Location, MarkupKind } from 'vscode-languageserver';
import { Positions } from './Positions.js';
import type { Session } from './Session.js';

/** Where the target at an offset is declared. An open file goes by the address that the editor has for it. */
export function definitionAt(view: FileView, offset: number, session: Session): Location[] | null {
  const byFile = groupBy(definitionsAt(view, offset), ({ filePath }) => filePath);
  const locations = [...byFile].flatMap(([filePath, definitions]) => {
    const open = session.openAt(filePath);
    const positions = open?.positions ?? new Positions(definitions[0].text);
    const uri = open?.document.uri ?? pathToFileURL(filePath).href;
    return definitions.map((definition) => ({ uri, range: positions.rangeOf(definition) }));
  });
  return locations.length > 0 ? locations : null;
}

/** The text that the tag or the declaration at an offset inherits. */
export function hoverAt(
  view: FileView,
  offset: number,
  positions: Positions,
  kind: MarkupKind,
): Hover | null {
  const inherited = inheritedAt(view, offset);
  const emitter = kind === MarkupKind.Markdown ? new MarkdownEmitter() : new PlainTextEmitter();
  const value = inherited && emitter.renderDocComment(inherited.docComment);
  return value ? { contents: { kind, value }, range: positions.rangeOf(inherited.at) } : null;
}
