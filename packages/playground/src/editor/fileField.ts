import { StateEffect, StateField } from '@codemirror/state';
import { TSDocConfiguration } from '@tsdoc-kit/tsdoc';
import { SourceFile } from '../comments/SourceFile.js';

/** Has the source read with another configuration. */
export const setConfiguration = StateEffect.define<TSDocConfiguration>();

/** The source as the parser reads it. A keystroke costs one scan for comments; they are parsed on demand. */
export const fileField = StateField.define<SourceFile>({
  create: ({ doc }) => new SourceFile(doc.toString(), new TSDocConfiguration()),
  update(file, { docChanged, newDoc, effects }) {
    const configuration = effects.findLast((effect) => effect.is(setConfiguration))?.value;
    if (!docChanged && !configuration) return file;
    return new SourceFile(docChanged ? newDoc.toString() : file.text, configuration ?? file.configuration);
  },
});
