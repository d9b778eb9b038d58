import { type TSDocTagDefinition, TSDocTagSyntaxKind } from '@tsdoc-kit/tsdoc';

const OF_STANDARD_TAGS: Partial<Record<string, string>> = {
  '@alpha': 'Meant for other people one day, but not released yet.',
  '@beta': 'Released for trial, and may still change.',
  '@decorator': 'Quotes a decorator that belongs to the contract.',
  '@defaultValue': 'The value that applies when none is set.',
  '@deprecated': 'No longer to be used; say what replaces it.',
  '@eventProperty': 'A property that holds an event to attach handlers to.',
  '@example': "A sample of use. Text on the tag's line is its title.",
  '@experimental': 'Another word for @beta.',
  '@inheritDoc': 'Takes the summary, remarks, parameters and result from another declaration.',
  '@internal': 'Not for use outside the product.',
  '@jsx': 'Tells the compiler the function that makes JSX elements.',
  '@jsxFrag': 'Tells the compiler what makes JSX fragments.',
  '@jsxImportSource': 'Tells the compiler the module that JSX imports from.',
  '@jsxRuntime': 'Tells the compiler which JSX runtime to use.',
  '@label': 'Names this declaration, so that a link can pick it among overloads.',
  '@link': 'Links to a declaration or a URL, with any text after a "|".',
  '@override': 'Redefines an inherited member.',
  '@packageDocumentation': 'This comment describes the whole package.',
  '@param': 'Describes a parameter: its name, a hyphen, and the text.',
  '@privateRemarks': 'Notes that are never published.',
  '@public': 'Released and stable.',
  '@readonly': 'To be shown as read-only, whatever the type says.',
  '@remarks': 'Ends the summary, and starts the details.',
  '@returns': 'Describes the result.',
  '@sealed': 'Must not be extended or overridden.',
  '@see': 'Points to something related.',
  '@throws': 'Describes an error that may be thrown.',
  '@typeParam': 'Describes a type parameter: its name, a hyphen, and the text.',
  '@virtual': 'May be overridden.',
};

/** A `tsdoc.json` has no place for a description. */
const OF_OWN_TAGS = {
  [TSDocTagSyntaxKind.BlockTag]: 'A block tag of this project: the text after it belongs to it.',
  [TSDocTagSyntaxKind.InlineTag]: 'An inline tag of this project: it stands in braces, with its text.',
  [TSDocTagSyntaxKind.ModifierTag]: 'A modifier of this project: it takes no text.',
};

/** One line on what a tag is for. */
export function helpOn({ tagName, syntaxKind }: TSDocTagDefinition): string {
  return OF_STANDARD_TAGS[tagName] ?? OF_OWN_TAGS[syntaxKind];
}
