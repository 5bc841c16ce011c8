// Applies stylesheets to a small page in Chromium, and compares the computed styles of its elements.
import { existsSync, readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';

const CANDIDATES = [
  process.env.CHROMIUM,
  '/usr/bin/chromium',
  '/usr/bin/chromium-browser',
  '/usr/bin/google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
];

/** The tests that need a browser are skipped without one. */
export const chromium = CANDIDATES.find((file) => file && existsSync(file));

const markup = readFileSync(new URL('fixtures/page.html', import.meta.url), 'utf8');

export async function openBrowser() {
  // The sandbox does not start in most containers. The page is ours, and can reach no host.
  const args = ['--no-sandbox', '--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'];
  const browser = await launch({ executablePath: chromium, pipe: true, args });
  const page = await browser.newPage();
  await page.setOfflineMode(true);
  return {
    /** One line for each element that the two stylesheets style differently. */
    differences: async (before, after) => (before === after ? [] : page.evaluate(compare, markup, before, after)),
    close: () => browser.close(),
  };
}

/** Runs in the page. Each class that the first stylesheet names gets an element of its own, after the markup. */
function compare(markup, before, after) {
  const parsed = [before, after].map((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    return [...sheet.cssRules];
  });
  const [printedBefore, printedAfter] = parsed.map((rules) => rules.map(({ cssText }) => cssText).join());
  if (printedBefore === printedAfter) return [];

  // Only what either stylesheet sets can differ. A custom property is compared where it is used.
  const longhandsIn = ({ style = [], cssRules = [] }) => [...style, ...[...cssRules].flatMap(longhandsIn)];
  const properties = [...new Set(parsed.flat().flatMap(longhandsIn))].filter((name) => !name.startsWith('--'));

  const classes = new Set(before.match(/(?<=\.)[a-z][-\w]*(?=[^{};]*\{)/gi));
  const body = markup + [...classes].map((name) => `<div class="${name}"></div>`).join('');

  function render(css, width, direction) {
    const frame = document.body.appendChild(Object.assign(document.createElement('iframe'), { width }));
    const { contentDocument: inner, contentWindow: view } = frame;
    inner.write(`<!doctype html><html dir="${direction}"><style></style><body>${body}`);
    inner.close();
    inner.querySelector('style').textContent = css;
    // Without a layout, lengths stay as computed, and no animation runs.
    inner.documentElement.style.display = 'none';
    const elements = [...inner.body.querySelectorAll('*')];
    const read = (element, pseudo = '') => ({
      label: element.cloneNode().outerHTML.replace(/<\/.*/, '') + pseudo,
      style: view.getComputedStyle(element, pseudo),
    });
    const pseudos = elements.filter(({ dataset }) => dataset.pseudo).map((each) => read(each, each.dataset.pseudo));
    return [...elements.map((each) => read(each)), ...pseudos];
  }

  // Fonts match in any letter case, and a transition treats an alias as its property.
  const normalize = (property, value) =>
    property === 'font-family' ? value.toLowerCase() : value.replaceAll('-webkit-', '');

  const found = new Set();
  for (const [width, direction] of [
    [400, 'ltr'],
    [1200, 'rtl'],
  ]) {
    const [first, second] = [before, after].map((css) => render(css, width, direction));
    first.forEach(({ label, style }, index) => {
      const valuesOf = (property) =>
        [style, second[index].style].map((each) => normalize(property, each.getPropertyValue(property)));
      const changed = properties.find((property) => new Set(valuesOf(property)).size > 1);
      if (changed) found.add(`${label} ${changed}: ${valuesOf(changed).join(' became ')}`);
    });
    document.body.replaceChildren();
  }
  return [...found];
}
