import { defaultConfig } from '../config/defaults.js';

/** The defaults, written out. Later entries win, so the stricter rules for plain CSS come as an override. */
export function startingConfig(): object {
  const { rules } = defaultConfig(undefined) as { rules: object };
  const plain = Object.entries((defaultConfig('postcss') as { rules: object }).rules).filter(
    ([name]) => !(name in rules),
  );
  return { rules, overrides: [{ files: ['**/*.css'], rules: Object.fromEntries(plain) }] };
}
