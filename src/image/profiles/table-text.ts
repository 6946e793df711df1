// The tables are written as short texts, which cost nothing until a Dockerfile asks for them. These functions read them.

/** `curl wget git` */
export function words(text = ''): string[] {
  return text.split(/\s+/).filter((word) => word !== '');
}

/** `root=0 node=1000 sshd`: names, each with a value or without. */
export function pairs(text = ''): [name: string, value: string | undefined][] {
  return words(text).map((word) => {
    const at = word.indexOf('=');
    return at === -1 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)];
  });
}

/** `10 buster, 11 bullseye`: rows of words, which commas or line breaks separate. */
export function rows(text: string): string[][] {
  return text
    .split(/[,\n]/)
    .map(words)
    .filter((row) => row.length > 0);
}

/** Reads a table the first time that it is needed. */
export function lazily<Table extends object>(read: () => Table): () => Table {
  let table: Table | undefined;
  return () => (table ??= read());
}
