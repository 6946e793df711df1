import { counted } from '../../messages/wording';
import { groupBy } from '../../source/group-by';
import { defineRule } from '../rule';

export const apkVirtual = defineRule({
  id: 'dockerlint/apk-virtual',
  name: 'apk-virtual',
  category: 'maintainability',
  severity: 'off',
  summary: 'Group the packages that a RUN adds and deletes again with `--virtual`.',
  why: 'One name then removes them all, so there is no second list to keep in step with the first.',
  examples: {
    bad: 'FROM alpine:3.20\nRUN apk add gcc make && make && apk del gcc make',
    good: 'FROM alpine:3.20\nRUN apk add --virtual .build gcc make && make && apk del .build',
  },

  check({ packageOperations, report }) {
    for (const operations of groupBy(packageOperations.by('apk'), ({ run }) => run).values()) {
      const deletedLater = new Set<string>();
      for (const { action, command, packages, verbArgument } of operations.toReversed()) {
        if (action === 'remove') for (const { text } of command.operands) deletedLater.add(text);
        // Packages that come from a variable need no `--virtual`: the variable already names them as a group.
        const temporary = packages.filter(({ name, argument }) => deletedLater.has(name) && argument.isEditable);
        if (temporary.length < 2 || !command.lacksFlag('-t', '--virtual')) continue;
        report({
          at: verbArgument,
          subject: 'apk add',
          message: `Add the ${counted(temporary.length, 'package')} that this RUN deletes again with \`--virtual .build\`, and delete \`.build\`.`,
        });
      }
    }
  },
});
