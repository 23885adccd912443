/** The fenced blocks of a page, in order. */
export const codeBlocks = (page: string) =>
  Array.from(page.matchAll(/^```(\S*)\n([^]*?)\n```$/gm), ({ 1: language, 2: text, index }) => ({
    language,
    text,
    line: page.slice(0, index).split('\n').length,
  }));
