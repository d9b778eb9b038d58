import type { FileContext } from '@tsdoc-kit/eslint-plugin-tsdoc/internal';
import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { rules } from '../config/plugin.js';
import type { RuleSet } from '../config/RuleSet.js';
import { type Problem, Severity, type Suggestion } from './Report.js';
import { fixFrom } from './fixes.js';

type Descriptor = TSESLint.ReportDescriptor<string>;

function wording(
  rule: Rule.RuleModule,
  { messageId, data = {} }: Pick<Descriptor, 'messageId' | 'data'>,
): string {
  return rule.meta!.messages![messageId].replace(/\{\{\s*(\w+)\s*\}\}/g, (placeholder, key) =>
    key in data ? String(data[key]) : placeholder,
  );
}

function placeOf(descriptor: Descriptor): Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'> {
  const loc = descriptor.loc ?? (descriptor as { node: TSESTree.Node }).node.loc;
  if (!('start' in loc)) return { line: loc.line, column: loc.column + 1 };
  const { start, end } = loc;
  return { line: start.line, column: start.column + 1, endLine: end.line, endColumn: end.column + 1 };
}

function suggestionsOf(
  rule: Rule.RuleModule,
  { suggest }: Descriptor,
  text: string,
): Suggestion[] | undefined {
  const suggestions = (suggest ?? []).flatMap((suggestion) => {
    const fix = fixFrom(suggestion.fix, text);
    return fix ? { messageId: suggestion.messageId, desc: wording(rule, suggestion), fix } : [];
  });
  return suggestions.length > 0 ? suggestions : undefined;
}

/** Runs the rules that are on, and gives what they report. */
export function runRules(context: FileContext, ruleSet: RuleSet, withSuggestions = false): Problem[] {
  const { text, ast } = context.sourceCode;
  const problems: Problem[] = [];
  for (const [ruleId, { severity, options }] of ruleSet.rules) {
    if (severity === Severity.off) continue;
    const rule = rules.get(ruleId)!;
    const report = (descriptor: Descriptor): void =>
      void problems.push({
        ruleId,
        severity,
        message: wording(rule, descriptor),
        messageId: descriptor.messageId,
        ...placeOf(descriptor),
        fix: fixFrom(descriptor.fix, text),
        wantsDefinition: descriptor.data?.wantsDefinition === true,
        excerpt: undefined,
        suggestions: withSuggestions ? suggestionsOf(rule, descriptor, text) : undefined,
      });
    const ruleContext = { ...context, id: ruleId, options: options ? [options] : [], report };
    // Every rule starts from the comments, and none has the tree walked for it.
    (rule.create(ruleContext as never) as TSESLint.RuleListener).Program?.(ast);
  }
  return problems;
}
