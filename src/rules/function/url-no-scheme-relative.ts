import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isComputedUrl, urlArgumentOf } from '../../css/url-argument.js';
import type { ValueFunction } from '../../syntax/value.js';

export default defineRule({
  name: 'function-url-no-scheme-relative',
  summary: 'Do not start a URL with two slashes.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: '@import url("//example.com/a.css");', good: '@import url("https://example.com/a.css");' }],
  create({ report, follows }) {
    function check(fn: ValueFunction): void {
      if (fn.name !== 'url') return;
      const argument = urlArgumentOf(fn);
      if (!/^\s*["']?\/\//.test(argument.text) || isComputedUrl(argument.text)) return;
      report(argument, 'Start the URL with a scheme, such as https:');
    }
    return {
      valueFunction: check,
      preludeFunction(fn, { name }) {
        if (name === 'import' && !follows('import-urls-unchecked')) check(fn);
      },
    };
  },
});
