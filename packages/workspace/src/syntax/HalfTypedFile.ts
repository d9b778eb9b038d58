import type { Comment, Settings, SourceFile, Tree } from '@tsdoc-kit/rules';
import jsTokens from 'js-tokens';
import { isComponent } from '../files/paths.js';
import { ParsedFile } from './ParsedFile.js';
import { scriptsOf } from './scripts.js';

/** A text with a syntax error. Its comments are found without a parser, and its tree is empty. */
export class HalfTypedFile implements SourceFile {
  readonly path: string;
  readonly text: string;
  readonly settings: Settings;
  readonly tree: Tree;
  readonly comments: Comment[] = [];
  readonly hasLostBytes = false;
  readonly isHalfTyped = true;
  /** Where a comment starts that is never closed. It is not among the others. */
  readonly unclosedFrom: number | undefined;

  constructor(path: string, text: string, settings: Settings) {
    this.path = path;
    this.text = text;
    this.settings = settings;
    this.tree = new ParsedFile(path, '', settings).tree;
    let end = 0;
    for (const token of jsTokens(isComponent(path) ? scriptsOf(text).code : text)) {
      const pos = end;
      end += token.value.length;
      if (token.type === 'SingleLineComment') {
        this.comments.push({ type: 'Line', value: token.value.slice('//'.length), pos, end });
      } else if (token.type === 'MultiLineComment') {
        if (!token.closed) this.unclosedFrom = pos;
        else
          this.comments.push({
            type: 'Block',
            value: token.value.slice('/*'.length, -'*/'.length),
            pos,
            end,
          });
      }
    }
  }
}
