// Gives each comment its inherited text, and takes its private remarks.
import {
  type BrokenChain,
  commentsOf,
  doubtfulTagsIn,
  FileModel,
  groupBy,
  narrowed,
  openerOf,
  type Published,
  Publishing,
  type SourceComment,
} from '@tsdoc-kit/rules';
import type { DocComment } from '@tsdoc-kit/tsdoc';
import {
  assertConfigured,
  type Module,
  type Modules,
  type Shipments,
  unreadableDiagnostic,
  Viewpoint,
} from '@tsdoc-kit/workspace';
import { counted, listed } from '../output/terminal.js';
import { lostImportBehind } from './lostImports.js';
import type { Outcome } from './Outcome.js';
import type { Outcomes } from './Outcomes.js';

const CAUSES: Record<BrokenChain['cause'], string> = {
  missing: 'is not among the declarations; correct the name, or export it.',
  undescribed: 'has no text to inherit; describe it, or write the text here.',
  ambiguous: 'is declared in several files; name the one that is meant, as in "./file#Name".',
  circle: 'leads in a circle; write the text in one place of it.',
  repeated: 'is not the only target of its comment; keep one "{@inheritDoc}".',
  unknown: 'cannot be followed, so this tag stays; name the declaration that has the comment.',
};

function warningsOn(comment: DocComment): string[] {
  const { lost, kept } = doubtfulTagsIn(comment);
  return [
    ...lost.map(
      ({ tagName }) =>
        `"${tagName}" goes with the private remarks before it, since no tsdoc.json defines it; to keep it, define it or move it up.`,
    ),
    ...kept.map(
      ({ tagName }) =>
        `"${tagName}" counts as a tag though it stands in a private sentence; if it is only a word, put it in backticks.`,
    ),
  ];
}

/** Works out the edits to the comments of a run, and counts what it meets. */
export class Comments {
  private readonly modules: Modules;
  private readonly shipments: Shipments;
  /** For each comment that gains or loses text, the outcome of its file. */
  private readonly inherited: Outcome[] = [];
  private readonly cleaned: Outcome[] = [];
  private nameless = 0;
  /** One name for each tag that leads there. */
  private readonly missingPackages: string[] = [];

  constructor(modules: Modules, shipments: Shipments) {
    this.shipments = shipments;
    this.modules = modules;
  }

  /** Throws a `Failure` for a broken `tsdoc.json`, on which it depends where private remarks end. */
  finish(files: Module[], outcomes: Outcomes): void {
    const { shipments } = this;
    for (const [shipment, group] of groupBy(files, (module) => shipments.around(module))) {
      const publishing = new Publishing((name) => shipment.offers(name));
      let viewpoint: Viewpoint | undefined;
      for (const module of group) {
        const outcome = outcomes.at(module.path);
        try {
          // A viewpoint holds on to each tree, which only a file that inherits needs.
          const model = /@inheritDoc/i.test(module.text)
            ? (viewpoint ??= new Viewpoint(module, { shipments })).modelOf(module)
            : new FileModel(module.source);
          assertConfigured(model.file);
          for (const comment of commentsOf(model.file))
            if (comment.token.value.includes('@')) this.take(comment, publishing.of(comment, model), outcome);
        } catch (error) {
          outcome.unreadable = unreadableDiagnostic(error, module.text);
        }
      }
    }
  }

  /** What was done, or would be, and what was left. */
  notes(isDone: boolean): string[] {
    const { nameless, missingPackages } = this;
    const countOf = (outcomes: Outcome[]): number =>
      outcomes.filter(({ isWritten }) => isWritten || !isDone).length;
    const [written, removed] = isDone
      ? ['written into', 'removed from']
      : ['to write into', 'to remove from'];
    const packages = listed([...new Set(missingPackages)].sort());
    return [
      `Inherited text ${written} ${counted(countOf(this.inherited), 'comment')}, and private remarks ${removed} ${countOf(this.cleaned)}.`,
      missingPackages.length > 0 &&
        `Left ${counted(missingPackages.length, 'tag')} to inherit from what is not installed: ${packages}.`,
      nameless > 0 &&
        `Left ${counted(nameless, 'tag')} without a target; on a member, editors show the text of its base.`,
    ].filter((note) => note !== false);
  }

  private take(
    comment: SourceComment,
    { text, lostPrivateText, inheritance }: Published,
    outcome: Outcome,
  ): void {
    const { commentRange, docComment } = comment.lenient;
    const { buffer, pos, end } = commentRange;
    const edit = narrowed(buffer, { pos, end, text });
    // A file with carriage returns alone is parsed with line feeds.
    if (edit)
      outcome.edit(buffer === comment.file.text ? edit : { ...edit, text: edit.text.replaceAll('\n', '\r') });

    if (lostPrivateText) {
      this.cleaned.push(outcome);
      for (const message of warningsOn(docComment))
        outcome.report('private-remarks', 'warn', message, openerOf(comment));
    }
    if (inheritance === 'replaced') this.inherited.push(outcome);
    else if (inheritance === 'nameless') this.nameless++;
    else if (inheritance === 'unreadable') {
      const message =
        'The target of this comment cannot be read; write it as in "{@inheritDoc Base.member}".';
      outcome.report('inherited-text', 'error', message, openerOf(comment));
    } else if (inheritance) this.reportBroken(comment, inheritance, outcome);
  }

  private reportBroken({ lenient }: SourceComment, chain: BrokenChain, outcome: Outcome): void {
    const lost = lostImportBehind(chain, this.modules, this.shipments);
    if (lost?.isPackage) return void this.missingPackages.push(lost.name);
    const { declarationReference, textRange } = lenient.docComment.inheritDocTag!;
    const [own, target] = [declarationReference!, chain.reference].map((reference) =>
      reference.emitAsTsdoc().trim(),
    );
    const subject = own === target ? `"${target}"` : `"${own}" inherits from "${target}", which`;
    const cause = lost
      ? `is in "${lost.name}", and that leads to no file; correct the path.`
      : CAUSES[chain.cause];
    outcome.report(
      'inherited-text',
      chain.cause === 'unknown' && !lost ? 'warn' : 'error',
      `${subject} ${cause}`,
      textRange!,
    );
  }
}
