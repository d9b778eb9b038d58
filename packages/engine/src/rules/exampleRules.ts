// The ids under which examples are reported.

const RUN_RULES = new Map([
  ['false-claim', 'Require examples to give what their comments say'],
  ['example-fails', 'Require examples to run to their end'],
]);

/** Whether a rule is one of the compiler's error codes. */
export function isTypeRule(ruleId: string): boolean {
  return /^TS\d+$/.test(ruleId);
}

/** Whether a rule is one under which examples are reported. */
export function isExampleRule(ruleId: string): boolean {
  return isTypeRule(ruleId) || RUN_RULES.has(ruleId);
}

/** What a rule asks of examples, if it is one of theirs. */
export function exampleRuleDescriptionOf(ruleId: string): string | undefined {
  return isTypeRule(ruleId) ? 'Require examples that the compiler accepts' : RUN_RULES.get(ruleId);
}
