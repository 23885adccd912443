// From one calculus to another, on untyped terms.
import { present, Problem } from '../../base/problem.js';
import { bindNames, openNames } from '../../calculi/binding.js';
import { fragmentOf, obstaclesIn } from '../../calculi/fragments.js';
import type { Term } from '../../calculi/term.js';
import { hasNaturalForms, toLambdaMu, toLambdaMuMutilde } from '../../calculi/translation.js';
import { toCombinators } from '../../machines/combinators/abstraction.js';
import { printSigma } from '../../machines/sigma/print.js';
import { toDeBruijn, toSigma } from '../../machines/sigma/translation.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf } from '../../syntax/raw.js';
import { optionOf, type Query } from './command.js';
import { programIn } from './programs.js';

/** The machines' notations. Each refuses a term that is not a pure λ-term. */
const MACHINE_TARGETS = {
  ski: (term: Term) => printTerm(toCombinators(term, 'plain')),
  'ski-opt': (term: Term) => printTerm(toCombinators(term, 'optimized')),
  debruijn: (term: Term) => printSigma(toDeBruijn(term), 'numbers'),
  sigma: (term: Term) => printSigma(toSigma(term), 'shifts'),
};

export const TARGETS = ['lmm', 'lm', 'ski', 'ski-opt', 'debruijn', 'sigma'] as const;

export const compile: Query = {
  usage: 'compile TERM to TARGET [by STRATEGY]',
  shape: 'term',
  summary:
    'Translates a term. Targets: lmm (λ̄μμ̃, where `by ong-stewart` puts the function before its argument), lm (λμ), ski, ski-opt, debruijn, sigma.',
  example: 'compile u v to lmm\ncompile <u | v :: a> to lm\ncompile \\x y. y x to ski',
  answer(request) {
    const { call } = request;
    const target = present(optionOf(call, 'to', TARGETS, 'a target'));
    const by = clauseOf(call, 'by');
    if (by && target !== 'lmm')
      throw new Problem(`There is only one translation to ${target}, so \`by\` has nothing to choose.`, by.keyword);
    const order = optionOf(call, 'by', ['cbv', 'ong-stewart'], 'an order of evaluation');
    const term = programIn(request);
    if (target === 'lmm') return { text: printTerm(toLambdaMuMutilde(term, order)) };
    return { text: target === 'lm' ? printTerm(toLambdaMu(term)) : MACHINE_TARGETS[target](toLambdaMu(term)) };
  },
};

const LONGEST_EXCERPT = 60;

function excerpt(term: Term): string {
  const characters = [...printTerm(bindNames(term))];
  return characters.slice(0, LONGEST_EXCERPT).join('') + (characters.length > LONGEST_EXCERPT ? '…' : '');
}

export const fragment: Query = {
  usage: 'fragment TERM',
  shape: 'term',
  summary:
    'The smallest fragment of λ̄μμ̃ that holds the term: T (no μ̃ ends a stack), Q (every argument is a value), TQ (both), or neither.',
  example: 'fragment <f | x :: a>\nfragment <f | x :: mu~ y. <y | a>>',
  answer(request) {
    const term = programIn(request);
    if (hasNaturalForms(term))
      throw new Problem('T and Q are fragments of λ̄μμ̃, but this is a λμ-term.', {
        at: request.call.term?.at,
        hint: '`compile TERM to lmm` translates it, always into TQ.',
      });
    const { T, Q } = obstaclesIn(openNames(term));
    const notes = [
      ...(T ? [`Not in T: a μ̃ ends the stack ${excerpt(T)}`] : []),
      ...(Q ? [`Not in Q: a μ stands for a value in ${excerpt(Q)}`] : []),
    ];
    return { text: fragmentOf(term), notes };
  },
};
