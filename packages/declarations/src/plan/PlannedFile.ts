import { type Edit, edited, Lines } from '@tsdoc-kit/rules';
import { partitionPoint, type Range } from '@tsdoc-kit/tsdoc/internal';
import {
  byPlace,
  type Diagnostic,
  type FileResult,
  placeAt,
  Severity,
  type StoredText,
} from '@tsdoc-kit/workspace';
import type { DeclarationRuleId } from './declarationRules.js';

interface PendingReport {
  ruleId: DeclarationRuleId;
  severity: Severity;
  message: string;
  at: Range;
}

/** What a run makes of one file: its edits, and what there is to say about it. */
export class PlannedFile {
  readonly filePath: string;
  readonly stored: StoredText;
  /** In order. */
  readonly edits: Edit[] = [];
  /** Set if it cannot be read or parsed. */
  unreadable: Diagnostic | undefined;
  isWritten = false;
  private readonly reports: PendingReport[] = [];
  /** For each edit, by how much it and those before it lengthen the text. */
  private readonly growths: number[] = [];

  constructor(filePath: string, stored: StoredText) {
    this.filePath = filePath;
    this.stored = stored;
  }

  /** Its text after the edits. */
  get text(): string {
    const { text } = this.stored;
    return edited(text, { pos: 0, end: text.length }, this.edits);
  }

  /** Adds an edit after all earlier ones. */
  edit(edit: Edit): void {
    this.edits.push(edit);
    this.growths.push((this.growths.at(-1) ?? 0) + edit.text.length - (edit.end - edit.pos));
  }

  /** Notes something at a range of the old text. */
  report(
    ruleId: DeclarationRuleId,
    level: 'error' | 'warn',
    message: string,
    at: Range = { pos: 0, end: 0 },
  ): void {
    this.reports.push({ ruleId, severity: Severity[level], message, at });
  }

  /** Where an offset of the old text lies after the edits. One within an edit goes to its start. */
  moved(offset: number): number {
    const index = partitionPoint(this.edits, ({ end }) => end <= offset);
    return Math.min(offset, this.edits[index]?.pos ?? offset) + (this.growths[index - 1] ?? 0);
  }

  /** The reports, at their places in the text that is now on the disk. */
  get result(): FileResult {
    const { filePath, isWritten } = this;
    const lines = new Lines(isWritten ? this.text : this.stored.text);
    const diagnostics = this.reports.map(({ at, ...rest }): Diagnostic => {
      const [pos, end] = [at.pos, at.end].map((offset) => (isWritten ? this.moved(offset) : offset));
      return { ...rest, ...placeAt(lines, { pos, end }), isPlaceless: at.end === 0 };
    });
    if (this.unreadable) diagnostics.push(this.unreadable);
    return { filePath, text: lines.text, diagnostics: diagnostics.sort(byPlace), isChanged: isWritten };
  }
}
