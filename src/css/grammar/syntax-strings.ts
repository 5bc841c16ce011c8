// The `syntax` strings of `@property`, such as `"<length>+ | auto"`.

/** The types that a syntax string can name, each with values that stand for it. Any word could be a `custom-ident`. */
const SAMPLES = new Map<string, readonly string[] | undefined>([
  ['angle', ['1deg']],
  ['color', ['red']],
  ['custom-ident', undefined],
  ['image', ['url(a)']],
  ['integer', ['1']],
  ['length', ['1px']],
  ['length-percentage', ['1px', '1%']],
  ['number', ['1']],
  ['percentage', ['1%']],
  ['resolution', ['1dppx']],
  ['string', ['"a"']],
  ['time', ['1s']],
  ['transform-function', ['scale(1)']],
  ['transform-list', ['scale(1)']],
  ['url', ['url(a)']],
]);

export const syntaxTypes = (): string[] => [...SAMPLES.keys()];

const COMPONENT = /^(?:<\s*([\w-]+)\s*>|((?:--|-?[a-z_\u0080-\uffff])[\w\u0080-\uffff-]*))\s*([+#]?)$/;

interface SyntaxComponent {
  /** In the form of a grammar. */
  readonly definition: string;
  readonly samples: readonly string[] | undefined;
}

/** The alternatives of a syntax string, of which `*` has none. Nothing if it is invalid. */
export function parseSyntaxString(content: string): SyntaxComponent[] | undefined {
  const text = content
    .replace(/\/\*[^]*?\*\//g, ' ')
    .trim()
    .toLowerCase();
  if (text === '*') return [];
  const components: SyntaxComponent[] = [];
  for (const alternative of text.split('|')) {
    const [, type, keyword, multiplier] = COMPONENT.exec(alternative.trim()) ?? [];
    if (keyword) components.push({ definition: keyword + multiplier, samples: [keyword] });
    else if (!type || !SAMPLES.has(type) || (multiplier && type === 'transform-list')) return undefined;
    else components.push({ definition: `<${type}>${multiplier}`, samples: SAMPLES.get(type) });
  }
  return components;
}
