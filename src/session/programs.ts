// The untyped term that a command is given.
import { programOf } from '../calculi/program.js';
import type { Term } from '../calculi/term.js';
import { inOneCalculus } from '../calculi/translation/terms.js';
import { present } from '../logic/problem.js';
import type { RawTerm } from '../syntax/raw.js';
import { resolveTerm } from '../syntax/resolve-term.js';
import { usable, type Library } from '../tactics/library.js';
import type { Request } from './command.js';

/** A theorem's name stands for its program, and an abbreviation's for its term. */
export const programFrom = (raw: RawTerm, library: Library): Term =>
  inOneCalculus(
    resolveTerm(raw, (name) => {
      const found = usable(library, name);
      return found?.kind === 'fact' ? programOf(found.theorem) : found?.term;
    }),
  );

export const programIn = ({ call, state }: Request): Term => programFrom(present(call.term), state.library);
