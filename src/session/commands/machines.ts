import type { Term } from '../../calculi/term.js';
import { toCombinators } from '../../machines/combinators/abstraction.js';
import { printSigma } from '../../machines/sigma/print.js';
import { toDeBruijn, toSigma } from '../../machines/sigma/translation.js';
import { printTerm } from '../../syntax/print-term.js';
import type { Command } from './command.js';
import { infer } from './infer.js';
import { run } from './run.js';

/** The machines' notations, for `compile`. Each refuses a term that is not a pure λ-term. */
export const MACHINE_TARGETS: Record<'ski' | 'ski-opt' | 'debruijn' | 'sigma', (term: Term) => string> = {
  ski: (term) => printTerm(toCombinators(term, 'plain')),
  'ski-opt': (term) => printTerm(toCombinators(term, 'optimized')),
  debruijn: (term) => printSigma(toDeBruijn(term), 'numbers'),
  sigma: (term) => printSigma(toSigma(term), 'shifts'),
};

export const MACHINE_COMMANDS: readonly Command[] = [run, infer];
