// Closing an LC goal with the help of a prover for NK.
//
// With an empty stoup, an LC sequent is provable exactly when it is classically valid. A formula in the stoup asks for
// more: it must be built by the positive rules, from the parts of the negative formulas of the body.
import { isRecoverable, tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { sameIndividual } from '../../logic/conversion.js';
import { individual, ZERO, type Equality, type Formula, type Individual } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, negate, polarise, samePolarised } from '../../logic/polarity.js';
import type { Sequent } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { bodyMutilde, hasPositiveForm, takingApart } from '../../proofs/lc/terms.js';
import { translateProof } from '../../proofs/translation/systems.js';
import { closedIndividuals } from '../elaboration/occurrences.js';
import type { Step } from '../step.js';
import { labelFor, printNormal, type Member } from './body.js';
import { isNotFalse } from './positive.js';

export const isReflexive = (formula: Formula): formula is Equality =>
  formula.kind === 'equals' && sameIndividual(formula.left, formula.right);

type Prover = (sequent: Sequent) => Term;

/** Its formulas need not be in normal form. */
type Body = readonly Member[];

function newMember(formula: Formula): Member {
  const label = uniqueName(labelFor(formula));
  return { label, formula, term: make.free(label) };
}

/** ⊢ body ; */
function classically(body: Body, prove: Prover): Term {
  const sequent: Sequent = {
    hypotheses: body.flatMap(({ label, formula }) => (formula.kind === 'not' ? { label, formula: formula.body } : [])),
    current: undefined,
    conclusions: body.flatMap(({ label, formula }) => (formula.kind === 'not' ? [] : { label, formula })),
  };
  const terms = new Map(body.map(({ label, term }) => [label, term]));
  return replaceFree(translateProof('NK', 'LC', sequent, prove(sequent)), (label) => terms.get(label));
}

function witnessesIn(formulas: readonly Formula[]): Individual[] {
  const all = formulas.flatMap(closedIndividuals);
  const distinct = all.filter((each, at) => all.findIndex((other) => sameIndividual(each, other)) === at);
  return distinct.length > 0 ? distinct : [ZERO];
}

/** The proof of a part of the stoup, by positive rules and axioms. A negative part is left to the prover. */
function built(part: Formula, body: Body, prove: Prover): Term | undefined {
  tick(body.length);
  if (!isPositive(part)) {
    const member = newMember(part);
    try {
      return bodyMutilde(member.label, classically([...body, member], prove));
    } catch (error) {
      if (isRecoverable(error)) return undefined;
      throw error;
    }
  }
  const axiom = body.find(({ formula }) => samePolarised(polarise(formula), negate(part)));
  if (axiom) return axiom.term;
  if (part.kind === 'true') return make.UNIT;
  if (isReflexive(part)) return reflexivity(part.left);
  if (part.kind === 'and') {
    const [first, second] = isPositive(part.left) ? [part.left, part.right] : [part.right, part.left];
    const value = built(first, body, prove);
    const other = value && built(second, body, prove);
    return other && (isPositive(second) ? make.pair(value, other) : make.suspend(value, other, part));
  }
  if (part.kind === 'or')
    for (const side of ['left', 'right'] as const) {
      const value = built(part[side], body, prove);
      if (value) return make.inject(side, value, part);
    }
  if (part.kind !== 'exists') return undefined;
  for (const witness of witnessesIn([part, ...body.map(({ formula }) => formula)])) {
    const value = built(instanceOf(part, witness), body, prove);
    if (value) return make.witness(witness, value, part);
  }
  return undefined;
}

/** ⊢ body ; stoup. It takes negative formulas apart until the stoup can be built. */
function focused(stoup: Formula, body: Body, prove: Prover): Term | undefined {
  const direct = built(stoup, body, prove);
  const isCompound = ({ formula }: Member) => !hasPositiveForm(formula) && polarise(formula).kind !== 'not';
  const next = body.find(({ formula }) => isNotFalse(polarise(formula))) ?? body.find(isCompound);
  if (direct || !next) return direct;

  const [name, formula] = [uniqueName('s'), polarise(next.formula)];
  const withParts = (...parts: Member[]) => {
    const proof = focused(stoup, [...body.filter((member) => member !== next), ...parts], prove);
    return proof && make.cut(proof, make.free(name));
  };
  const rule = (): Term | undefined => {
    if (formula.kind === 'forall') {
      const symbol = { name: uniqueName(formula.binder.name), sort: formula.binder.sort };
      const instance = newMember(instanceOf(formula, individual(symbol.name)));
      const command = withParts(instance);
      return command && make.mutildeWitness(make.bindSymbol(symbol, [instance.label], command));
    }
    if (formula.kind !== 'and' && formula.kind !== 'or') return make.TOP;
    const [left, right] = [newMember(formula.left), newMember(formula.right)];
    const first = formula.kind === 'or' ? withParts(left, right) : withParts(left);
    if (formula.kind === 'or')
      return first && takingApart([left.label, left.formula], [right.label, right.formula], first);
    const second = first && withParts(right);
    return second && make.either(bodyMutilde(left.label, first), bodyMutilde(right.label, second));
  };
  const context = rule();
  return context && make.mu(make.bind([name], make.cut(next.term, context)), stoup);
}

export function closeInLc({ goal }: Step, prove: Prover): Term {
  const body = Array.from(goal.conclusions, ([label, { formula, term }]) => ({ label, formula, term }));
  const { current } = goal;
  if (!current) return classically(body, prove);
  // If the goal is not even valid, the prover has the better explanation.
  classically([...body, newMember(current)], prove);
  const proof = focused(current, body, prove);
  if (proof) return proof;
  throw new Problem(
    `The goal is classically valid, but no proof was found that keeps ${printNormal(current)} in the stoup.`,
    {
      hint: 'The stoup cannot be dropped or copied. Search before `focus`, while it is empty.',
    },
  );
}
