// The guide of docs/guide, bundled so that it can be read offline.
import { Marked } from 'marked';
import en from '../../../docs/guide/en.md?raw';
import pt from '../../../docs/guide/pt.md?raw';
import type { Language } from '../../shared/messages';

export interface GuidePage {
  html: string;
  chapters: { id: string; title: string }[];
}

const FOLDER = '../../../docs/guide/';
const PICTURES = import.meta.glob<string>('../../../docs/guide/*/*.webp', { eager: true, import: 'default' });

export function guidePage(language: Language): GuidePage {
  const chapters: GuidePage['chapters'] = [];
  const marked = new Marked({
    walkTokens(token) {
      if (token.type === 'image') token.href = PICTURES[FOLDER + token.href];
    },
    renderer: {
      heading({ depth, text }) {
        if (depth === 1) return '';
        const id = `guide-${chapters.length}`;
        if (depth === 2) chapters.push({ id, title: text });
        // Under the dialog's own title.
        return depth === 2 ? `<h3 id="${id}" tabindex="-1">${text}</h3>` : `<h4>${text}</h4>`;
      },
      // The window goes nowhere else.
      link({ tokens }) {
        return this.parser.parseInline(tokens);
      },
    },
  });
  return { html: marked.parse({ en, pt }[language], { async: false }), chapters };
}
