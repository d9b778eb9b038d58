import { parse as parseVue } from '@vue/compiler-sfc';
import fc from 'fast-check';
import { parse as parseSvelte } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { scriptsOf } from '../../src/syntax/scripts.js';

/** The code of the scripts that a compiler takes, or `undefined` if it rejects the component. */
const COMPILERS = {
  'a.vue'(text) {
    const { descriptor, errors } = parseVue(text, { sourceMap: false });
    const blocks = [descriptor.script, descriptor.scriptSetup].filter(Boolean);
    return errors.length > 0 ? undefined : blocks.map(({ content }) => content);
  },
  'a.svelte'(text) {
    try {
      const { module, instance } = parseSvelte(text, { modern: true });
      return [module, instance].filter(Boolean).map(({ content }) => text.slice(content.start, content.end));
    } catch {
      return undefined;
    }
  },
};

const wordsOf = (code) => code.match(/[^\s;]+/g)?.sort();
const oneOf = (...texts) => fc.constantFrom(...texts);
const some = (part) => fc.array(part, { maxLength: 3 }).map((texts) => texts.join(''));
const filled = (filling, ...frames) =>
  fc.tuple(oneOf(...frames), filling).map(([frame, text]) => frame.replace('…', () => text));

const DECOY = '<script>decoy</script>';
const bait = some(
  oneOf(
    DECOY,
    ...'<script> <!-- <template> </template> </div> </style> </textarea> { {{ } > é \r\n'.split(' '),
  ),
);

/** Markup in which each leaf hides some bait. */
function markupOf(leaves, attributes, containers) {
  const leaf = filled(bait, ...leaves);
  const attribute = some(filled(bait, ...attributes));
  const contained = (content) =>
    fc.tuple(filled(content, ...containers), attribute).map(([text, own]) => text.replace('@', () => own));
  return some(fc.oneof(leaf, contained(some(fc.oneof(leaf, contained(some(leaf)))))));
}

// prettier-ignore
const vueTemplate = markupOf(
  ['<!--…-->', '<!-->', '{{ `…` }}', 'a < b', '<br v-pre>', '<template />', '<p v-pre><p>{{</p>{{</p>', DECOY,
    '<textarea>{{ `…` }}<!--</textarea>', '<title><!--</title>', '<style>{{<!--</style>', '<svg><![CDATA[…]]></svg>'],
  [' a="…"', " b = '…'", ' c=d/', ' :[e]="`…`"', ' f'],
  ['<div@>…</div>', '<template@>…</template >', '<Title@>…</Title>'],
);
const vueBlocks = some(
  filled(bait, '<!--…-->', '<docs>…</docs>', '<style a="…"><!--</STYLE>', '<i18n src="…" />', '\n'),
);

// prettier-ignore
const svelteMarkup = markupOf(
  ['<!--…-->', '<!-->…-->', '{`…`}', '{`${{ a: `…` }}`}', '{/* … */ a}', '{a! / 2}', '{@html /[}\'"]/.source}', '<br>',
    '<input value="{`…`}">', '<Input />', '<!DOCTYPE html>', '<textarea>{`…`}<!--</textarea>', `<i>${DECOY}</i>`,
    '<b><style>{<!--</style></b>', '<p>a<div></div>', '<li><li></li>', '<ul><li></ul>', '<a href=/></a>'],
  [' a="{`"…`}"', " b='<script>'", ' {...{ c: `…` }}', ' d=e{`…`}', " // it's >\n", ' /* … */'],
  ['<div@>…</div>', '<Input@>…</Input >', `{#if a < b}…{:else if /}/.test(c)}${DECOY}{/if}`, '{ #each a as { b }}…{/each}'],
);
// prettier-ignore
const svelteBlock = filled(bait, '', '<svelte:head />', `<svelte:head>${DECOY}</svelte:head>`,
  '<style>/*…*/ a { b: "</style>\'" url(/*) }</style>');

const script = (attribute, name) =>
  oneOf('', ' type="text/babel"', ' generics="T extends Set<{ a: 1 }>"').map(
    (more) => `<script${attribute}${more} lang="ts">${name}('<script><!--{{')</script\n>`,
  );

// prettier-ignore
test.each([
  ['a.vue', ' setup', [fc.oneof(filled(vueTemplate, '<template>…</template>'), filled(bait, '<template lang="pug">…</template>')), vueBlocks, vueBlocks]],
  ['a.svelte', ' module', [svelteMarkup, svelteMarkup, svelteBlock]],
])('the scripts of %s are those that its compiler takes', (path, attribute, markup) => {
  const components = fc
    .tuple(...markup, script('', 'first'), script(attribute, 'second'))
    .chain((parts) => fc.shuffledSubarray(parts, { minLength: parts.length }))
    .map((parts) => parts.join(''));
  const numRuns = 1000;
  let judged = 0;
  const property = fc.property(components, (text) => {
    const { code, error } = scriptsOf(path, text);
    const expected = COMPILERS[path](text);
    if (!expected) return;
    judged++;
    expect([code.length, error]).toEqual([text.length, undefined]);
    expect(wordsOf(code)).toEqual(wordsOf(expected.join(' ')));
  });
  fc.assert(property, { seed: 7, numRuns });
  expect(judged).toBeGreaterThan(numRuns / 2);
});

test.each([
  ['a.vue', '<template><p>'],
  ['a.vue', '<template>{{ a </template>'],
  ['a.vue', '<docs a="'],
  ['a.vue', '<!--'],
  ['a.svelte', '<div>'],
  ['a.svelte', '</div>'],
  ['a.svelte', '{#if a}'],
  ['a.svelte', '{`'],
])('in %s, %s is an error only if it may hide a script', (path, markup) => {
  expect(scriptsOf(path, `\n${markup}<script>a</script>`).error.offset).toBe(1);
  const { code, error } = scriptsOf(path, `<script>a</script>${markup}`);
  expect([code.trim(), error]).toEqual(['a', undefined]);
});

test.each([
  ['<script generic="T extends A<1>" lang=ts>a</script>', 'a', '.ts'],
  ['<script title="lang=ts">a</script>', 'a', '.js'],
  ['<script lang="coffee">a</script>', '', '.js'],
  ['<script lang="babel">/** A. */</script>', '/** A. */', '.js'],
])('the language of %s', (text, expected, expectedEnding) => {
  const { code, ending } = scriptsOf('a.vue', text);
  expect([code.trim(), ending]).toEqual([expected, expectedEnding]);
});
