// Reads `stylelint-disable` comments and their kin into the lines on which each rule is off.
import { readDirective } from '../syntax/directive.js';
import { ParseError } from '../syntax/parse.js';
import { findComments } from '../syntax/scan.js';
import type { Span } from '../syntax/span.js';
import { eachDescendant, type Comment, type Stylesheet } from '../syntax/tree.js';

/** The name under which a comment without a list of rules disables. */
export const ALL_RULES = 'all';

/** The lines on which one comment turns one rule, or all, off. */
export interface Disable {
  readonly rule: string;
  readonly comment: Directive;
  readonly described: boolean;
  readonly firstLine: number;
  lastLine: number;
  /** For a comment that disables all: the line after which each named rule is on again. */
  readonly lifted: Map<string, number>;
}

export interface Directive extends Span {
  readonly text: string;
  /** It stands inside a selector, prelude or value. */
  readonly isInner?: boolean;
}

export class Disables {
  readonly all: Disable[] = [];
  private readonly byRule = new Map<string, Disable[]>();
  private readonly open = new Map<string, Disable>();
  /** Still in force after a pair that disabled every rule. Their rules may be disabled again without an error. */
  private readonly outlasting = new Map<string, Disable>();

  /** Throws a `ParseError` for a comment that contradicts those before it, unless it `ignoresContradictions`. */
  constructor(
    private readonly sheet: Stylesheet,
    private readonly ignoresContradictions = false,
  ) {
    const prefix = sheet.directivePrefix;
    if (sheet.text.includes(`${prefix}-`)) for (const directive of findDirectives(sheet, prefix)) this.obey(directive);
  }

  /** The comments that turn a rule off on a line. */
  covering(rule: string, line: number): Disable[] {
    const covers = (each: Disable) => each.firstLine <= line && line <= (each.lifted.get(rule) ?? each.lastLine);
    return [rule, ALL_RULES].flatMap((name) => this.byRule.get(name)?.filter(covers) ?? []);
  }

  private obey(comment: Directive): void {
    const { lines } = this.sheet;
    const { command, rest = '' } = readDirective(comment.text, this.sheet.directivePrefix) ?? {};
    if (!command) return;
    const [list = '', ...description] = ` ${rest}`.split(/\s-{2,}(?:\s|$)/);
    const named = list
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean);
    const described = description.join('').trim() !== '';
    const [first, last] = [lines.lineAt(comment.start), lines.lineAt(comment.end - 1)];
    for (const rule of named.length ? named : [ALL_RULES]) {
      const contradiction = this.contradictionIn(command, rule);
      if (contradiction) this.refuse(contradiction, comment);
      else if (command === 'enable') this.enable(rule, last);
      else if (command === 'disable') this.open.set(rule, this.disable(rule, first, Infinity, comment, described));
      else if (command === 'disable-line') this.disable(rule, first, first, comment, described);
      else this.disable(rule, last + 1, last + 1, comment, described);
    }
  }

  private contradictionIn(command: string, rule: string): string | undefined {
    const everything = this.open.get(ALL_RULES);
    if (command !== 'enable') {
      if (everything && (rule === ALL_RULES || command !== 'disable')) return 'Every rule is disabled here already';
      return this.open.has(rule) ? `"${rule}" is disabled here already` : undefined;
    }
    if (rule === ALL_RULES)
      return this.open.size || this.outlasting.size ? undefined : 'No rule is disabled here, so none can be enabled';
    const isDisabled = this.open.has(rule) || this.outlasting.has(rule) || (everything && !everything.lifted.has(rule));
    return isDisabled ? undefined : `"${rule}" is not disabled here`;
  }

  private disable(rule: string, firstLine: number, lastLine: number, comment: Directive, described: boolean): Disable {
    const disable = { rule, comment, described, firstLine, lastLine, lifted: new Map<string, number>() };
    this.all.push(disable);
    const siblings = this.byRule.get(rule);
    if (siblings) siblings.push(disable);
    else this.byRule.set(rule, [disable]);
    return disable;
  }

  private enable(rule: string, line: number): void {
    const everything = this.open.get(ALL_RULES);
    if (rule === ALL_RULES) return this.enableAll(line);
    const own = this.open.get(rule) ?? this.outlasting.get(rule);
    const lifts = everything !== undefined && !everything.lifted.has(rule);
    // An `enable` undoes the latest `disable` that covers its rule, and no earlier one.
    if (own && !(lifts && own.comment.start < everything.comment.start)) return this.close(own, line);
    everything?.lifted.set(rule, line);
    if (own) this.outlast(own);
  }

  /** It is the partner of a bare `disable` if one is open. Only otherwise does it end those that name a rule. */
  private enableAll(line: number): void {
    const everything = this.open.get(ALL_RULES);
    const ending = [...(this.open.size ? this.open : this.outlasting).values()];
    for (const disable of ending) {
      if (!everything || disable === everything || everything.lifted.has(disable.rule)) this.close(disable, line);
      else this.outlast(disable);
    }
  }

  private close(disable: Disable, line: number): void {
    disable.lastLine = line;
    (this.open.get(disable.rule) === disable ? this.open : this.outlasting).delete(disable.rule);
  }

  private outlast(disable: Disable): void {
    this.open.delete(disable.rule);
    this.outlasting.set(disable.rule, disable);
  }

  private refuse(reason: string, { start, end }: Span): void {
    if (this.ignoresContradictions) return;
    const { line: endLine, column: endColumn } = this.sheet.lines.positionAt(end);
    throw new ParseError(reason, { ...this.sheet.lines.positionAt(start), endLine, endColumn });
  }
}

/** The comments that start with the prefix: between nodes, and inside selectors, preludes and values. */
function findDirectives(sheet: Stylesheet, prefix: string): Directive[] {
  const directives: Directive[] = [];
  for (const root of sheet.roots) {
    eachDescendant(root, (node) => {
      if (node.type === 'comment') {
        if (node.content.text.startsWith(prefix)) directives.push(withContinuation(node, prefix));
        return;
      }
      // A comment after a last at-rule that has no semicolon is neither a node nor part of one.
      const header = sheet.text.slice(node.start, node.block?.start ?? (node.next ? node : node.parent).end);
      if (!header.includes(prefix)) return;
      for (const { from, to } of findComments(header, root.lineComments)) {
        const text = header.slice(from + 2, header[from + 1] === '*' ? to - 2 : to).trim();
        if (text.startsWith(prefix))
          directives.push({ start: node.start + from, end: node.start + to, text, isInner: true });
      }
    });
  }
  return directives;
}

/** A description may run on over the `//` comments on the following lines. */
function withContinuation(comment: Comment, prefix: string): Directive {
  let { text } = comment.content;
  let last = comment;
  for (let next = comment.next; comment.inline && next?.type === 'comment' && next.inline; next = next.next) {
    const more = next.content.text;
    if (next.before.split('\n').length !== 2 || more.startsWith(prefix)) break;
    if (!text.includes('--') && !more.startsWith('--')) break;
    text += `\n${more}`;
    last = next;
  }
  return { start: comment.start, end: last.end, text };
}
