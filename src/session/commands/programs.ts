// The untyped term that a command is given.
import { present, Problem } from '../../base/problem.js';
import { roleOf } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { inOneCalculus } from '../../calculi/translation.js';
import { isQuoted, quotedProgram } from '../../machines/sigma/parse.js';
import { termForm } from '../../syntax/precedence.js';
import type { RawTerm } from '../../syntax/raw.js';
import { resolveTerm } from '../../syntax/resolve-term.js';
import { forAnyStrategy, programAsTerm, programOf } from '../../systems/program.js';
import { usable, type Library } from '../../theory/library.js';
import type { Request } from './command.js';

/** A theorem's name stands for its program, and an abbreviation's for its term. */
export const programFrom = (raw: RawTerm, library: Library): Term =>
  inOneCalculus(
    resolveTerm(raw, (name) => {
      if (isQuoted(name)) return quotedProgram(name);
      const found = usable(library, name);
      const program = found?.kind === 'fact' ? programOf(found.theorem) : found?.term;
      if (!program || termForm(raw).kind === 'variable') return program;
      if (roleOf(program) === 'term') return forAnyStrategy(program);
      const asTerm = found?.kind === 'fact' && programAsTerm(found.theorem);
      if (asTerm) return asTerm;
      throw new Problem(`${name.text} stands for a ${roleOf(program)}, so it cannot be used as a term.`, {
        at: name.at,
        hint:
          found?.kind === 'fact'
            ? `Use it alone, or use the program of \`translate ${name.text} to NK as NEW\`.`
            : 'Use it alone.',
      });
    }),
  );

export const programIn = ({ call, state }: Request): Term => programFrom(present(call.term), state.library);
