// Adds `stylelintVersion` to the text of a configuration, in the style of what is there.
import path from 'node:path';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import { isScript } from '../project-code/locate.js';

const KEY = 'stylelintVersion';

/** Nothing if the text has no place for it. Code is not parsed, so the caller must check that the result loads. */
export function withVersion(file: string, text: string, version: number): string | undefined {
  if (isScript(file)) return inScript(text, version);
  const tree = /^\s*[{/]/.test(text) ? parseTree(text) : undefined;
  if (!tree) return inYaml(text, version);
  const config = path.basename(file) === 'package.json' ? findNodeAtLocation(tree, ['stylelint']) : tree;
  return config?.type === 'object' ? asFirstProperty(text, config.offset + 1, version, '"') : undefined;
}

const newlineOf = (text: string): string => /\r?\n/.exec(text)?.[0] ?? '\n';

/** It goes before the first key, and so after any comments at the top and any `---`. */
function inYaml(text: string, version: number): string | undefined {
  const at = text.search(/^["']?[\w$]+["']?\s*:/m);
  return at < 0 ? undefined : `${text.slice(0, at)}${KEY}: ${version}${newlineOf(text)}${text.slice(at)}`;
}

const EXPORT = /^(?:export default|module\.exports\s*=)\s*/m;
/** An object, which may stand in brackets or be the argument of a function such as `defineConfig`. */
const OBJECT_START = String.raw`(?:/\*[^]*?\*/\s*)?(?:[\w$.]*\(\s*)?\{`;

function inScript(text: string, version: number): string | undefined {
  const exported = EXPORT.exec(text);
  if (!exported) return undefined;
  const start = exported.index + exported[0].length;
  const name = /^\w+(?=\s*(?:;|$|satisfies |as ))/m.exec(text.slice(start).split('\n', 1)[0] ?? '')?.[0];
  const object = name
    ? new RegExp(String.raw`^(?:export )?(?:const|let|var) ${name}\b[^=]*=\s*${OBJECT_START}`, 'm').exec(text)
    : new RegExp(`(?<=^[^]{${start}})${OBJECT_START}`).exec(text);
  if (object) return asFirstProperty(text, object.index + object[0].length, version);
  // What remains is one expression, as in `module.exports = require('shared')`.
  const [, expression, end] = /^([^\r\n]+?)(;?\s*)$/.exec(text.slice(start)) ?? [];
  return expression && `${text.slice(0, start)}{ ...${expression}, ${KEY}: ${version} }${end}`;
}

/** `at` lies just after the opening brace. The key is quoted as the next one is, unless `quote` is given. */
function asFirstProperty(text: string, at: number, version: number, quote?: string): string {
  const [, space = '', next = ''] = /^(\s*)(.?)/.exec(text.slice(at)) ?? [];
  const mark = quote ?? (/["']/.test(next) ? next : '');
  const property = `${mark}${KEY}${mark}: ${version}${next === '}' ? '' : ','}`;
  return (
    text.slice(0, at) +
    space.replace(/^\s*?(?=\r?\n[ \t]*$)/, '') +
    property +
    (space || next === '}' ? '' : ' ') +
    text.slice(at)
  );
}
