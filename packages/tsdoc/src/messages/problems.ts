// The wording of every message that the parser gives: what was found, and what to write in its place.
import type { TSDocConfiguration } from '../configuration/TSDocConfiguration.js';
import { nearestName } from './nearestName.js';
import { TSDocMessageId as Id } from './TSDocMessageId.js';

/**
 * What a problem knows beyond its id and its place. A message is worded from these; code reads them, not it.
 */
export interface Facts {
  /** For an undefined tag, the known one that was probably meant, with its `@`. */
  readonly meantTag?: string | undefined;
}

/** A kind of message. */
export interface Problem {
  readonly id: Id;
  /** Makes the sentence. `found` is the offending text, already shortened and in quotes. */
  readonly word: (found: string, facts: Facts) => string;
  /** Works out the facts from the offending text as it was written. */
  readonly examine?: ((text: string, configuration: TSDocConfiguration) => Facts) | undefined;
}

/** How many characters of the offending text a message shows. */
export const MOST_QUOTED = 60;

/** How a message shows the offending text: its first line, cut to a readable length. */
export function quote(text: string): string {
  if (text === '') return 'the end of the comment';
  if (text[0] === '\n') return 'the end of the line';
  const shown = text.split('\n', 1)[0].slice(0, MOST_QUOTED);
  const marks = shown.includes('"') ? "'" : '"';
  return marks + shown + (shown.length < text.length ? '…' : '') + marks;
}

const unquote = (found: string): string => found.slice(1, -1);
const problem = (id: Id, word: Problem['word'], examine?: Problem['examine']): Problem => ({
  id,
  word,
  examine,
});

function examineUndefinedTag(tagName: string, configuration: TSDocConfiguration): Facts {
  const knownNames = configuration.tagDefinitions.map((definition) => definition.tagName);
  return { meantTag: configuration.tryGetTagSynonym(tagName)?.tagName ?? nearestName(tagName, knownNames) };
}

function wordUndefinedTag(found: string, { meantTag }: Facts): string {
  const advice = meantTag
    ? `Did you mean "${meantTag}"?`
    : 'Define it in tsdoc.json, or write "\\@" if it is text.';
  return `${found} is not a known tag. ${advice}`;
}

/** Every problem that the parser can report. */
// prettier-ignore
export const problems = {
  // The comment as a whole
  noComment: problem(Id.CommentNotFound,
    () => 'The text holds no doc comment; write one between "/**" and "*/".'),
  noOpeningDelimiter: problem(Id.CommentOpeningDelimiterSyntax,
    (found) => `Found ${found} where a doc comment should open; start it with "/**".`),
  noClosingDelimiter: problem(Id.CommentMissingClosingDelimiter,
    () => 'The doc comment is never closed; end it with "*/".'),
  tooLarge: problem(Id.CommentTooLarge,
    (found) => `The comment has too many tags, spans or problems, so it is plain text from ${found} on; shorten it.`),
  noDeprecationMessage: problem(Id.MissingDeprecationMessage,
    (found) => `${found} has no text; say in words what to use in its place.`),
  extraInheritDoc: problem(Id.ExtraInheritDocTag,
    (found) => `${found} is a second source to inherit from; keep only one.`),
  remarksWithInheritDoc: problem(Id.InheritDocIncompatibleTag,
    (found) => `${found} would be replaced by the inherited remarks; remove it or "{@inheritDoc}".`),
  summaryWithInheritDoc: problem(Id.InheritDocIncompatibleSummary,
    () => 'The summary would be replaced by the inherited one; remove it or "{@inheritDoc}".'),

  // Prose
  strayRightBrace: problem(Id.EscapeRightBrace,
    () => '"}" closes no inline tag; write "\\}", or put the code in backticks.'),
  strayGreaterThan: problem(Id.EscapeGreaterThan,
    () => '">" closes no HTML tag; write "\\>", or put the code in backticks.'),
  needlessBackslash: problem(Id.UnnecessaryBackslash,
    () => 'This backslash has no punctuation after it to escape; write "\\\\" for a backslash.'),

  // Tags
  atSignInWord: problem(Id.AtSignInWord,
    () => '"@" touches the text before it; write "\\@" if it is text, or a space before a tag.'),
  atSignWithoutName: problem(Id.AtSignWithoutTagName,
    () => '"@" has no tag name after it; write "\\@" if it is text.'),
  charactersAfterBlockTag: problem(Id.CharactersAfterBlockTag,
    (found) => `${found} runs on past a tag name; write "\\@" if it is text, or a space after the tag.`),
  malformedTagName: problem(Id.MalformedTagName,
    (found) => `${found} is not a tag name, which is a letter and then letters or digits; write "\\@" if it is text.`),
  undefinedTag: problem(Id.UndefinedTag, wordUndefinedTag, examineUndefinedTag),
  unsupportedTag: problem(Id.UnsupportedTag,
    (found) => `${found} is switched off: once "supportForTags" is used, only the tags it sets to true are allowed; add it there or remove the tag.`),
  missingBraces: problem(Id.InlineTagMissingBraces,
    (found) => `${found} is an inline tag; put it in braces, as in "{${unquote(found)} …}".`),
  needlessBraces: problem(Id.TagShouldNotHaveBraces,
    (found) => `${found} is not an inline tag; write it without braces.`),

  // Inline tags
  strayLeftBrace: problem(Id.MalformedInlineTag,
    () => '"{" opens no inline tag; write "\\{", or put the code in backticks.'),
  inlineTagWithoutName: problem(Id.MalformedInlineTag,
    () => '"{@" has no tag name after it; write one, as in "{@link …}", or "\\{\\@" if it is text.'),
  charactersAfterInlineTag: problem(Id.CharactersAfterInlineTag,
    (found) => `Found ${found} right after the name of an inline tag; put a space between them.`),
  unclosedInlineTag: problem(Id.InlineTagMissingRightBrace,
    () => 'This inline tag is never closed; end it with "}".'),
  braceInInlineTag: problem(Id.InlineTagUnescapedBrace,
    () => 'Another "{" comes before this inline tag is closed; end the tag with "}", or write "\\{".'),
  inheritDocSyntax: problem(Id.InheritDocTagSyntax,
    (found) => `Found ${found} after the reference of "{@inheritDoc}"; the tag takes one reference and nothing else.`),
  emptyLink: problem(Id.LinkTagEmpty,
    () => 'This link has no destination; write a declaration or a URL, as in "{@link Widget}".'),
  unescapedLinkText: problem(Id.LinkTagUnescapedText,
    (found) => `The text of a link cannot hold "|" or "{", as ${found} does; reword it.`),
  linkDestinationSyntax: problem(Id.LinkTagDestinationSyntax,
    (found) => `Found ${found} after the destination of a link; put "|" before the link's text.`),
  invalidUrl: problem(Id.LinkTagInvalidUrl,
    (found) => `${found} is not a full URL; write a scheme of letters and digits, "://" and an address.`),

  // Parameters
  jsdocType: problem(Id.ParamTagWithInvalidType,
    (found) => `${found} is a JSDoc type; remove it, since TSDoc takes types from the signature.`),
  jsdocOptionalName: problem(Id.ParamTagWithInvalidOptionalName,
    (found) => `${found} marks an optional parameter as JSDoc does; write the name without brackets.`),
  noParameterName: problem(Id.ParamTagWithInvalidName,
    (found) => `Found ${found} in place of a parameter's name; write the name, a hyphen and the description.`),
  invalidParameterName: problem(Id.ParamTagWithInvalidName,
    (found) => `${found} is not a plain identifier; name the parameter itself, and describe its members in the text.`),
  missingHyphen: problem(Id.ParamTagMissingHyphen,
    (found) => `The parameter ${found} has no hyphen after it; write "${unquote(found)} - " and the description.`),

  // Declaration references
  missingReference: problem(Id.MissingReference,
    (found) => `Found ${found} in place of a reference; write the name of a declaration.`),
  missingHash: problem(Id.ReferenceMissingHash,
    (found) => `${found} looks like a package or a path; put "#" after it.`),
  hashWithoutSource: problem(Id.ReferenceHashSyntax,
    () => '"#" has no package or path before it; add one, or remove the "#".'),
  malformedPackageName: problem(Id.ReferenceMalformedPackageName,
    (found) => `${found} is not a package name; write "name" or "@scope/name" before the "#".`),
  malformedImportPath: problem(Id.ReferenceMalformedImportPath,
    (found) => `${found} is not an import path; write "./file" or "package/file", with no slash doubled or at an end.`),
  missingDot: problem(Id.ReferenceMissingDot,
    (found) => `Found ${found} after a name; put "." before a member, or "|" before the text of a link.`),
  missingIdentifier: problem(Id.ReferenceMissingIdentifier,
    (found) => `Found ${found} in place of a member's name; write the name, in double quotes if it is no identifier.`),
  unquotedIdentifier: problem(Id.ReferenceUnquotedIdentifier,
    (found) => `${found} is a selector's name or not an identifier; put it in double quotes.`),
  missingQuote: problem(Id.ReferenceMissingQuote,
    () => 'This quoted name is never closed; end it with a double quote.'),
  emptyIdentifier: problem(Id.ReferenceEmptyIdentifier,
    () => 'These quotes are empty; write the name of a member between them.'),
  symbolSyntax: problem(Id.ReferenceSymbolSyntax,
    () => 'These brackets hold no valid reference; name a symbol, as in "[Symbol.iterator]".'),
  symbolTooDeep: problem(Id.ReferenceSymbolSyntax,
    () => 'Brackets are nested more than 100 deep here; refer to the symbol more directly.'),
  missingRightBracket: problem(Id.ReferenceMissingRightBracket,
    () => 'This "[" is never closed; put "]" after the name of the symbol.'),
  selectorWithoutParentheses: problem(Id.ReferenceSelectorMissingParens,
    () => '":" starts a selector outside parentheses; write it as in "(name:static)".'),
  missingColon: problem(Id.ReferenceMissingColon,
    () => 'These parentheses hold no selector; write one, as in "(name:static)", or remove them.'),
  missingSelector: problem(Id.ReferenceMissingLabel,
    () => '":" has no selector after it; write one, as in "(name:static)".'),
  selectorSyntax: problem(Id.ReferenceSelectorSyntax, wordInvalidSelector),
  missingRightParenthesis: problem(Id.ReferenceMissingRightParen,
    () => 'This "(" is never closed; put ")" after the selector.'),

  // HTML
  malformedHtmlName: problem(Id.MalformedHtmlName,
    (found) => `Found ${found} in place of an HTML name; write "\\<" if this is no HTML tag, or put the code in backticks.`),
  unsupportedHtmlElement: problem(Id.UnsupportedHtmlElementName,
    (found) => `The HTML element ${found} is not in "supportedHtmlElements"; add it there, or write "\\<".`),
  unclosedHtmlTag: problem(Id.HtmlTagMissingGreaterThan,
    (found) => `Found ${found} where ">" should end an HTML tag; write "\\<" if this is none, or put the code in backticks.`),
  missingEquals: problem(Id.HtmlTagMissingEquals,
    (found) => `Found ${found} where an HTML attribute needs "="; write name="value", or "\\<" if this is no HTML tag.`),
  unquotedHtmlValue: problem(Id.HtmlTagMissingString,
    (found) => `Found ${found} as the value of an HTML attribute; put the value in quotes.`),
  unclosedHtmlValue: problem(Id.HtmlStringMissingQuote,
    () => 'The value of an HTML attribute is never closed; end it with a quote on the same line.'),
  textAfterHtmlValue: problem(Id.TextAfterHtmlString,
    (found) => `Found ${found} right after the value of an HTML attribute; put a space between them.`),

  // Code
  emptyCodeSpan: problem(Id.CodeSpanEmpty,
    () => 'These backticks hold no code; put code between them, or write "\\`" for each.'),
  unclosedCodeSpan: problem(Id.CodeSpanMissingDelimiter,
    () => 'This code span is never closed; end it with the same backticks on its line, or write "\\`".'),
  indentedOpeningFence: problem(Id.CodeFenceOpeningIndent,
    () => '"```" is not at the start of its line; give it a line of its own, with no indentation.'),
  backtickInLanguage: problem(Id.CodeFenceSpecifierSyntax,
    () => 'Another backtick follows "```" on its line; write only the name of a language there.'),
  unclosedFence: problem(Id.CodeFenceMissingDelimiter,
    () => 'This code fence is never closed; end it with the same backticks on a line of their own.'),
  indentedClosingFence: problem(Id.CodeFenceClosingIndent,
    () => 'The closing "```" is indented; move it to the start of its line.'),
  textAfterClosingFence: problem(Id.CodeFenceClosingSyntax,
    (found) => `Found ${found} after the closing "\`\`\`"; move it to the next line.`),
} satisfies Record<string, Problem>;

/** What is wrong with a selector. */
export function wordInvalidSelector(found: string): string {
  return `${found} is not a selector; write a word such as "static", a number from 1, or a LABEL of two or more capitals.`;
}
