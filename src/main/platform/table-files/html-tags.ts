import { Tokenizer } from 'htmlparser2';

export interface TagListener {
  /** Names are in lower case. */
  open(name: string, attributes: ReadonlyMap<string, string>): void;
  close(name: string): void;
  text(text: string): void;
}

/** A page's tags and text as they come. htmlparser2's `Parser` slows with the square of the tags left unclosed. */
export function readTags(html: string, listener: TagListener): void {
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const attributes = new Map<string, string>();
  let [tag, attribute] = ['', ''];
  const open = (): void => listener.open(tag, attributes);
  const ignore = (): void => undefined;
  const tokenizer = new Tokenizer(
    {},
    {
      onopentagname(start, end) {
        tag = nameAt(start, end);
        attributes.clear();
      },
      onattribname: (start, end) => (attribute = nameAt(start, end)),
      onattribdata: (start, end) => attributes.set(attribute, html.slice(start, end)),
      onopentagend: open,
      onselfclosingtag: open,
      onclosetag: (start, end) => listener.close(nameAt(start, end)),
      ontext: (start, end) => listener.text(html.slice(start, end)),
      ontextentity: (code) => listener.text(String.fromCodePoint(code)),
      onattribentity: ignore,
      onattribend: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
