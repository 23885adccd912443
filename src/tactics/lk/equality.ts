import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, sameIndividual } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { firstSuccess } from '../alternatives.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { ownerOf } from '../elaboration/heads.js';
import { byReflexivity, findRewriting } from '../elaboration/rewriting.js';
import type { Step } from '../step.js';
import { HINT_RANGE, type Tactic } from '../tactic.js';
import { cutWith } from './natural.js';
import { firstOn, formulasOn, labelled, principalOf, proving, type Located } from './principal.js';
import { lkExample } from './rule.js';

const isReflexive = (formula: Formula, form = asEquality(formula)) =>
  form !== undefined && sameIndividual(form.left, form.right);

const refl: Tactic = {
  usage: 'refl [a]',
  closes: true,
  shape: 'words',
  summary: 'Closes a goal that has a conclusion t = t.',
  example: lkExample('|- a: s(1) = 2', 'refl a'),
  rules: [{ premises: [], conclusion: '⊢ a: t = t', name: '=R', builds: '⟨λx. x | a⟩' }],
  run(step, { words: [label] }) {
    const accepts = (formula: Formula) => asEquality(formula) !== undefined;
    const { formula, term } =
      (!label && firstOn(step.goal, 'conclusions', isReflexive)) ||
      principalOf(step, 'refl', label, { side: 'conclusions', needs: 'an equality', accepts });
    const proof = byReflexivity(present(asEquality(formula)), label?.at, step.library);
    return isReflexive(formula) ? make.cut(proof, term) : cutWith(step.goal, { term: proof, type: formula }, term);
  },
  *hints(goal) {
    for (const { label, formula } of formulasOn(goal, 'conclusions', HINT_RANGE))
      if (isReflexive(formula)) yield `refl ${label}`;
  },
};

/** The formula after `in`; or else each conclusion, then each hypothesis but the equality itself. */
function* targetsOf(step: Step, call: Call): Generator<Located> {
  const [label] = wordsOf(call, 'in');
  if (label) return yield labelled(step, label);
  yield* formulasOn(step.goal, 'conclusions');
  for (const hypothesis of formulasOn(step.goal, 'hypotheses'))
    if (hypothesis.label !== ownerOf(present(call.term))) yield hypothesis;
}

const rewrite: Tactic = {
  usage: 'rewrite [<-] TERM, … [at N] [in h]',
  shape: 'terms',
  summary:
    'Replaces the left side of an equality or an equivalence by its right side (with `<-`, the reverse) in h, or in the first formula that has it, conclusions first. Its premises become further goals.',
  example: lkExample('e: b = c, p: P(b) |- a: P(c)', 'rewrite e in p', 'axiom p a'),
  rules: [
    { premises: ['e: t = u, h: A(u) ⊢'], conclusion: 'e: t = u, h: A(t) ⊢', name: '=L', builds: '⟨e | h · μ̃h. ?⟩' },
    { premises: ['e: t = u ⊢ a: A(t)'], conclusion: 'e: t = u ⊢ a: A(u)', name: '=L', builds: '⟨e | (μa. ?) · a⟩' },
  ],
  run(step, call) {
    const { target, elaborator, rewritten, conditions, transport } = firstSuccess(targetsOf(step, call), (target) => {
      const elaborator = new Elaborator(step);
      return {
        target,
        elaborator,
        ...findRewriting(elaborator, call, target.formula),
      };
    });
    // The rewritten formula keeps its label and its place.
    const name = uniqueName(target.label);
    const scope = make.bind(
      [name],
      step
        .premise()
        .set(target.side, target.label, { formula: rewritten, term: make.free(name) })
        .open(),
    );
    const proofs = conditions.map((condition) => proving(step.premise(), undefined, condition));
    const holes = conditions.map((condition, at) => make.hole(at, condition));
    const send = (term: Term, type: Formula, context: Term) =>
      cutWith(
        step.goal,
        { term: elaborator.finish(term), type },
        context,
        (hole) => proofs[hole] ?? make.mu(scope, rewritten),
      );
    return target.side === 'hypotheses'
      ? send(transport('forward', target.term, holes), rewritten, make.mutilde(scope))
      : send(transport('back', make.hole(holes.length, rewritten), holes), target.formula, target.term);
  },
  *hints(goal) {
    for (const { label, formula } of formulasOn(goal, 'hypotheses', HINT_RANGE))
      if (asEquality(formula)) yield `rewrite ${label}`;
  },
};

export const LK_EQUALITY = [refl, rewrite];
