import { type Comment, type Settings, slotOf, type SourceFile, type Tree } from '@tsdoc-kit/rules';
import type { TSESTree } from '@typescript-eslint/utils';
import { visitorKeys } from 'oxc-parser';
import { isComponent } from '../files/paths.js';
import { unlessUnreadable } from '../files/StoredText.js';
import type { Excerpt } from './Markup.js';
import { parse } from './parse.js';
import { scriptsOf } from './scripts.js';

type Node = TSESTree.Node;

/** It needs no stack, however deep the tree is. */
function withParents(program: TSESTree.Program): TSESTree.Program {
  const pending: Node[] = [program];
  function adopt(child: Node | null | undefined, parent: Node): void {
    if (!child) return;
    child.parent = parent;
    pending.push(child);
  }
  for (let node; (node = pending.pop());) {
    for (const key of visitorKeys[node.type]) {
      const slot = slotOf(node, key);
      if (Array.isArray(slot)) for (const child of slot) adopt(child, node);
      else adopt(slot, node);
    }
  }
  return program;
}

/** The type parameters that an attribute of a component declares, with their places in its text. */
function typeParametersIn({ pos, text }: Excerpt, program: TSESTree.Program): Tree['typeParameters'] {
  const code = `${'function f<'.padStart(pos)}${text}\n>() {}`;
  const parsed = unlessUnreadable(() => parse('generics.ts', code).program as unknown as TSESTree.Program);
  const list = parsed && (withParents(parsed).body[0] as TSESTree.FunctionDeclaration).typeParameters;
  if (list) list.parent = program;
  return list?.params;
}

/** A text that oxc has parsed, as the rules take it. */
export class ParsedFile implements SourceFile {
  readonly path: string;
  readonly text: string;
  readonly settings: Settings;
  readonly comments: readonly Comment[];
  readonly hasLostBytes = false;
  /** The root of the tree, for a reader that needs no parents. */
  readonly program: TSESTree.Program;
  readonly hasTypedScript: boolean | undefined;
  private readonly generics: Excerpt | undefined;
  private knownTree: Tree | undefined;

  /** Throws `Unreadable` if the text does not parse. */
  constructor(path: string, text: string, settings: Settings) {
    const scripts = isComponent(path) ? scriptsOf(path, text) : undefined;
    if (scripts?.error) throw scripts.error;
    const { program, comments } = parse(path + (scripts?.ending ?? ''), scripts?.code ?? text);
    this.hasTypedScript = scripts && scripts.ending !== '.js';
    this.generics = scripts?.generics;
    this.path = path;
    this.text = text;
    this.settings = settings;
    this.program = program as unknown as TSESTree.Program;
    this.comments = comments.map(({ type, value, start, end }) => ({ type, value, pos: start, end }));
  }

  get tree(): Tree {
    return (this.knownTree ??= {
      program: withParents(this.program),
      keys: visitorKeys,
      typeParameters: this.generics && typeParametersIn(this.generics, this.program),
    });
  }
}
