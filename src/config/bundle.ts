import fs from 'node:fs';
import postcss, { type AcceptedPlugin } from 'postcss';
import type { Syntax } from '../syntax/parse.js';

/** The files that a `loader`, such as postcss-import, bundles into an entry point: in source order, and with the entry. */
export async function bundledFiles(entry: string, loader: unknown, syntax: Syntax): Promise<string[]> {
  const { root, messages } = await postcss([loader as AcceptedPlugin]).process(fs.readFileSync(entry), {
    from: entry,
    map: false,
    syntax: syntax as postcss.Syntax,
  });
  const files: unknown[] = [];
  root.walk((node) => void files.push(node.source?.input.file));
  for (const { type, file } of messages) if (type === 'dependency') files.push(file);
  return [...new Set([...files, entry])].filter((file) => typeof file === 'string');
}
