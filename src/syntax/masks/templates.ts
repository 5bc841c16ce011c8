// The expressions of server-side templates inside `<style>` elements and `style` attributes.
import { asComment, masked, type Mask } from './mask.js';

/** Of Jinja, Twig and Liquid; Handlebars; ERB, EJS and JSP; PHP; and Template Toolkit. */
const EXPRESSION =
  /\{\{\{[^]*?\}\}\}|\{\{[^]*?\}\}|\{%[^]*?%\}|\{#\s[^]*?#\}|<%[^]*?%>|<\?[^]*?\?>|\[%[^]*?%\]|\$\{[^{}]*\}/.source;

/** Browsers skip these around the rules of a `<style>` element, and PostCSS does not. */
const WRAPPER = /<!--|-->|<!\[CDATA\[|\]\]>/.source;

const OPENING = /\{\{|\{%|\{#\s|<%|<\?|\[%|\$\{|>\s*<!(?:--|\[CDATA)/;

/** An expression in an attribute may hold the attribute's own kind of quote. A block with a `lang` is left to its own parser. */
const STYLES = new RegExp(
  `(<style(?![^>]*\\slang=)(?:\\s(?:${EXPRESSION}|[^>])*?)?>)([^]*?)</style|(\\sstyle\\s*=\\s*(["']))((?:${EXPRESSION}|(?!\\4)[^])*)`,
  'gi',
);

const IN_CSS = new RegExp(`/\\*[^]*?\\*/|${EXPRESSION}|(${WRAPPER})`, 'g');

/** A tag that steers the template, and prints nothing itself. */
const CONTROL = /^(?:\{[%#]|\{\{[~-]?\s*(?:[#/^!]|(?:else|end|if|range|with)\b)|<%(?![=-])|<\?(?!=))/;

const DECLARATION = /^\s*[\w-]+\s*:(?!\/\/)[^{;]*(?:;|\{[{%#]|\}|$)/;

export function maskTemplates(text: string): Mask[] {
  if (!OPENING.test(text)) return [];
  return [...text.matchAll(STYLES)].flatMap(({ index, 1: tag, 2: block, 3: attribute = '', 5: inline = '' }) =>
    masksIn(block ?? inline, index + (tag ?? attribute).length),
  );
}

/** An expression that stands for whole statements becomes a comment, and any other a variable. */
function masksIn(css: string, offset: number): Mask[] {
  const masks: Mask[] = [];
  let isBetweenStatements = true;
  let previousEnd = 0;
  for (const { 0: code, 1: wrapper, index } of css.matchAll(IN_CSS)) {
    const before = css.slice(previousEnd, index).trimEnd();
    if (before) isBetweenStatements = /[{};]$/.test(before);
    previousEnd = index + code.length;
    if (code.startsWith('/*')) continue;
    if (wrapper) {
      if (isBetweenStatements)
        masks.push({ start: offset + index, end: offset + previousEnd, text: ' '.repeat(code.length) });
      continue;
    }
    // The branches of a condition need no semicolon between them: `top: 0 {% else %} left: 0`.
    if (!isBetweenStatements && CONTROL.test(code) && DECLARATION.test(css.slice(previousEnd, previousEnd + 80))) {
      masks.push(masked(offset + index, code, ';/*', '*/'));
      isBetweenStatements = true;
      continue;
    }
    const startsStatement = /^(?:[\w-]|[ \t]*[:,]|[ \t]*\{(?![{%#]))/.test(css.slice(previousEnd, previousEnd + 80));
    isBetweenStatements &&= CONTROL.test(code) || !startsStatement;
    masks.push(isBetweenStatements ? asComment(offset + index, code) : masked(offset + index, code, '$'));
  }
  return masks;
}
