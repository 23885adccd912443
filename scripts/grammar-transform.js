import { createHash } from 'node:crypto';
import { compileGrammar } from './compile-grammar.js';

/** Lets jest import .ne files. The key covers the compiled code, because grammars include one another. */
export default {
  process: (_source, path) => ({ code: compileGrammar(path) }),
  getCacheKey: (_source, path) => createHash('sha1').update(compileGrammar(path)).digest('hex'),
};
