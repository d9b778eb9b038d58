import type { JSONSchema, TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Rule } from 'eslint';
import { holdsScript } from '../source/language.js';
import { type Report, screenFixes, SUGGESTION } from '../safety/screenFixes.js';

/** The context of any rule, for code that reads the file and reports nothing. */
export type FileContext = Omit<TSESLint.RuleContext<string, unknown[]>, 'report' | 'options'>;

/**
 * The context of a rule that reports under the given message ids. A report's fix is checked before it is
 * offered.
 */
export type RuleContext<MessageId extends string> = FileContext & { report(report: Report<MessageId>): void };

/** One option of a rule: its JSON schema, and the value that applies when it is left out. */
export type RuleOption<Value> = JSONSchema.JSONSchema4 & { description: string; default?: Value };

/** All that there is to say about a rule. Its options, if it has any, are the keys of one object. */
export interface RuleDefinition<MessageId extends string, Options extends object> {
  /** The name after `tsdoc/`, which is also that of its source file, its test and its page. */
  name: string;
  /** One sentence without a full stop, starting with "Require", "Disallow" or "Enforce". */
  description: string;
  type: 'problem' | 'suggestion' | 'layout';
  /** Whether `configs.recommended` and `configs.lenient` turn it on. */
  recommended: boolean;
  /** Whether `configs.complete` adds it to the recommended rules. */
  complete?: boolean;
  fixable?: 'code' | 'whitespace';
  hasSuggestions?: boolean;
  messages: Record<MessageId, string>;
  options?: { [Key in keyof Options]: RuleOption<Options[Key]> };
  create(
    context: RuleContext<NoInfer<MessageId>>,
    options: Options,
  ): { Program?(program: TSESTree.Program): void };
}

/** A rule as ESLint takes it, with what the presets need to know. */
export interface PluginRule extends Rule.RuleModule {
  /** The name after `tsdoc/`. */
  name: string;
  meta: Rule.RuleMetaData & { docs: { description: string; recommended: boolean; complete?: boolean } };
}

/**
 * Makes an ESLint rule. `create` gets the options with their defaults filled in, which ESLint 8 does not do.
 */
export function defineRule<MessageId extends string, Options extends object = object>(
  definition: RuleDefinition<MessageId, Options>,
): PluginRule {
  const { name, description, type, recommended, complete, fixable, hasSuggestions, messages, options } =
    definition;
  const properties: Record<string, object> = {};
  const defaults: Record<string, unknown> = {};
  for (const [key, { default: value, ...schema }] of Object.entries<RuleOption<unknown>>(options ?? {})) {
    properties[key] = schema;
    if (value !== undefined) defaults[key] = value;
  }

  function create(context: TSESLint.RuleContext<MessageId, unknown[]>): TSESLint.RuleListener {
    if (!holdsScript(context)) return {};
    const reports: Array<Report<MessageId>> = [];
    const collecting = Object.create(context, {
      report: { value: (report: Report<MessageId>) => reports.push(report) },
    });
    const listener = definition.create(collecting, { ...defaults, ...(context.options[0] as Options) });
    return {
      Program(program) {
        listener.Program?.(program);
        screenFixes(context, reports.splice(0));
      },
    };
  }

  return {
    name,
    meta: {
      type,
      docs: { description, recommended, ...(complete && { complete }) },
      fixable,
      // Any fix can turn into a suggestion.
      hasSuggestions: fixable ? true : hasSuggestions,
      messages: fixable ? { ...messages, ...SUGGESTION } : messages,
      schema: options ? [{ type: 'object', properties, additionalProperties: false }] : [],
      ...(options && { defaultOptions: [defaults] }),
    },
    // ESLint's own types know no TypeScript nodes, and those of typescript-eslint must not reach our users.
    create: create as unknown as Rule.RuleModule['create'],
  };
}
