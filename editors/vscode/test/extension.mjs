// A monorepo whose two packages each install Hemline, as a user meets it. Each step builds on the one before.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { startEditor } from './editor.mjs';

const home = fs.mkdtempSync(path.join(os.tmpdir(), 'hl-code-'));
const root = path.join(home, 'shop');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', ...args], { cwd: root });

function write(files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text);
  }
}

async function until(holds) {
  for (const deadline = Date.now() + 60_000; !holds(); await pause(100))
    assert.ok(Date.now() < deadline, String(holds));
}

const config = JSON.stringify({
  rules: { 'property-no-unknown': true, 'color-hex-length': 'short', 'length-zero-no-unit': true },
});
write({
  '.gitignore': 'node_modules\n',
  'web/.stylelintrc.json': config,
  'web/card.css': '.card {\n  colr: #333;\n  background: #ffffff;\n  margin: 0px auto;\n}\n',
  'web/theme.scss': '// The theme\n.theme { widht: 1px; }\n',
  'web/unopened.less': '.a { heigth: 1px; }\n',
  'web/App.vue': '<style>\na { color: #aabbcc }\n</style>\n',
  'web/App.svelte': '<style>\na { color: #bbccdd }\n</style>\n',
  'web/Page.astro': '<style>\na { color: #ccddee }\n</style>\n',
  'admin/stylelint.config.cjs': `require('fs').writeFileSync(__dirname + '/ran', '');\nmodule.exports = { rules: { 'block-no-empty': true } };`,
  'admin/table.css': '.table {}\n',
});
for (const name of ['web', 'admin']) {
  fs.mkdirSync(path.join(root, name, 'node_modules'));
  fs.symlinkSync(path.join(import.meta.dirname, '../../..'), path.join(root, name, 'node_modules/hemline'));
}
git('init', '-q', '-b', 'main');
git('add', '-A');
git('commit', '-qm', 'Start');

const editor = await startEditor(process.argv[2], home, root);
const { page, sees, run, open, problem } = editor;

const steps = {
  async 'runs nothing until the workspace is trusted'() {
    await sees('.statusbar-item', 'Restricted Mode');
    const refusal = page.getByRole('button', { name: /No, I don't trust/ });
    if (
      await refusal.waitFor({ timeout: 5000 }).then(
        () => true,
        () => false,
      )
    )
      await refusal.click();
    await open('admin/table.css');
    await sees('.squiggly-warning');
    assert.ok(!fs.existsSync(path.join(root, 'admin/ran')));
    await run('Manage Workspace Trust');
    await page
      .getByRole('button', { name: /^Trust(?!ed| Parent)/ })
      .first()
      .click();
    await until(() => fs.existsSync(path.join(root, 'admin/ran')));
    await page.getByRole('button', { name: /^Close Modal/ }).click();
  },
  async 'offers to turn the built-in validator off'() {
    await run('Notifications: Show Notifications');
    await page.getByRole('button', { name: 'Turn Off' }).click();
    await page.keyboard.press('Escape');
    await until(
      () =>
        fs.existsSync(path.join(root, '.vscode/settings.json')) &&
        read('.vscode/settings.json').includes('"less.validate": false'),
    );
  },
  async 'lints each package with its own configuration, in every language'() {
    await page.keyboard.press('Control+Shift+M');
    await run('View: Toggle Maximized Panel');
    await problem('block-no-empty');
    await run('View: Toggle Maximized Panel');
    for (const [file, text] of [
      ['theme.scss', 'widht'],
      ['App.vue', '#aabbcc'],
      ['App.svelte', '#bbccdd'],
      ['Page.astro', '#ccddee'],
    ]) {
      await run('View: Close All Editors');
      await open(`web/${file}`);
      await problem(text);
    }
  },
  async 'explains a rule, and takes a suggestion'() {
    await run('View: Close All Editors');
    await open('web/card.css');
    await problem('colr');
    await editor.choose(':2:4', 'line 2');
    await run('Show or Focus Hover');
    await sees('.monaco-hover strong', 'property-no-unknown');
    await editor.screenshot('hover');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Control+.');
    await sees('.action-widget .monaco-list-row', 'for this file');
    await editor.screenshot('quick-fix');
    await page.keyboard.press('Enter');
    await problem('colr', 'detached');
  },
  async 'fixes all'() {
    await run('Hemline: Fix All Problems in This File');
    await problem('#ffffff', 'detached');
    await page.keyboard.press('Control+s');
    await until(() => read('web/card.css') === '.card {\n  color: #333;\n  background: #fff;\n  margin: 0 auto;\n}\n');
  },
  async 'lints the workspace'() {
    await run('Hemline: Lint the Workspace');
    await page.getByPlaceholder(/^Filter/).fill('heigth');
    await problem('heigth');
    await page.getByPlaceholder(/^Filter/).fill('');
  },
  async restarts() {
    await run('Hemline: Restart');
    await open('web/theme.scss');
    await problem('widht');
    await problem('heigth', 'detached');
  },
  async 'shows only my changes'() {
    await run('Hemline: Choose the Base to Compare With');
    await editor.pick('main');
    await sees('.statusbar-item', 'changes since main');
    await problem('widht', 'detached');
    await run('Hemline: Toggle Only My Changes');
    await problem('widht');
  },
  async 'fixes on saving'() {
    write({ '.vscode/settings.json': '{ "hemline.fixOnSave": true, "hemline.changesOnly": true }' });
    await sees('.statusbar-item', 'changes since HEAD');
    await open('web/theme.scss');
    await page.keyboard.press('Control+End');
    await page.keyboard.insertText('a { top: 0px }');
    await problem('0px');
    await page.keyboard.press('Control+s');
    await until(() => read('web/theme.scss').endsWith('a { top: 0 }'));
  },
  async 'shows a broken configuration in the status bar and the log'() {
    write({ 'web/.stylelintrc.json': '{' });
    await sees('.statusbar-item', 'Hemline: not linting');
    await run('Hemline: Show the Log');
    await sees('.panel .view-line', '.stylelintrc.json');
    await editor.screenshot('broken-config');
    write({ 'web/.stylelintrc.json': config });
    await sees('.statusbar-item', 'Hemline: not linting', 'detached');
  },
};

try {
  for (const [name, step] of Object.entries(steps)) {
    await step();
    console.log(`ok: ${name}`);
  }
} catch (error) {
  await editor.screenshot('failure');
  throw error;
} finally {
  await editor.close();
  fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
}
