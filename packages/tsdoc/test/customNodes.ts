// A documentation tool's own kinds: a note that holds paragraphs, and emphasis within one.
import { DocNodeContainer, TSDocConfiguration, TSDocParser } from '../src/index.js';
import { builderFor } from './format/edits.js';

class Note extends DocNodeContainer {
  // The parser's nodes have an internal field of this name.
  _source = 'handbook';

  get kind() {
    return 'Note';
  }
}

class Emphasis extends DocNodeContainer {
  _source = 'handbook';

  get kind() {
    return 'Emphasis';
  }
}

/** A parsed comment that says "Fires.", to which a note has been added. */
export function commentWithNote() {
  const configuration = new TSDocConfiguration();
  const kinds = configuration.docNodeManager;
  kinds.registerDocNodes('pottery', [
    { docNodeKind: 'Note', constructor: Note },
    { docNodeKind: 'Emphasis', constructor: Emphasis },
  ]);
  kinds.registerAllowableChildren('Section', ['Note']);
  kinds.registerAllowableChildren('Note', ['Paragraph']);
  kinds.registerAllowableChildren('Paragraph', ['Emphasis']);
  kinds.registerAllowableChildren('Emphasis', ['PlainText']);

  const comment = new TSDocParser(configuration).parseString('/**\n * Fires.\n */').docComment;
  const { inline, paragraph } = builderFor(comment);
  const emphasis = new Emphasis({ configuration }, inline('<hot>'));
  comment.summarySection.appendNode(
    new Note({ configuration }, [paragraph('Very ', emphasis), paragraph('Wait.')]),
  );
  return comment;
}
