/** The spaces, line comments and decorators between a doc comment and its declaration. */
const PREAMBLE = /^(?:\s|\/\/.*|@[\w$.]+(?:\((?:[^()]|\([^()]*\))*\))?)*/;
/** A string, a line comment, an operator that looks like an angle bracket, or one character. */
const PIECE = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`[^`]*`|\/\/.*|=>|<[<=]|[^]/g;
const KEYWORDS = `export default declare abstract async public protected private static readonly override
  accessor get set const let var function class interface enum type namespace module`.split(/\s+/);
const NAME = new RegExp(
  `^(?:(?:${KEYWORDS.join('|')})[ *]+(?=[#$_\\p{L}]))*(#?[$_\\p{L}][$\\p{ID_Continue}]*)`,
  'u',
);
const NAMELESS = /^export default (?:async )?(?:function\b[ *]*[(<]|class(?:$| extends ))|^export [{*]/;

/** The declaration that some code starts with, on one line and without its body; `''` for an import. */
export function readSignature(code: string): string {
  let signature = '';
  let depth = 0;
  for (const { 0: piece, index, input } of code.replace(PREAMBLE, '').matchAll(PIECE)) {
    if (piece.startsWith('//')) continue;
    if (depth === 0 && ';,\n}'.includes(piece)) break;
    if (depth === 0 && piece === '{' && !/[:|&]$/.test(signature.trimEnd())) break;
    if ('([{'.includes(piece) || (piece === '<' && input[index + 1] !== ' ')) depth++;
    else if (')]}>'.includes(piece)) depth = Math.max(0, depth - 1);
    signature += piece;
  }
  if (/^import\b/.test(signature)) return '';
  return signature
    .replace(/\s+/g, ' ')
    .replace(/\( /g, '(')
    .replace(/,? \)/g, ')')
    .replace(/ ?(?:=>?)? ?$/, '');
}

/** The name that a signature declares, or `''`. */
export function nameIn(signature: string): string {
  return NAMELESS.test(signature) ? '' : (NAME.exec(signature)?.[1] ?? '');
}
