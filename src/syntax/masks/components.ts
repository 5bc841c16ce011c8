// The places in Svelte, Astro and Vue files that an HTML parser takes for styles, though they are not.
import { stepOver } from '../scan.js';
import { applyMasks, masked, type Mask } from './mask.js';

export function maskComponent(text: string, path: string): Mask[] {
  if (/\.svelte$/i.test(path)) return svelteExpressions(text);
  if (/\.astro$/i.test(path)) return astroLookalikes(text);
  return /\.vue$/i.test(path) ? vueLookalikes(text) : [];
}

function vueLookalikes(text: string): Mask[] {
  const blocks = vueCustomBlocks(text);
  const expressions = [...applyMasks(text, blocks).matchAll(/\{\{[^{}]*<style[^{}]*\}\}/gi)];
  return [...blocks, ...expressions.map(({ 0: code, index }) => masked(index, code))].sort((a, b) => a.start - b.start);
}

/** An expression may hold quotes, which would end its attribute, and `<style>` in a string. */
function svelteExpressions(text: string): Mask[] {
  const masks: Mask[] = [];
  const next = /<(script|style)\b[^]*?<\/\1|<!--[^]*?-->|\{/gi;
  for (let found; (found = next.exec(text));) {
    if (found[0] !== '{') continue;
    next.lastIndex = endOfExpression(text, found.index);
    const code = text.slice(found.index, next.lastIndex);
    if (/["'`<]/.test(code)) masks.push(masked(found.index, code, '{', '}'));
  }
  return masks;
}

/** The offset after the brace that closes a JavaScript expression; after the opening one if there is none. */
function endOfExpression(text: string, open: number): number {
  let depth = 0;
  for (let at = open; at < text.length; at = text[at] === '`' ? endOfTemplate(text, at) : stepOver(text, at)) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at + 1;
  }
  return open + 1;
}

function endOfTemplate(text: string, open: number): number {
  let at = open + 1;
  while (at < text.length && text[at] !== '`')
    at = text.startsWith('${', at) ? endOfExpression(text, at + 1) : at + (text[at] === '\\' ? 2 : 1);
  return at + 1;
}

/** A self-closed `<style />`, whose text comes from an attribute, and a `<style>` that opens a string. */
function astroLookalikes(text: string): Mask[] {
  const found = text.matchAll(/(?<=[`'"]\s*)<style\b|<style\b(?=(?:\{(?:[^{}]|\{[^{}]*\})*\}|"[^"]*"|[^>{"])*\/>)/gi);
  return Array.from(found, ({ 0: tag, index }) => masked(index, tag, '<x'));
}

/** A block such as `<docs>` holds any text, and a `<style>` in it is not the component's. */
export function vueCustomBlocks(text: string): Mask[] {
  const blocks = text.matchAll(/^(<([\w-]+)[^>]*>)(.*(?=<\/\2>)|[^]*?(?=^<\/\2>))/gm);
  return [...blocks].flatMap(({ index, 1: tag = '', 2: name = '', 3: content = '' }) =>
    /^(?:template|script|style)$/.test(name) || !/<style/i.test(content) ? [] : masked(index + tag.length, content),
  );
}
