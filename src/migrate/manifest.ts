// The scripts of the nearest `package.json` that run Stylelint.
import fs from 'node:fs';
import path from 'node:path';
import { findNodeAtLocation, parseTree, type Node } from 'jsonc-parser';
import { ancestry } from '../files/paths.js';
import { stylelintCommands, withHemline, type StylelintCommand } from './scripts.js';
import { TextFile } from './text-file.js';

export interface Script {
  readonly name: string;
  readonly commands: readonly StylelintCommand[];
  readonly node: Node;
}

export class PackageScripts {
  readonly scripts: readonly Script[];

  private constructor(readonly file: TextFile) {
    const tree = parseTree(file.text);
    const properties = (tree && findNodeAtLocation(tree, ['scripts']))?.children ?? [];
    const hasScript = properties.some(({ children }) => children?.[0]?.value === 'stylelint');
    this.scripts = properties.flatMap(({ children: [key, node] = [] }) => {
      const commands = node?.type === 'string' ? stylelintCommands(node.value as string, hasScript) : [];
      return node && commands.length ? { name: String(key?.value), commands, node } : [];
    });
  }

  static nearest(cwd: string): PackageScripts | undefined {
    const files = Array.from(ancestry(cwd), (folder) => path.join(folder, 'package.json'));
    const file = files.find((each) => fs.existsSync(each));
    return file === undefined ? undefined : new PackageScripts(new TextFile(file));
  }

  /** Has these scripts run Hemline. The rest of the file stays as it is. */
  swap(scripts: readonly Script[]): void {
    const swapped = scripts.reduceRight((text, { commands, node: { offset, length, value } }) => {
      const script = JSON.stringify(withHemline(value as string, commands));
      return text.slice(0, offset) + script + text.slice(offset + length);
    }, this.file.text);
    this.file.write(swapped);
  }
}
