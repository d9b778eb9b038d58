/** A character reference, with its number or its name in a group. */
export const ENTITY = /&(?:#(\d{1,7}|x[\da-f]{1,6})|([a-z][a-z\d]*));/gi;
const ESCAPE_OR_ENTITY = new RegExp(`\\\\([!-/:-@[-\`{-~])|${ENTITY.source}`, 'gi');
/** The names that stand in for ASCII. HTML has two thousand more. */
const NAMED = new Map(
  Object.entries({
    amp: '&',
    apos: "'",
    colon: ':',
    commat: '@',
    gt: '>',
    lt: '<',
    nbsp: '\u00A0',
    quot: '"',
  }),
);
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u;
const LAST_CODE_POINT = 0x10ffff;

/**
 * Text with a character in place of each escape and entity. `unknown` gives what stands for any other entity.
 */
export function decoded(text: string, unknown = (entity: string): string => entity): string {
  return text.replace(ESCAPE_OR_ENTITY, (written, escaped?: string, digits?: string, name = '') => {
    return escaped ?? (digits ? characterAt(Number(`0${digits}`)) : NAMED.get(name)) ?? unknown(written);
  });
}

function characterAt(codePoint: number): string | undefined {
  if (codePoint > LAST_CODE_POINT) return undefined;
  const character = String.fromCodePoint(codePoint);
  return UNPRINTABLE.test(character) ? undefined : character;
}
