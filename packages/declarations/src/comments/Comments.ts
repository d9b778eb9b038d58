// Gives each comment its inherited text, and takes its private remarks.
import {
  type BrokenChain,
  commentsOf,
  FileModel,
  groupBy,
  narrowed,
  openerOf,
  type SourceComment,
} from '@tsdoc-kit/rules';
import type { DocComment } from '@tsdoc-kit/tsdoc';
import type { Range } from '@tsdoc-kit/tsdoc/internal';
import {
  assertConfigured,
  type Module,
  type Modules,
  unreadableDiagnostic,
  Viewpoint,
} from '@tsdoc-kit/workspace';
import type { PublishedPackages } from '../files/PublishedFiles.js';
import { lostImportBehind } from '../names/lostImports.js';
import { PublishedViewpoint } from '../names/PublishedViewpoint.js';
import type { Plan } from '../plan/Plan.js';
import type { PlannedFile } from '../plan/PlannedFile.js';
import { doubtfulTagsIn } from '../publishing/privateText.js';
import { type Published, Publishing } from '../publishing/Publishing.js';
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

/** What a run has done with the comments. */
export interface CommentSummary {
  /** How many comments gain inherited text, lose private remarks, and have a tag without a target. */
  inherited: number;
  cleaned: number;
  nameless: number;
  /** For each tag that leads to a package which is not installed, the name of that. */
  missingPackages: string[];
  /** The files whose inherited text cannot all be compared with their sources. */
  unmatched: string[];
}

/** Works out the edits to the comments of a run, and counts what it meets. */
export class Comments {
  private readonly modules: Modules;
  private readonly published: PublishedPackages;
  /** For each comment that gains or loses text, its file. */
  private readonly inherited: PlannedFile[] = [];
  private readonly cleaned: PlannedFile[] = [];
  private nameless = 0;
  private readonly missingPackages: string[] = [];
  private unmatched: string[] = [];

  constructor(modules: Modules, published: PublishedPackages) {
    this.published = published;
    this.modules = modules;
  }

  /** Throws a `Failure` for a broken `tsdoc.json`, on which it depends where private remarks end. */
  finish(files: Module[], plan: Plan): void {
    const { published } = this;
    const groups = groupBy(files, (module) => published.around(module));
    // A chain may lead through files that the run does not write.
    const all = new Set([...files, ...[...groups.keys()].flatMap((publishedFiles) => publishedFiles.files)]);
    const { onDisk, unmatched } = restoreTags(all, new Set(files), plan);
    this.unmatched = unmatched;
    for (const [publishedFiles, group] of groups) {
      const publishing = new Publishing((name) => publishedFiles.offers(name));
      let viewpoint: Viewpoint | undefined;
      for (const module of group) {
        const planned = plan.at(module.path);
        try {
          // A viewpoint holds on to each tree, which only a file that inherits needs.
          const model = /@inheritDoc/i.test(module.text)
            ? (viewpoint ??= new PublishedViewpoint(module, published)).modelOf(module)
            : new FileModel(module.source);
          assertConfigured(model.file);
          for (const [index, comment] of commentsOf(model.file).entries())
            if (comment.token.value.includes('@'))
              this.take(
                comment,
                onDisk.get(module)?.[index] ?? comment,
                publishing.of(comment, model),
                planned,
              );
        } catch (error) {
          planned.unreadable = unreadableDiagnostic(error, module.text);
        }
      }
    }
    for (const module of onDisk.keys()) this.modules.files.setUnsaved(module.path, undefined);
  }

  /** What was done or, unless `isDone`, would be, and what was left. */
  summary(isDone: boolean): CommentSummary {
    const { nameless, missingPackages, unmatched } = this;
    const [inherited, cleaned] = [this.inherited, this.cleaned].map(
      (files) => files.filter(({ isWritten }) => isWritten || !isDone).length,
    );
    return { inherited, cleaned, nameless, missingPackages, unmatched };
  }

  /** `stored` is the comment on the disk, which differs from `comment` if that has its tag restored. */
  private take(
    comment: SourceComment,
    stored: SourceComment,
    { text, lostPrivateText, inheritance }: Published,
    planned: PlannedFile,
  ): void {
    const { buffer, pos, end } = stored.lenient.commentRange;
    const isRestored = comment.token.value !== stored.token.value;
    if (isRestored && isAlike(text, buffer.slice(pos, end))) return;
    // The text from an earlier run serves users better than a tag that cannot be followed now.
    if (isRestored && typeof inheritance === 'object')
      return this.reportBroken(comment, inheritance, planned, openerOf(stored));
    const edit = narrowed(buffer, { pos, end, text });
    // A file with carriage returns alone is parsed with line feeds.
    if (edit)
      planned.edit(buffer === stored.file.text ? edit : { ...edit, text: edit.text.replaceAll('\n', '\r') });

    if (lostPrivateText && !isRestored) {
      this.cleaned.push(planned);
      for (const message of warningsOn(comment.lenient.docComment))
        planned.report('private-remarks', 'warn', message, openerOf(stored));
    }
    if (inheritance === 'replaced') this.inherited.push(planned);
    else if (inheritance === 'nameless') this.nameless++;
    else if (inheritance === 'unreadable') {
      const message =
        'The target of this comment cannot be read; write it as in "{@inheritDoc Base.member}".';
      planned.report('inherited-text', 'error', message, openerOf(stored));
    } else if (inheritance)
      this.reportBroken(comment, inheritance, planned, stored.lenient.docComment.inheritDocTag!.textRange!);
  }

  private reportBroken(
    { lenient }: SourceComment,
    chain: BrokenChain,
    planned: PlannedFile,
    at: Range,
  ): void {
    const lost = lostImportBehind(chain, this.modules, this.published);
    if (lost?.isPackage) return void this.missingPackages.push(lost.name);
    const { declarationReference } = lenient.docComment.inheritDocTag!;
    const [own, target] = [declarationReference!, chain.reference].map((reference) =>
      reference.emitAsTsdoc().trim(),
    );
    const subject = own === target ? `"${target}"` : `"${own}" inherits from "${target}", which`;
    const cause = lost
      ? `is in "${lost.name}", and that leads to no file; correct the path.`
      : CAUSES[chain.cause];
    planned.report(
      'inherited-text',
      chain.cause === 'unknown' && !lost ? 'warn' : 'error',
      `${subject} ${cause}`,
      at,
    );
  }
}
