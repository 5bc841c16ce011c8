import { expect, test } from 'vitest';
import { configured, places } from '../linter/harness.js';

test.each([
  [
    'tailwind.css',
    `@import "tailwindcss" source(none);
     @custom-variant dark (&:where(.dark, .dark *));
     @theme { --color-*: initial }
     @utility tab-* { tab-size: --value(integer); margin: --spacing(4) }
     @media screen(md) { .a { @apply px-2 hover:bg-a/50; padding: theme(fontSize.2xl); display: -ms-flexbox } }`,
  ],
  ['a.module.css', '.a { composes: b from "./b.css"; composes: c } :global(.d) { top: 0 } :export { brand: red }'],
  [
    'a.scss',
    '@use "a";\n// note\n%b { top: a.$c * 2; font: { size: 1px } &-d { @include e { #{$f}: calc(1px*$g) } } }',
  ],
  [
    'a.less',
    '@a: 1px;\n// note\n.b(@c) when (@c > 0) { top: ~"x"; transform+: a; transform+: a } .d { .b(1); &:extend(.e); }',
  ],
  [
    'a.vue',
    '<p style="">{{ a }}</p><style scoped>a :deep(b), a::v-deep c { top: v-bind(a) }</style><style lang="scss">// a\n</style>',
  ],
])('an ordinary %s has no problems', async (file, text) => {
  expect(await configured({}).lint(file, text)).toEqual({ problems: [] });
});

test.each(['a.css', 'a.scss', 'a.less'])('mistakes are caught in %s', async (file) => {
  const { lint, plan, linter } = configured({});
  expect(places(await lint(file, 'a:hovr { colr: #ff }'))).toEqual([
    '1:2 selector-pseudo-class-no-unknown',
    '1:10 property-no-unknown',
    '1:16 color-no-invalid-hex',
  ]);
  expect((await plan(file)).plans[0].usesDefaults).toBe(true);
  expect(await linter().resolveConfig(file)).toBeUndefined();
});
