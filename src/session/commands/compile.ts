// From one calculus to another, on untyped terms.
import { present, Problem } from '../../base/problem.js';
import { bindNames, openNames } from '../../calculi/binding.js';
import { toCps } from '../../calculi/cps.js';
import { dualTerm } from '../../calculi/duality.js';
import { fragmentOf, obstaclesIn } from '../../calculi/fragments.js';
import type { Term } from '../../calculi/term.js';
import { hasNaturalForms, toLambdaMu, toLambdaMuMutilde } from '../../calculi/translation.js';
import { someSubterm } from '../../calculi/traversal.js';
import { toCombinators } from '../../machines/combinators/abstraction.js';
import { printSigma } from '../../machines/sigma/print.js';
import { toDeBruijn, toSigma } from '../../machines/sigma/translation.js';
import { parseTerm } from '../../syntax/parser.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf, wordsOf } from '../../syntax/raw.js';
import { checkNewName, declare } from '../declarations.js';
import { optionOf, type Query } from './command.js';
import { programIn } from './programs.js';

interface Target {
  /** What may follow `by`. The first is the default. */
  readonly orders?: readonly [string, ...string[]];
  /** A program, or the text of a notation that is none. The machines' refuse a term that is not a pure λ-term. */
  compile(term: Term, order?: string): Term | string;
  notes?(term: Term): string[];
}

const hasInjection = (term: Term) => someSubterm(term, ({ kind }) => kind === 'inject');

const TRANSLATIONS = {
  lmm: {
    orders: ['cbv', 'ong-stewart'],
    compile: (term, order) => toLambdaMuMutilde(term, order === 'ong-stewart' ? order : 'cbv'),
  },
  lm: { compile: toLambdaMu },
  dual: {
    compile: dualTerm,
    notes: (term) => [
      ...(hasNaturalForms(term) ? ['This is the dual of its translation to λ̄μμ̃.'] : []),
      ...(hasInjection(term)
        ? ['The dual of an injection takes a pair apart, so by value it runs the branch that the injection would drop.']
        : []),
    ],
  },
  cps: { orders: ['cbn', 'cbv'], compile: (term, order) => toCps(term, order === 'cbv' ? order : 'cbn') },
  ski: { compile: (term) => toCombinators(toLambdaMu(term), 'plain') },
  'ski-opt': { compile: (term) => toCombinators(toLambdaMu(term), 'optimized') },
  debruijn: { compile: (term) => printSigma(toDeBruijn(toLambdaMu(term)), 'numbers') },
  sigma: { compile: (term) => printSigma(toSigma(toLambdaMu(term)), 'shifts') },
} satisfies Record<string, Target>;

export const TARGETS = Object.keys(TRANSLATIONS) as (keyof typeof TRANSLATIONS)[];

export const compile: Query = {
  usage: 'compile TERM to TARGET [by STRATEGY] [as NEW]',
  shape: 'term',
  summary:
    'Translates a term, and with `as` names the result. Targets: lmm (λ̄μμ̃, where `by ong-stewart` puts the function before its argument), lm (λμ), dual, cps (continuation-passing style, by cbn or cbv), ski, ski-opt, debruijn, sigma.',
  example:
    'compile u v to lmm as call\ncompile call to lm\ncompile call to dual\ncompile catch a. f (throw a x) to cps by cbv\ncompile \\x y. y x to ski',
  namesResult: true,
  answer(request) {
    const { call, state, origin } = request;
    const targetName = present(optionOf(call, 'to', TARGETS, 'a target'));
    const target: Target = TRANSLATIONS[targetName];
    const by = clauseOf(call, 'by');
    if (by && !target.orders)
      throw new Problem(`There is only one translation to ${targetName}, so \`by\` has nothing to choose.`, by.keyword);
    const order = target.orders && optionOf(call, 'by', target.orders, 'an order of evaluation');
    const source = programIn(request);
    const result = target.compile(source, order);
    const text = typeof result === 'string' ? result : printTerm(result);
    const notes = target.notes?.(source) ?? [];
    const answer = { text, ...(notes.length > 0 && { notes }) };

    const [name] = wordsOf(call, 'as');
    if (!name) return answer;
    checkNewName(state.library, name, origin);
    const [term, raw] = typeof result === 'string' ? [source, present(call.term)] : [result, parseTerm(text)];
    return { ...answer, state: declare(state, name.text, { kind: 'term', term, raw, origin }) };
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
