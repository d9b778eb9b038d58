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
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import {
  assertConfigured,
  type Module,
  type Modules,
  type Shipments,
  unreadableDiagnostic,
  Viewpoint,
} from '@tsdoc-kit/workspace';
import { noteOnPaths } from '../../../cli/src/output/leftOut.js';
import { counted, listed } from '../../../cli/src/output/terminal.js';
import { lostImportBehind } from '../names/lostImports.js';
import type { Outcome } from '../plan/PlannedFile.js';
import type { Outcomes } from '../plan/Plan.js';
import { restoreTags } from './restoreTags.js';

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

/** Whether two comments differ in no more than their indentation and line ends. */
function isAlike(one: string, other: string): boolean {
  const [first, second] = [one, other].map((text) => text.replace(/(?:\r\n?|\n)[ \t]*/g, '\n'));
  return first === second;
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
  /** The files whose inherited text cannot all be compared with their sources. */
  private unmatched: string[] = [];

  constructor(modules: Modules, shipments: Shipments) {
    this.shipments = shipments;
    this.modules = modules;
  }

  /** Throws a `Failure` for a broken `tsdoc.json`, on which it depends where private remarks end. */
  finish(files: Module[], outcomes: Outcomes): void {
    const { shipments } = this;
    const groups = groupBy(files, (module) => shipments.around(module));
    // A chain may lead through files that the run does not write.
    const all = new Set([...files, ...[...groups.keys()].flatMap((shipment) => shipment.files)]);
    const { onDisk, unmatched } = restoreTags(all, new Set(files), outcomes);
    this.unmatched = unmatched;
    for (const [shipment, group] of groups) {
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
          for (const [index, comment] of commentsOf(model.file).entries())
            if (comment.token.value.includes('@'))
              this.take(
                comment,
                onDisk.get(module)?.[index] ?? comment,
                publishing.of(comment, model),
                outcome,
              );
        } catch (error) {
          outcome.unreadable = unreadableDiagnostic(error, module.text);
        }
      }
    }
    for (const module of onDisk.keys()) this.modules.files.setUnsaved(module.path, undefined);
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
      ...noteOnPaths(
        this.unmatched,
        'file',
        (count) => `Inherited text may be out of date in ${count} whose comments do not match the source`,
      ),
    ].filter((note) => note !== false);
  }

  /** `stored` is the comment on the disk, which differs from `comment` if that has its tag restored. */
  private take(
    comment: SourceComment,
    stored: SourceComment,
    { text, lostPrivateText, inheritance }: Published,
    outcome: Outcome,
  ): void {
    const { buffer, pos, end } = stored.lenient.commentRange;
    const isRestored = comment.token.value !== stored.token.value;
    if (isRestored && isAlike(text, buffer.slice(pos, end))) return;
    // The text from an earlier run serves users better than a tag that cannot be followed now.
    if (isRestored && typeof inheritance === 'object')
      return this.reportBroken(comment, inheritance, outcome, openerOf(stored));
    const edit = narrowed(buffer, { pos, end, text });
    // A file with carriage returns alone is parsed with line feeds.
    if (edit)
      outcome.edit(buffer === stored.file.text ? edit : { ...edit, text: edit.text.replaceAll('\n', '\r') });

    if (lostPrivateText && !isRestored) {
      this.cleaned.push(outcome);
      for (const message of warningsOn(comment.lenient.docComment))
        outcome.report('private-remarks', 'warn', message, openerOf(stored));
    }
    if (inheritance === 'replaced') this.inherited.push(outcome);
    else if (inheritance === 'nameless') this.nameless++;
    else if (inheritance === 'unreadable') {
      const message =
        'The target of this comment cannot be read; write it as in "{@inheritDoc Base.member}".';
      outcome.report('inherited-text', 'error', message, openerOf(stored));
    } else if (inheritance)
      this.reportBroken(comment, inheritance, outcome, stored.lenient.docComment.inheritDocTag!.textRange!);
  }

  private reportBroken({ lenient }: SourceComment, chain: BrokenChain, outcome: Outcome, at: Range): void {
    const lost = lostImportBehind(chain, this.modules, this.shipments);
    if (lost?.isPackage) return void this.missingPackages.push(lost.name);
    const { declarationReference } = lenient.docComment.inheritDocTag!;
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
      at,
    );
  }
}
