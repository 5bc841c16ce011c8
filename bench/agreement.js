// How many of Stylelint's findings Hemline repeats, in stylesheets that nobody has tidied.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { COLD, timeLinter } from './measure.js';
import { hemline, inScratch, published, stylelint, stylelint14 } from './setup.js';

/** A configuration of the rules that Stylelint has dropped, as the last standard one to have them set them. */
function droppedRules() {
  const { rules } = createRequire(inScratch('package.json'))('stylelint-config-standard-29');
  const dropped = Object.entries(rules).filter(
    ([name]) => !fs.existsSync(inScratch('node_modules/stylelint/lib/rules', name)),
  );
  const file = inScratch('dropped-rules.json');
  fs.writeFileSync(file, JSON.stringify({ rules: Object.fromEntries(dropped) }));
  return file;
}

/** Each problem as its file, rule and place. The second at one place gets a 2, and so on. */
async function findings(command, root) {
  const found = new Set();
  for (const { source, warnings } of (await timeLinter(command, root)).results) {
    for (const { rule, line, column } of warnings) {
      let count = 1;
      while (found.has(`${source} ${rule} ${line}:${column} ${count}`)) count++;
      found.add(`${source} ${rule} ${line}:${column} ${count}`);
    }
  }
  return found;
}

async function compare(title, language, peer, flags = () => []) {
  const root = published(language);
  const args = [`**/*.${language}`, ...flags()];
  const theirs = await findings([...peer, ...args], root);
  const ours = await findings([...hemline, ...args, ...COLD], root);
  const shared = [...ours].filter((finding) => theirs.has(finding)).length;
  const percent = (100 * shared) / (theirs.size + ours.size - shared);
  console.log(
    `| ${title} | ${theirs.size} | ${theirs.size - shared} | ${ours.size - shared} | ${percent.toFixed(2)}% |`,
  );
}

export async function agreement() {
  console.log(
    "| Corpus | Stylelint's | Only Stylelint's | Only Hemline's | Agreement |\n| --- | --- | --- | --- | --- |",
  );
  await compare('CSS', 'css', stylelint);
  await compare('SCSS', 'scss', stylelint);
  await compare('Less', 'less', stylelint);
  await compare('CSS, dropped rules', 'css', stylelint14, () => ['--config', droppedRules()]);
}
