import { TSDocTagSyntaxKind } from '@tsdoc-kit/tsdoc';

/** The address that `$schema` has in a saved file. */
export const SCHEMA_URL = 'https://developer.microsoft.com/json-schemas/tsdoc/v0/tsdoc.schema.json';

/** The values of `syntaxKind`, and what each stands for. */
export const SYNTAX_KINDS = {
  inline: TSDocTagSyntaxKind.InlineTag,
  block: TSDocTagSyntaxKind.BlockTag,
  modifier: TSDocTagSyntaxKind.ModifierTag,
};

/** A value of `syntaxKind`. */
export type SyntaxKindName = keyof typeof SYNTAX_KINDS;

/** How `tsdoc.json` spells `kind`. */
export function nameOfSyntaxKind(kind: TSDocTagSyntaxKind): SyntaxKindName {
  const name = (Object.keys(SYNTAX_KINDS) as SyntaxKindName[]).find((key) => SYNTAX_KINDS[key] === kind);
  if (!name) throw new Error(`${kind} is not a TSDocTagSyntaxKind.`);
  return name;
}

/** An entry of `tagDefinitions`. */
export interface TagDefinitionJson {
  tagName: string;
  syntaxKind: SyntaxKindName;
  allowMultiple?: boolean;
}

/** The content of a `tsdoc.json` that fits the schema. */
export interface ConfigJson {
  $schema?: string;
  extends?: string | string[];
  noStandardTags?: boolean;
  tagDefinitions?: TagDefinitionJson[];
  supportForTags?: Record<string, boolean>;
  supportedHtmlElements?: string[];
  reportUnsupportedHtmlElements?: boolean;
}
