// Runs every stage on one input at a tenth of its size and then whole, and prints each stage's two CPU times.
// usage: measure SHAPE LENGTH
import { createRequire } from 'node:module';
import type * as Tsdoc from '@tsdoc-kit/tsdoc';
import { Linter } from 'eslint';
import { packagePath } from '../build/paths.mjs';
import { commentOf, fileOf, SHAPES } from './shapes.mjs';

const load = createRequire(import.meta.url);
const tsdoc: typeof Tsdoc = load(packagePath('tsdoc'));
const plugin = load(packagePath('eslint-plugin-tsdoc'));

function inBothDialects(use: (context: Tsdoc.ParserContext) => unknown): (comment: string) => void {
  const run = (dialect: Tsdoc.TSDocDialect, comment: string): void =>
    void use(new tsdoc.TSDocParser(new tsdoc.TSDocConfiguration({ dialect })).parseString(comment));
  return (comment) => (['strict', 'lenient'] as const).forEach((dialect) => run(dialect, comment));
}

function lint(code: string): void {
  const fatal = new Linter().verify(code, plugin.configs.all).find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
}

const parse = inBothDialects(({ log }) => log.messages.map(String));

const STAGES: Record<string, (comment: string) => unknown> = {
  // The copy is what a watcher gets when it reads an unchanged file again: an equal string, but not the same one.
  parse: (comment) => [comment, structuredClone(comment)].forEach(parse),
  emit: inBothDialects(({ docComment }) => docComment.emitAsTsdoc()),
  preserve: inBothDialects(({ configuration, docComment }) => {
    docComment.summarySection.appendNodeInParagraph(new tsdoc.DocPlainText({ configuration, text: 'More.' }));
    return new tsdoc.TSDocEmitter({ layout: 'preserve' }).renderDocComment(docComment);
  }),
  Markdown: inBothDialects(({ docComment }) => new tsdoc.MarkdownEmitter().renderDocComment(docComment)),
  'plain text': inBothDialects(({ docComment }) => new tsdoc.PlainTextEmitter().renderDocComment(docComment)),
  format: (comment) => tsdoc.formatComment(comment, { width: 80 }),
  lint: (comment) => lint(`${comment}\nexport function f(a) {}`),
};

function cpuSeconds(stage: (input: string) => unknown, input: string): number {
  globalThis.gc!();
  const start = process.cpuUsage();
  stage(input);
  return process.cpuUsage(start).user / 1e6;
}

const [name, size] = [process.argv[2], Number(process.argv[3])];
const shape = SHAPES[name];
const inputs = [size / 10, size].map((count) => (shape ? commentOf(shape, count) : fileOf(count)));
for (const [stageName, stage] of Object.entries(shape ? STAGES : { lint })) {
  process.stdout.write(`${stageName}\t`);
  console.log(inputs.map((input) => cpuSeconds(stage, input)).join('\t'));
}
