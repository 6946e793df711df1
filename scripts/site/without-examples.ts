import type { Plugin } from 'rolldown';
import { Visitor } from 'rolldown/utils';

const EXAMPLE_KEYS = ['bad', 'good'];

/** Empties the rules' examples. The playground never shows them, and its first load has a budget. */
export const withoutExamples: Plugin = {
  name: 'without-examples',
  transform: {
    filter: { id: /[\\/]src[\\/]rules[\\/]/, code: /\bbad:/ },
    handler(source) {
      let kept = '';
      let offset = 0;
      new Visitor({
        Property({ key, value }) {
          if (key.type !== 'Identifier' || !EXAMPLE_KEYS.includes(key.name) || value.type !== 'Literal') return;
          kept += `${source.slice(offset, value.start)}''`;
          offset = value.end;
        },
      }).visit(this.parse(source, { lang: 'ts' }));
      return kept + source.slice(offset);
    },
  },
};
