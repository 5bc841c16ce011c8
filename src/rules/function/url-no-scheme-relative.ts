import { enabled } from '../../core/options.js';
import { defineRule } from '../../core/rule.js';
import { isComputedUrl, urlArgumentOf } from '../../css/url-argument.js';
import type { AtRule, Declaration } from '../../syntax/tree.js';
import type { ValueFunction } from '../../syntax/value.js';

export default defineRule({
  name: 'function-url-no-scheme-relative',
  summary: 'Do not start a URL with two slashes.',
  why: 'Such a URL takes the scheme of the page. It loads without encryption on an `http:` page, and fails in a page that is opened from disk or in an email.',
  reads: 'node',
  primary: enabled,
  examples: [{ bad: '@import url("//example.com/a.css");', good: '@import url("https://example.com/a.css");' }],
  only: { valueFunction: ['url'], preludeFunction: ['url'] },
  create({ report, tolerate, follows }) {
    function check(fn: ValueFunction, { type }: Declaration | AtRule): void {
      const argument = urlArgumentOf(fn);
      if (!/^\s*["']?\/\//.test(argument.text) || isComputedUrl(argument.text)) return;
      if (type === 'at-rule' && follows('import-urls-unchecked')) tolerate(argument);
      else report(argument, 'Start the URL with a scheme, such as https:');
    }
    return {
      valueFunction: check,
      preludeFunction(fn, atRule) {
        if (atRule.name === 'import') check(fn, atRule);
      },
    };
  },
});
