// Runs a tactic of NK in LK, with one conclusion as the current formula.
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { TOP } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { FALSE, implies, symbolArgument, type Formula } from '../../logic/formula.js';
import { isUnique, uniqueName } from '../../logic/names.js';
import { quantifyOver } from '../../logic/substitution.js';
import { sortOfSymbol } from '../../logic/symbols.js';
import { instantiated } from '../../proofs/derived.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { firstSuccess } from '../alternatives.js';
import { currentOf } from '../nk/current.js';
import { Premise, Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { cutWith } from './natural.js';
import { formulasOn, principalOf, proving, type Located } from './principal.js';

/** The conclusion after `in`; or else each conclusion in turn, and last none, for a proof of ⊥. */
function* targetsOf(step: Step, call: Call): Generator<Located | undefined> {
  const [label] = wordsOf(call, 'in');
  if (label)
    return yield principalOf(step, call.head.text, label, {
      side: 'conclusions',
      needs: 'a formula',
      accepts: () => true,
    });
  yield* formulasOn(step.goal, 'conclusions');
  yield undefined;
}

/**
 * Opens an LK goal for each goal of `inner`. Translation renames the binders of a term, so a goal that has new variables
 * or hypotheses becomes a function of them, which its hole is applied to.
 */
export function withPremises(
  step: Step,
  inner: Step,
  term: Term,
  open: (premise: Premise, formula: Formula, position: number) => Term,
) {
  const outer = step.goal;
  const [uses, proofs] = [new Map<number, Term>(), new Map<number, Term>()];
  inner.goals.forEach((goal, position) => {
    const symbols = [...goal.symbols].flatMap(([name, symbol]) =>
      isUnique(symbol.name) && outer.symbols.get(name) !== symbol
        ? { name: symbol.name, sort: sortOfSymbol(symbol) }
        : [],
    );
    const added =
      goal.hypotheses === outer.hypotheses
        ? []
        : [...goal.hypotheses].filter(([label, entry]) => {
            const old = outer.hypotheses.get(label);
            return old?.term !== entry.term || old.formula !== entry.formula;
          });
    const premise = new Premise(step, {
      ...goal,
      conclusions: goal.conclusions.filter((entry, label) => outer.conclusions.get(label) === entry),
    });
    const names = added.map(([label]) => uniqueName(label));
    added.forEach(([label, entry], at) =>
      premise.set('hypotheses', label, { ...entry, term: make.free(present(names[at])) }),
    );
    const body = added.reduceRight(
      (rest, [, { formula }], at) => make.lambda(make.bind([present(names[at])], rest), formula),
      open(premise, currentOf(goal), position),
    );
    proofs.set(
      goal.id,
      symbols.reduceRight((rest, symbol) => make.generalize(make.bindSymbol(symbol, [], rest)), body),
    );
    const type = symbols.reduceRight<Formula>(
      (rest, symbol) => quantifyOver('forall', symbol, rest),
      added.reduceRight((rest, [, { formula }]) => implies(formula, rest), currentOf(goal)),
    );
    const head = instantiated(
      make.hole(goal.id, type),
      symbols.map(({ name, sort }) => symbolArgument(name, sort)),
    );
    uses.set(
      goal.id,
      make.applyAll(
        head,
        added.map(([, entry]) => entry.term),
      ),
    );
  });
  const applied = (part: Term): Term =>
    part.kind === 'hole' ? (uses.get(part.id) ?? part) : mapSubterms(part, applied);
  return { proof: uses.size > 0 ? applied(term) : term, fill: (hole: number) => present(proofs.get(hole)) };
}

/** Runs `prove` on the first conclusion that it accepts. Each goal that it leaves keeps that label, or has one from `as`. */
export function onSomeConclusion(step: Step, call: Call, prove: Tactic['run'], keepsLabel = false): Term {
  const { goal, system, library } = step;
  const [label] = wordsOf(call, 'in');
  const isForward = keepsLabel && label !== undefined && goal.hypotheses.has(label.text);
  const own = isForward ? call : { ...call, clauses: call.clauses.filter(({ keyword }) => keyword.text !== 'in') };
  const attempt = (target: Located | undefined) => {
    const type = target?.formula ?? FALSE;
    const inner = new Step({ ...goal, current: type }, system, library);
    return { target, type, term: prove(inner, own), inner };
  };
  const { target, inner, term, type } = firstSuccess(
    isForward ? [undefined] : targetsOf(step, call),
    attempt,
    (first) => {
      const triedOthers = goal.conclusions.size > 1 && !label;
      return triedOthers && first.fault === 'not-the-goal'
        ? new Problem(`${first.message} No other conclusion fits either.`, first)
        : first;
    },
  );
  const names = keepsLabel ? [] : wordsOf(call, 'as');
  const surplus = names[inner.goals.length];
  if (surplus) throw new Problem(`No premise is left to be called ${surplus.text}.`, surplus);
  const { proof, fill } = withPremises(step, inner, term, (premise, formula, at) => {
    const kept = target
      ? { text: target.label, at: call.head.at }
      : formula === type
        ? { text: '_', at: call.head.at }
        : undefined;
    return proving(target ? premise.remove(target.label) : premise, keepsLabel ? kept : names[at], formula);
  });
  return cutWith(goal, { term: proof, type }, target?.term ?? TOP, fill);
}

export const fromNatural = (tactic: Tactic, example: string): Tactic => ({
  ...tactic,
  example,
  rules: tactic.rules.map((rule) => ({ ...rule, builds: `its term in NK, translated: ${rule.builds}` })),
  hints: undefined,
  run: (step, call) => onSomeConclusion(step, call, tactic.run, true),
});
