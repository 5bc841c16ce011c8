// The formats of configuration files that are data: JSON, with comments or without, and YAML.
import path from 'node:path';
import { messageOf } from '../core/errors.js';
import { Lines } from '../syntax/lines.js';
import { attempt } from '../project-code/inputs.js';

/** Throws an error whose message says what is wrong and where. */
export async function parseData(file: string, text: string): Promise<unknown> {
  const extension = path.extname(file);
  if (extension === '.yaml' || extension === '.yml') return parseYaml(text);
  try {
    return await parseJson(text);
  } catch (error) {
    if (extension.startsWith('.json')) throw error;
    // A file without an extension may be either. If it is neither, the format that it looks like explains why.
    const looksLikeJson = /^\s*[{/]/.test(text);
    return parseYaml(text).catch((yamlError: unknown) => {
      throw looksLikeJson ? error : yamlError;
    });
  }
}

async function parseJson(text: string): Promise<unknown> {
  const plain = attempt(() => JSON.parse(text) as unknown);
  if (plain !== undefined) return plain;
  const { default: stripComments } = await import('strip-json-comments');
  try {
    return JSON.parse(stripComments(text, { trailingCommas: true }));
  } catch (error) {
    const cause = messageOf(error).replace(/(?: in JSON)? at position (\d+).*/s, (_, offset: string) => {
      const { line, column } = new Lines(text).positionAt(Number(offset));
      return ` at line ${line}, column ${column}`;
    });
    throw new Error(`it is not valid JSON: ${cause.replace(/ is not valid JSON$/, '').replace(/\s+/g, ' ')}`, {
      cause: error,
    });
  }
}

async function parseYaml(text: string): Promise<unknown> {
  const { default: yaml } = await import('yaml');
  try {
    return yaml.parse(text, { merge: true, logLevel: 'error' }) as unknown;
  } catch (error) {
    throw new Error(`it is not valid YAML: ${messageOf(error).replace(/:?\n.*/s, '')}`, { cause: error });
  }
}
