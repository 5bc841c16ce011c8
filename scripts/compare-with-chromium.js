// Lists what Chromium accepts and our tables refuse. What it finds belongs in scripts/grammar/additions.js.
// Usage: node scripts/compare-with-chromium.js [PATH_TO_CHROMIUM]
/* global CSS, document, matchMedia */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { mediaFeatureValues } from './data/media-features.js';
import { otherProperties } from './data/properties.js';
import { lexer } from './grammar/lexer.js';
import { samplesOf } from './grammar/samples.js';

const require = createRequire(import.meta.url);

/** Runs in the browser. A parser cannot list what it takes, so it is offered every word that any grammar has. */
function ask({ words, samples }) {
  const dashed = (key) => key.replace(/^webkit/, 'Webkit').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const values = {};
  for (const key in document.body.style) {
    const property = dashed(key);
    if (!CSS.supports(property, 'initial')) continue;
    const takesAnyName = CSS.supports(property, 'any-name');
    const candidates = [...(takesAnyName ? [] : words), '1', '1px', '1%', '1s', '--a', ...(samples[property] ?? [])];
    values[property] = candidates.filter((value) => CSS.supports(property, value));
  }
  const isKnown = (test) => matchMedia(`(${test}) or (not (${test}))`).matches;
  const media = words
    .filter((word) => word[0] !== '-' && isKnown(word))
    .map((name) => [name, words.filter((word) => isKnown(`${name}: ${word}`))]);
  return { values, media };
}

function runInChromium(chromium, question) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'hemline-chromium-'));
  try {
    const page = path.join(folder, 'page.html');
    const answer = `encodeURIComponent(JSON.stringify((${ask})(${JSON.stringify(question)})))`;
    fs.writeFileSync(page, `<!doctype html><body><script>document.body.textContent = ${answer}</script>`);
    const flags = [
      '--headless',
      '--no-sandbox',
      '--disable-background-networking',
      '--host-resolver-rules=MAP * ~NOTFOUND',
    ];
    const dom = execFileSync(
      chromium,
      [...flags, `--user-data-dir=${folder}`, '--dump-dom', pathToFileURL(page).href],
      {
        encoding: 'utf8',
        maxBuffer: Infinity,
        stdio: ['ignore', 'pipe', 'ignore'],
      },
    );
    return JSON.parse(decodeURIComponent(/<body>(.*)<\/body>/.exec(dom)[1]));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

const webref = require('@webref/css/css.json');
const grammars = [lexer.dump(), webref, require('mdn-data/css/syntaxes.json'), mediaFeatureValues];
const words = [
  ...new Set(
    JSON.stringify(grammars, (key, value) => (/href|prose/.test(key) ? undefined : value)).match(
      /(?:-webkit-|\b)[a-z][a-z\d-]*/g,
    ),
  ),
];
const samples = Object.fromEntries(webref.properties.map(({ name }) => [name, samplesOf(name, 300)]));
const { values, media } = runInChromium(process.argv[2] ?? 'chromium', { words, samples });

Error.stackTraceLimit = 0;
const gaps = [];
for (const [property, accepted] of Object.entries(values)) {
  if (!lexer.getProperty(property)) {
    const isDescriptor = Object.values(lexer.atrules).some(({ descriptors }) => descriptors?.[property]);
    if (!isDescriptor && property[0] !== '-' && !otherProperties.split(' ').includes(property))
      gaps.push(`unknown property ${property}`);
    continue;
  }
  const refused = accepted.filter((value) => lexer.matchProperty(property, value).error?.rawMessage === 'Mismatch');
  if (refused.length)
    gaps.push(
      `${property}: ${refused
        .sort((a, b) => a.length - b.length)
        .slice(0, 8)
        .join(' | ')}`,
    );
}
for (const [feature, accepted] of media) {
  const refused = accepted.filter((word) => !mediaFeatureValues[feature]?.includes(word));
  if (refused.length || !mediaFeatureValues[feature]) gaps.push(`@media ${feature}: ${refused.join(' | ')}`);
}
console.log([...gaps, `${Object.values(values).flat().length} accepted values tried, ${gaps.length} gaps`].join('\n'));
process.exitCode = gaps.length ? 1 : 0;
