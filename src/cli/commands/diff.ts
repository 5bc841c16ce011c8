import { ExitCode } from '../../core/errors.js';
import { diffFlags, fixFlag, reportFlags, requestFlags, toDiffRequest, toRequest } from '../flags.js';
import { runAndReport } from '../report.js';
import { parse } from '../usage.js';

const usage = {
  synopsis: 'diff [paths…] [flags]',
  about:
    'Reports what a change is answerable for: the problems on its lines, and those\n' +
    "that it causes anywhere else. The base is the pull request's in CI, else HEAD.",
  flags: {
    ...diffFlags,
    fix: { ...fixFlag.fix, about: 'Fix the reported problems, and no others' },
    ...reportFlags,
    ...requestFlags,
  },
  examples: [
    ['hemline diff', 'What is not committed yet'],
    ['hemline diff --base main', 'This branch'],
    ['hemline diff --staged --fix', 'In a pre-commit hook'],
    ['hemline diff -f github', 'Annotations on a pull request'],
  ],
} as const;

export async function run(args: string[]): Promise<number> {
  const parsed = parse(args, usage);
  if (!parsed) return ExitCode.ok;
  const { flags, inputs } = parsed;
  const request = { ...toRequest(flags, inputs), ...toDiffRequest(flags) };
  return runAndReport({ flags, request, quotesSource: true, ask: (workspace, ...rest) => workspace.diff(...rest) });
}
