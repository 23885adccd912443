// The right rules. Each builds a term, which meets the conclusion's name.
import * as make from '../../calculi/build.js';
import type { Side } from '../../calculi/term.js';
import { FALSE } from '../../logic/formula.js';
import { proving, using } from './principal.js';
import { instancesOf, isNegation, rightRule } from './rule.js';

const topR = rightRule({
  usage: 'topR [a]',
  closes: true,
  summary: 'Closes a goal that has the conclusion ⊤.',
  example: ['|- a: True', 'topR a'],
  picture: { premises: [], conclusion: '⊢ a: ⊤', name: '⊤R', builds: '⟨() | a⟩' },
  kind: 'true',
  needs: '⊤',
  build: () => make.UNIT,
});

const impR = rightRule({
  usage: 'impR [a] [as x b]',
  summary: 'Proves A → B: assumes A, and concludes B.',
  example: ['|- a: A -> A', 'impR a as x b', 'axiom x b'],
  picture: { premises: ['x: A ⊢ b: B'], conclusion: '⊢ a: A → B', name: '→R', builds: '⟨λx. μb. ? | a⟩' },
  kind: 'implies',
  needs: 'an implication',
  build({ left, right }, { names: [x, b], premise }) {
    const above = premise();
    return make.lambda(make.bind([above.assume(x, left)], proving(above, b, right)), left);
  },
});

const notR = rightRule({
  usage: 'notR [a] [as x]',
  summary: 'Proves ¬A: moves A to the left.',
  example: ['|- a: A, b: ~A', 'notR b as x', 'axiom x a'],
  picture: { premises: ['x: A ⊢'], conclusion: '⊢ a: ¬A', name: '¬R', builds: '⟨λx. μ_. ? | a⟩' },
  kind: 'implies',
  needs: 'a negation',
  accepts: isNegation,
  build({ left }, { names: [x], premise }) {
    const above = premise();
    return make.lambda(make.bind([above.assume(x, left)], make.mu(make.bind(['_'], above.open()), FALSE)), left);
  },
});

const andR = rightRule({
  usage: 'andR [a] [as b c]',
  summary: 'Proves ∧ or ↔: a goal for each part.',
  example: ['x: A, y: B |- a: A /\\ B', 'andR a as b c', 'axiom x b', 'axiom y c'],
  picture: { premises: ['⊢ b: A', '⊢ c: B'], conclusion: '⊢ a: A ∧ B', name: '∧R', builds: '⟨(μb. ?, μc. ?) | a⟩' },
  kind: 'and',
  needs: 'a conjunction',
  build: ({ left, right }, { names: [b, c], premise }) =>
    make.pair(proving(premise(), b, left), proving(premise(), c, right)),
});

const orR = rightRule({
  usage: 'orR [a] [as b c]',
  summary: 'Proves ∨: both parts become conclusions.',
  example: ['x: B |- a: A \\/ B', 'orR a as b c', 'axiom x c'],
  picture: { premises: ['⊢ b: A, c: B'], conclusion: '⊢ a: A ∨ B', name: '∨R', builds: '⟨μ[b, c]. ? | a⟩' },
  kind: 'or',
  needs: 'a disjunction',
  build({ left, right }, { names: [b, c], premise, principal }) {
    const above = premise();
    return make.muEither(
      make.bind([above.conclude(b, left), above.conclude(c, right)], above.open()),
      principal.formula,
    );
  },
});

function choosing(side: Side) {
  const [number, part, tag] = side === 'left' ? [1, 'A', 'inl'] : [2, 'B', 'inr'];
  return rightRule({
    usage: `orR${number} [a] [as b]`,
    summary: `Proves ∨ from its ${side} part alone, as in Gentzen's own rule.`,
    example: [`x: ${part} |- a: A \\/ B`, `orR${number} a as b`, 'axiom x b'],
    picture: {
      premises: [`⊢ b: ${part}`],
      conclusion: '⊢ a: A ∨ B',
      name: `∨R${number}`,
      builds: `⟨${tag} (μb. ?) | a⟩`,
    },
    kind: 'or',
    needs: 'a disjunction',
    family: 'orR',
    build: (form, { names: [b], premise, principal }) =>
      make.inject(side, proving(premise(), b, form[side]), principal.formula),
  });
}

const subR = rightRule({
  usage: 'subR [a] [as b x]',
  summary: 'Proves A − B: first prove A, then refute B.',
  example: ['y: A |- a: A - B, c: B', 'subR a as b x', 'axiom y b', 'axiom x c'],
  picture: { premises: ['⊢ b: A', 'x: B ⊢'], conclusion: '⊢ a: A − B', name: '−R', builds: '⟨pack(μb. ?, μ̃x. ?) | a⟩' },
  kind: 'minus',
  needs: 'a subtraction',
  build: ({ left, right }, { names: [b, x], premise, principal }) =>
    make.suspend(proving(premise(), b, left), using(premise(), x, right), principal.formula),
});

const allR = rightRule({
  usage: 'allR [a] [as y b]',
  summary: 'Proves ∀ at a new variable y, which must not be free in the goal.',
  example: ['|- a: forall x. P(x) -> P(x)', 'allR a as y b', 'impR b', 'axiom'],
  picture: { premises: ['⊢ b: A[y/x]'], conclusion: '⊢ a: ∀x. A', name: '∀R', builds: '⟨∀y. μb. ? | a⟩' },
  kind: 'forall',
  needs: 'a universal formula',
  build(form, { names: [y, b], premise }) {
    const above = premise();
    const [symbol, body] = above.eigenvariable(y, form);
    return make.generalize(make.bindSymbol(symbol, [], proving(above, b, body)));
  },
});

const exR = rightRule({
  usage: 'exR [a] with t… [as b]',
  summary: 'Offers a witness for ∃. The formula stays, so another can be offered. A predicate is written `\\x. F`.',
  example: ['p: P(c) |- a: exists x. P(x)', 'exR a with c as b', 'axiom p b'],
  picture: { premises: ['⊢ a: ∃x. A, b: A[t/x]'], conclusion: '⊢ a: ∃x. A', name: '∃R', builds: '⟨({t}, μb. ?) | a⟩' },
  kind: 'exists',
  needs: 'an existential formula',
  build(_, use) {
    const { layers, formula, premise } = instancesOf('exists', use);
    return layers.reduceRight(
      (value, [type, argument]) => make.witness(argument, value, type),
      proving(premise, use.names[0], formula),
    );
  },
});

export const RIGHT_RULES = [topR, impR, notR, andR, orR, choosing('left'), choosing('right'), subR, allR, exR];
