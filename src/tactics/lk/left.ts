// The left rules. Each builds a context, which meets the hypothesis.
import * as make from '../../calculi/build.js';
import { proving, using } from './principal.js';
import { instancesOf, isNegation, leftRule } from './rule.js';

const botL = leftRule({
  usage: 'botL [h]',
  closes: true,
  summary: 'Closes a goal that has the hypothesis ⊥.',
  example: ['h: False |- A', 'botL h'],
  picture: { premises: [], conclusion: 'h: ⊥ ⊢', name: '⊥L', builds: '⟨h | tp⟩' },
  kind: 'false',
  needs: '⊥',
  build: () => make.TOP,
});

const impL = leftRule({
  usage: 'impL [h] [as a y]',
  summary: 'Uses A → B: first prove A, then go on with B.',
  example: ['h: A -> B, x: A |- b: B', 'impL h as a y', 'axiom x a', 'axiom y b'],
  picture: { premises: ['⊢ a: A', 'y: B ⊢'], conclusion: 'h: A → B ⊢', name: '→L', builds: '⟨h | (μa. ?) · μ̃y. ?⟩' },
  kind: 'implies',
  needs: 'an implication',
  build: ({ left, right }, { names: [a, y], premise }) =>
    make.push(proving(premise(), a, left), using(premise(), y, right)),
});

const notL = leftRule({
  usage: 'notL [h] [as a]',
  summary: 'Uses ¬A: moves A to the right.',
  example: ['x: A, h: ~A |- B', 'notL h as a', 'axiom x a'],
  picture: { premises: ['⊢ a: A'], conclusion: 'h: ¬A ⊢', name: '¬L', builds: '⟨h | (μa. ?) · tp⟩' },
  kind: 'implies',
  needs: 'a negation',
  accepts: isNegation,
  build: ({ left }, { names: [a], premise }) => make.push(proving(premise(), a, left), make.TOP),
});

const andL = leftRule({
  usage: 'andL [h] [as x y]',
  summary: 'Uses ∧ or ↔: both parts become hypotheses.',
  example: ['h: A /\\ B |- a: B', 'andL h as x y', 'axiom y a'],
  picture: { premises: ['x: A, y: B ⊢'], conclusion: 'h: A ∧ B ⊢', name: '∧L', builds: '⟨h | μ̃(x, y). ?⟩' },
  kind: 'and',
  needs: 'a conjunction',
  build({ left, right }, { names: [x, y], premise }) {
    const above = premise();
    return make.mutildePair(make.bind([above.assume(x, left), above.assume(y, right)], above.open()));
  },
});

const orL = leftRule({
  usage: 'orL [h] [as x y]',
  summary: 'Uses ∨: a goal for each case.',
  example: ['h: A \\/ B |- a: A, b: B', 'orL h as x y', 'axiom x a', 'axiom y b'],
  picture: { premises: ['x: A ⊢', 'y: B ⊢'], conclusion: 'h: A ∨ B ⊢', name: '∨L', builds: '⟨h | [μ̃x. ?, μ̃y. ?]⟩' },
  kind: 'or',
  needs: 'a disjunction',
  build: ({ left, right }, { names: [x, y], premise }) =>
    make.either(using(premise(), x, left), using(premise(), y, right)),
});

const subL = leftRule({
  usage: 'subL [h] [as x b]',
  summary: 'Uses A − B: assumes A, and concludes B.',
  example: ['h: A - B |- a: A', 'subL h as x b', 'axiom x a'],
  picture: { premises: ['x: A ⊢ b: B'], conclusion: 'h: A − B ⊢', name: '−L', builds: '⟨h | μ̃pack(x, b). ?⟩' },
  kind: 'minus',
  needs: 'a subtraction',
  build({ left, right }, { names: [x, b], premise }) {
    const above = premise();
    return make.mutildePack(make.bind([above.assume(x, left), above.conclude(b, right)], above.open()));
  },
});

const allL = leftRule({
  usage: 'allL [h] with t… [as x]',
  summary: 'Takes an instance of ∀. The formula stays, so another can be taken. A predicate is written `\\x. F`.',
  example: ['h: forall x. P(x) |- a: P(c)', 'allL h with c as p', 'axiom p a'],
  picture: { premises: ['h: ∀x. A, y: A[t/x] ⊢'], conclusion: 'h: ∀x. A ⊢', name: '∀L', builds: '⟨h | {t} · μ̃y. ?⟩' },
  kind: 'forall',
  needs: 'a universal formula',
  build(_, use) {
    const { layers, formula, premise } = instancesOf('forall', use);
    return layers.reduceRight(
      (rest, [, argument]) => make.pushArgument(argument, rest),
      using(premise, use.names[0], formula),
    );
  },
});

const exL = leftRule({
  usage: 'exL [h] [as y x]',
  summary: 'Uses ∃ at a new variable y, which must not be free in the goal.',
  example: ['h: exists x. P(x) /\\ A |- a: A', 'exL h as y x', 'andL x', 'axiom'],
  picture: { premises: ['p: A[y/x] ⊢'], conclusion: 'h: ∃x. A ⊢', name: '∃L', builds: '⟨h | μ̃({y}, p). ?⟩' },
  kind: 'exists',
  needs: 'an existential formula',
  build(form, { names: [y, x], premise }) {
    const above = premise();
    const [symbol, body] = above.eigenvariable(y, form);
    return make.mutildeWitness(make.bindSymbol(symbol, [above.assume(x, body)], above.open()));
  },
});

export const LEFT_RULES = [botL, impL, notL, andL, orL, subL, allL, exL];
