// What the project's code has learned about the world, in a form that can be stored and checked again later.
import fs from 'node:fs';
import path from 'node:path';
import { stampOf, UNSETTLED, type Stamp } from '../files/stamp.js';
import { digest } from './fingerprint.js';
import { attempt } from './inputs.js';
import { isInstalled, isScript } from './locate.js';

export type Variables = Readonly<Record<string, string | undefined>>;

const statOf = (file: string) => attempt(() => fs.statSync(file, { throwIfNoEntry: false }));

const typeOf = (stats: Pick<fs.Stats, 'isFile' | 'isDirectory'> | undefined): string =>
  !stats ? '' : stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'special';

function listing(folder: string, recursive: boolean): string {
  const entries = attempt(() => fs.readdirSync(folder, { withFileTypes: true, recursive }));
  const nameOf = (entry: fs.Dirent) => path.relative(folder, path.join(entry.parentPath, entry.name));
  return entries ? digest(JSON.stringify(entries.map((entry) => nameOf(entry) + ':' + typeOf(entry)).sort())) : '';
}

/** How to answer each question about a path. No answer holds an absolute path, and none is empty if the path exists. */
const PATH_QUESTIONS = {
  type: (file: string) => typeOf(statOf(file)),
  size(file: string) {
    const stats = statOf(file);
    return stats?.isFile() ? String(stats.size) : typeOf(stats);
  },
  content(file: string) {
    const type = typeOf(statOf(file));
    return type === 'file' ? (attempt(() => digest(fs.readFileSync(file))) ?? 'unreadable') : type;
  },
  target: (file: string) => attempt(() => `>${path.relative(file, fs.realpathSync.native(file))}`) ?? '',
  listing: (folder: string) => listing(folder, false),
  tree: (folder: string) => listing(folder, true),
};

/** Values may be secrets, so only their hashes are kept. */
const VARIABLE_QUESTIONS = {
  variable(name: string, env: Variables) {
    const isSame = (key: string) => key.toUpperCase() === name.toUpperCase();
    const value = env[process.platform === 'win32' ? (Object.keys(env).find(isSame) ?? name) : name];
    return typeof value === 'string' ? digest(value) : '';
  },
  variableNames: (_: string, env: Variables) => digest(Object.keys(env).sort().join('=')),
};

export type PathQuestion = keyof typeof PATH_QUESTIONS;
export type Question = PathQuestion | keyof typeof VARIABLE_QUESTIONS;

export interface Fact {
  readonly question: Question;
  /** An absolute path, or a variable's name. */
  readonly subject: string;
  readonly answer: string;
  /** While a file has this metadata, its content need not be read again. */
  stamp?: Stamp;
}

/** The answer of a fact that changed while it was in use. It never holds. */
export const CHANGED = '?';

export const keyOf = (question: Question, subject: string): string => `${question} ${subject}`;

export const isPathQuestion = (question: Question): question is PathQuestion => question in PATH_QUESTIONS;

export function factOf(question: Question, subject: string, env: Variables): Fact {
  if (!isPathQuestion(question)) return { question, subject, answer: VARIABLE_QUESTIONS[question](subject, env) };
  const stamp = question === 'content' ? stampOf(subject, Date.now()) : UNSETTLED;
  return { question, subject, answer: PATH_QUESTIONS[question](subject), stamp };
}

/** Asks again. If a file has new metadata but the same content, the fact takes the new stamp. */
export function holds(fact: Fact, env: Variables): boolean {
  if (fact.stamp !== UNSETTLED && fact.stamp === stampOf(fact.subject, Infinity)) return true;
  const now = factOf(fact.question, fact.subject, env);
  if (now.answer !== fact.answer) return false;
  fact.stamp = now.stamp;
  return true;
}

export const pathsOf = (facts: readonly Fact[]): string[] =>
  facts.flatMap(({ question, subject }) => (isPathQuestion(question) ? subject : []));

/** A folder whose listing counts ends in a separator. The modules of packages are too many to watch. */
export const pathsToWatch = (facts: readonly Fact[]): string[] =>
  facts
    .filter(({ question }) => isPathQuestion(question))
    .filter(({ subject, answer }) => !isInstalled(subject) || (answer && !isScript(subject)))
    .map(({ question, subject }) => (question === 'listing' || question === 'tree' ? subject + path.sep : subject));

/** Plain data, for another thread or the cache. */
export interface Observed {
  readonly facts: readonly Fact[];
  /** Set once the code has done something whose outcome cannot be checked again. It names the module and what it did. */
  readonly unobservable?: string | undefined;
}

/** All that one or more threads have observed so far. It only grows. */
export class Observations implements Observed {
  readonly facts: Fact[] = [];
  unobservable: string | undefined;
  private readonly answers = new Map<string, string>();

  has(question: Question, subject: string): boolean {
    return this.answers.has(keyOf(question, subject));
  }

  includes({ question, subject, answer }: Fact): boolean {
    return answer !== CHANGED && this.answers.get(keyOf(question, subject)) === answer;
  }

  add({ facts, unobservable }: Observed): this {
    this.unobservable ??= unobservable;
    for (const fact of facts) {
      const key = keyOf(fact.question, fact.subject);
      // Two answers to one question are both kept, so that one of them always fails.
      if (this.answers.get(key) !== fact.answer) this.facts.push(fact);
      this.answers.set(key, fact.answer);
    }
    return this;
  }
}
