import { Standardization, TSDocTagDefinition, TSDocTagSyntaxKind } from './TSDocTagDefinition.js';

const { InlineTag, BlockTag, ModifierTag } = TSDocTagSyntaxKind;
const { Core, Extended, Discretionary } = Standardization;

const defined: TSDocTagDefinition[] = [];

function define(
  tagName: string,
  syntaxKind: TSDocTagSyntaxKind,
  standardization: Standardization,
  use?: 'repeatable',
): TSDocTagDefinition {
  const definition = new TSDocTagDefinition({
    tagName,
    syntaxKind,
    standardization,
    allowMultiple: use === 'repeatable',
  });
  defined.push(definition);
  return definition;
}

/** The tags of the TSDoc standard. */
export class StandardTags {
  /** Meant for other people one day, but not released yet. */
  public static readonly alpha = define('@alpha', ModifierTag, Discretionary);
  /** Released for trial, and may still change. */
  public static readonly beta = define('@beta', ModifierTag, Discretionary);
  /** The value that applies when none is set. */
  public static readonly defaultValue = define('@defaultValue', BlockTag, Extended);
  /** Quotes a decorator that belongs to the contract. */
  public static readonly decorator = define('@decorator', BlockTag, Extended, 'repeatable');
  /** No longer to be used; the text says what replaces it. */
  public static readonly deprecated = define('@deprecated', BlockTag, Core);
  /** A property that holds an event to attach handlers to. */
  public static readonly eventProperty = define('@eventProperty', ModifierTag, Extended);
  /** A sample of use. Text on the tag's line is its title. */
  public static readonly example = define('@example', BlockTag, Extended, 'repeatable');
  /** Another word for `@beta`. */
  public static readonly experimental = define('@experimental', ModifierTag, Discretionary);
  /** Takes the summary, remarks, parameters and result from another declaration. */
  public static readonly inheritDoc = define('@inheritDoc', InlineTag, Extended);
  /** Not for use outside the product. */
  public static readonly internal = define('@internal', ModifierTag, Discretionary);
  /** Names a declaration, so that a selector can pick it. */
  public static readonly label = define('@label', InlineTag, Core);
  /** A link to a declaration or a URL. */
  public static readonly link = define('@link', InlineTag, Core, 'repeatable');
  /** Redefines an inherited member. */
  public static readonly override = define('@override', ModifierTag, Extended);
  /** The comment describes the whole package. */
  public static readonly packageDocumentation = define('@packageDocumentation', ModifierTag, Core);
  /** Describes a parameter. */
  public static readonly param = define('@param', BlockTag, Core, 'repeatable');
  /** Notes that are never published. */
  public static readonly privateRemarks = define('@privateRemarks', BlockTag, Core);
  /** Released and stable. */
  public static readonly public = define('@public', ModifierTag, Discretionary);
  /** To be shown as read-only, whatever the type says. */
  public static readonly readonly = define('@readonly', ModifierTag, Extended);
  /** The details that follow the summary. */
  public static readonly remarks = define('@remarks', BlockTag, Core);
  /** Describes the result. */
  public static readonly returns = define('@returns', BlockTag, Core);
  /** Must not be extended or overridden. */
  public static readonly sealed = define('@sealed', ModifierTag, Extended);
  /** Points to something related. */
  public static readonly see = define('@see', BlockTag, Extended);
  /** Describes an error that may be thrown. */
  public static readonly throws = define('@throws', BlockTag, Extended, 'repeatable');
  /** Describes a type parameter. */
  public static readonly typeParam = define('@typeParam', BlockTag, Core, 'repeatable');
  /** May be overridden. */
  public static readonly virtual = define('@virtual', ModifierTag, Extended);
  /** The compiler's pragma for the JSX factory. */
  public static readonly jsx = define('@jsx', BlockTag, Extended);
  /** The compiler's pragma for the JSX runtime. */
  public static readonly jsxRuntime = define('@jsxRuntime', BlockTag, Extended);
  /** The compiler's pragma for the JSX fragment factory. */
  public static readonly jsxFrag = define('@jsxFrag', BlockTag, Extended);
  /** The compiler's pragma for the module that JSX imports from. */
  public static readonly jsxImportSource = define('@jsxImportSource', BlockTag, Extended);

  /** All of the above. */
  public static allDefinitions: ReadonlyArray<TSDocTagDefinition> = defined;
}
