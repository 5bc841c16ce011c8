import { expect, test } from 'vitest';
import { lint } from '../../src/index.js';

const rules = {
  'block-no-empty': true,
  'declaration-block-no-duplicate-properties': true,
  'declaration-property-value-no-unknown': true,
  'length-zero-no-unit': true,
  'no-empty-source': true,
  'property-no-unknown': true,
  'selector-type-no-unknown': true,
  'unit-no-unknown': true,
};

const run = (codeFilename, code, fix = false) => lint({ code, codeFilename, config: { rules }, fix });
const found = async (...args) => (await run(...args)).results[0].warnings.map(({ rule }) => rule);

test.each([
  ['a.html', '<p style="{{ more }}; colr: red">'],
  ['a.html', '<p style="top: {{ size("large") }}px; colr: red">'],
  ['a.html', '<p style="{% if a %}top: 0;{% else %}top: 1px;{% endif %} colr: red">'],
  ['a.html', '<p style="{{#unless a}}top: 0;{{/unless}}colr: red">'],
  ['a.html', '<p style="width: <%= w %>rem; <%= rest %>; colr: red">'],
  ['a.html', '<style>\n{% for t in tones %}\n.t-{{ t }} { {{ p }}: 0; colr: red }\n{% endfor %}\n</style>'],
  ['a.html', '<style>{{ css }}</style><style>{{ root }} { <?php echo $a ?> } /* {{ a }} */ a { colr: red }</style>'],
  ['a.svelte', '<p style="top: {a ? "0" : "1px"}">{@html `<style>${a}</style>`}</p>\n<style>a { colr: red }</style>'],
  ['a.astro', '---\n---\n<style set:html={{ a }.a} />\n<p>Hi</p>\n<style>a { colr: red }</style>'],
  ['a.vue', '<docs>\nAdd a <style> block, then stop.\n</docs>\n<style>\na { colr: red }\n</style>\n'],
  ['a.vue', '<docs>\n<style>a { topp: 0 }</style>\n</docs>\n<style>\na { colr: red }\n</style>\n'],
  ['a.vue', '<template><p>{{ "<style>" }}</p></template>\n<style>a { colr: red }</style>'],
  ['a.html', '<p style="{{#if a}}top: 0{{else}}top: 1px{{/if}}; colr: red">'],
  ['a.html', '<p style="display: {% if a %}none{% else %}block{% endif %}; colr: red">'],
  ['a.html', '<p style="colr: {{ a }}">'],
  ['a.html', '<p style="${more}; top: [% a %]; colr: red">'],
  ['a.html', '<style><!-- a { colr: red } --></style>'],
  ['a.html', '<svg><style><![CDATA[ a { colr: red } ]]></style></svg>'],
  ['a.less', 'each(@list, { .a-@{value} { top: @index; } });\na { colr: red }'],
  ['a.less', '@keyframes @{name} { to { colr: red } }'],
  ['a.less', '@-@{prefix}-keyframes a { to { colr: red } }'],
  ['a.less', "//** The user's (own\n@a: 1; // it\"s\n@b: (\n// don't\n1);\na { colr: red }"],
])('the code around what cannot be parsed is still checked in %s: %s', async (name, code) => {
  expect(await found(name, code)).toEqual(['property-no-unknown']);
});

test('a fix leaves expressions as they are', async () => {
  const { code } = await run('a.html', '<style>a { top: 0px; margin: 0px {{ gap }}; }</style>', true);
  expect(code).toBe('<style>a { top: 0; margin: 0px {{ gap }}; }</style>');
});

test.each([
  ['a.html', '<style>a { top: {{ a }};</style>'],
  ['a.less', 'each(@list, { a { top: 0 } });\na {'],
  ['a.svelte', '<p>{"a"}</p><style>a {</style>'],
])('a real syntax error in %s is still one', async (name, code) => {
  expect(await found(name, code)).toEqual(['CssSyntaxError']);
});
