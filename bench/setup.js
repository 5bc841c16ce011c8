// Fetches the peers and the stylesheets from npm into a scratch folder, and lays the stylesheets out as repositories.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { globSync } from 'tinyglobby';

export const scratch = process.env.HEMLINE_BENCH ?? path.join(os.tmpdir(), 'hemline-bench');
export const inScratch = (...parts) => path.join(scratch, ...parts);
const packageRoot = path.join(import.meta.dirname, '..');
const platform = `${process.platform}-${process.arch}`;

/** Stylelint 18 does not run on Node 20, so it gets a Node of its own. */
const PEERS = {
  stylelint: '18.2.0',
  'stylelint-config-standard': '41.1.0',
  'stylelint-config-standard-scss': '18.0.0',
  'stylelint-config-recess-order': '7.10.1',
  'stylelint-order': '9.0.0',
  'stylelint-14': 'npm:stylelint@14.16.1',
  'stylelint-config-standard-29': 'npm:stylelint-config-standard@29.0.0',
  postcss: '8.5.35',
  'postcss-less': '6.0.0',
  [`@biomejs/cli-${platform}`]: '2.6.11',
  [`node-${platform}`]: '24.24.0',
};

export const hemline = [
  process.execPath,
  path.join(packageRoot, JSON.parse(fs.readFileSync(path.join(packageRoot, 'package.json'))).bin.hemline),
];
export const stylelint = [
  inScratch(`node_modules/node-${platform}/bin/node`),
  inScratch('node_modules/stylelint/bin/stylelint.mjs'),
];
export const stylelint14 = [process.execPath, inScratch('node_modules/stylelint-14/bin/stylelint.js')];
export const biome = [inScratch(`node_modules/@biomejs/cli-${platform}/biome`)];

/** For each language: the shared configuration, and which files of which packages are linted. */
const CORPORA = {
  css: {
    shared: 'stylelint-config-standard',
    packages: {
      'bootstrap@5.3.8': 'dist/css/bootstrap.css',
      'monaco-editor@0.52.2': 'esm/**/*.css',
      'open-props@1.7.16': 'src/**/*.css',
      '@patternfly/patternfly@6.4.0': '{components,layouts,utilities}/*/**/*.css',
    },
  },
  scss: {
    shared: 'stylelint-config-standard-scss',
    packages: {
      'bootstrap@5.3.8': 'scss/**/*.scss',
      '@carbon/styles@1.95.0': 'scss/**/*.scss',
      'element-ui@2.15.14': '**/*.scss',
      'govuk-frontend@5.13.0': '**/*.scss',
    },
  },
  less: {
    shared: 'stylelint-config-standard',
    customSyntax: 'postcss-less',
    packages: {
      'antd@4.24.16': 'es/**/*.less',
      'semantic-ui-less@2.5.0': '**/*.less',
      'uikit@3.21.16': 'src/less/**/*.less',
    },
  },
};

CORPORA.order = { ...CORPORA.scss, shared: [CORPORA.scss.shared, 'stylelint-config-recess-order'] };

/** Other people's names break these on nearly every line, which would time little but printing. */
const NAMING_RULES = [
  'custom-property-pattern',
  'keyframes-name-pattern',
  'selector-class-pattern',
  'selector-id-pattern',
];

export const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', '-c', 'gc.auto=0', ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });

/** Makes a folder on first use. */
function made(name, make) {
  const folder = inScratch(name);
  if (fs.existsSync(`${folder}.done`)) return folder;
  console.error(`preparing ${name}`);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  make(folder);
  fs.writeFileSync(`${folder}.done`, '');
  return folder;
}

const installPeers = () =>
  made('node_modules', () => {
    fs.writeFileSync(inScratch('package.json'), JSON.stringify({ private: true, dependencies: PEERS }));
    execFileSync('npm', ['install', '--legacy-peer-deps', '--no-audit', '--no-fund', '--loglevel=error'], {
      cwd: scratch,
      stdio: 'ignore',
    });
  });

const unpacked = (spec) =>
  made(`packages/${spec.replace('/', '-')}`, (cwd) => {
    const [{ filename }] = JSON.parse(
      execFileSync('npm', ['pack', '--json', spec], { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 }),
    );
    execFileSync('tar', ['-xzf', filename, '--strip-components=1'], { cwd });
  });

function commit(root, config) {
  fs.writeFileSync(path.join(root, '.stylelintrc.json'), config);
  fs.writeFileSync(path.join(root, '.gitignore'), '.stylelintcache\n');
  git(root, 'init', '-q');
  git(root, 'add', '-A');
  git(root, 'commit', '-q', '-m', 'Import');
}

export const stylesheetsOf = (root) => git(root, 'ls-files', '*css').trim().split('\n');

/** A folder of real stylesheets as they were published, under their language's shared configuration. */
export function published(language) {
  installPeers();
  return made(`published/${language}`, (root) => {
    const { shared, customSyntax, packages } = CORPORA[language];
    for (const [spec, glob] of Object.entries(packages)) {
      const from = unpacked(spec);
      for (const file of globSync(glob, { cwd: from, ignore: '**/*.min.css' })) {
        fs.cpSync(path.join(from, file), path.join(root, path.basename(from), file));
      }
    }
    fs.writeFileSync(path.join(root, '.stylelintrc.json'), JSON.stringify({ extends: shared, customSyntax }));
  });
}

/** A repository of those stylesheets, fixed by Stylelint as those of a project that lints would be. */
export function corpus(language) {
  const source = published(language);
  return made(`repos/${language}`, (root) => {
    fs.cpSync(source, root, { recursive: true });
    const rules = Object.fromEntries(NAMING_RULES.map((rule) => [rule, null]));
    commit(root, JSON.stringify({ extends: CORPORA[language].shared, rules }));
    spawnSync(stylelint[0], [stylelint[1], '**/*.{css,scss}', '--fix'], { cwd: root, stdio: 'ignore' });
    git(root, 'commit', '-q', '-a', '-m', 'Fix');
  });
}

/** Renames every class and custom property, so that neither the cache nor a memo can take one copy for another. */
export const variant = (text, n) =>
  `${text.replace(/(?<=(?:^|[\s,>+~(])\.|[\s(]--)(?=[a-z])/gm, `v${n}-`)}\n/* ${n} */\n`;

/** One minified file of 10 MB, made of renamed copies of the CSS corpus. */
export function minified() {
  const source = corpus('css');
  return made('repos/minified', (root) => {
    const whole = stylesheetsOf(source)
      .map((file) => fs.readFileSync(path.join(source, file), 'utf8'))
      .join('');
    let text = '';
    for (let n = 0; text.length < 10e6; n++)
      text += variant(whole, n)
        .replace(/\/\*[^]*?\*\//g, '')
        .replace(/\s*([{};,])\s*|(:) /g, '$1$2');
    fs.writeFileSync(path.join(root, 'all.css'), text);
    commit(root, fs.readFileSync(path.join(source, '.stylelintrc.json')));
  });
}

/** The CSS corpus, several times over. */
export function scaled(times) {
  const source = corpus('css');
  return made(`repos/css-${times}x`, (root) => {
    for (const file of stylesheetsOf(source)) {
      const text = fs.readFileSync(path.join(source, file), 'utf8');
      for (let n = 0; n < times; n++) {
        fs.mkdirSync(path.dirname(path.join(root, `${n}`, file)), { recursive: true });
        fs.writeFileSync(path.join(root, `${n}`, file), variant(text, n));
      }
    }
    commit(root, fs.readFileSync(path.join(source, '.stylelintrc.json')));
  });
}
