import { present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import { asEquality, exposeDefinitions, sameFormula } from '../../logic/conversion.js';
import type { Formula, Individual } from '../../logic/formula.js';
import { isGuard } from '../../logic/guards.js';
import { asFormula } from '../../logic/sequent.js';
import { freeSymbols } from '../../logic/symbols.js';
import type { Typed } from '../../proofs/derived.js';
import { inSystem } from '../../proofs/translation/systems.js';
import { printFormula } from '../../syntax/print-formula.js';
import { isInfixFunction, wordsOf, type Word } from '../../syntax/raw.js';
import { theoremNamed, type Library } from '../../theory/library.js';
import { equationFor } from '../data/equations.js';
import { closedIndividuals } from '../elaboration/occurrences.js';
import { entryNamed } from '../goal.js';
import { currentOf } from '../nk/current.js';
import { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { isQuick } from './individuals.js';
import { rulesFrom, sizeOfExpression, sourceOfFact } from './rules.js';
import { Simplifier } from './simplifier.js';

/** A rule can only rewrite what is at least as large as its left side, so the equalities come in order of that size. */
function rank({ type }: Typed): number {
  const equality = asEquality(type.kind === 'not' ? type.body : type);
  return isGuard(type) ? 0 : equality ? sizeOfExpression(equality.left) : Number.MAX_SAFE_INTEGER;
}

function simplifierFor({ goal, library, system }: Step, names: readonly Word[], except?: string): Simplifier {
  const others = names.filter(({ text }) => !goal.hypotheses.has(text));
  const isDefinition = ({ text }: Word) => library.definitions.has(text) && !library.declarations.has(text);
  const rules = others
    .filter((name) => !isDefinition(name))
    .flatMap((name) => {
      const theorem = theoremNamed(library, name);
      // A function's name is that of its totality. Its equations are used anyway.
      if (isGuard(asFormula(theorem.sequent))) return [];
      return rulesFrom(name.text, sourceOfFact(inSystem(theorem, system, name.at)), library);
    });
  const unfolded = new Set(others.filter(isDefinition).map(({ text }) => text));
  const start = new Simplifier({ library, system, unfolded }, rules);
  const hypotheses = [...goal.hypotheses].flatMap(([label, { term, formula }]) =>
    label === except ? [] : start.partsOf({ term, type: formula }).map((fact) => ({ label, fact, rank: rank(fact) })),
  );
  return hypotheses
    .sort((a, b) => a.rank - b.rank)
    .reduce((simplifier, { label, fact }) => simplifier.assuming(fact, label), start);
}

function adviceOn(stuck: Formula, { symbols }: Library): string {
  const unknown = [...freeSymbols([stuck]).values()].find(
    ({ name, role, arity }) =>
      role === 'function' && arity > 0 && name.length + Number(isInfixFunction(name)) > 1 && !symbols.has(name),
  );
  if (unknown)
    return `No \`function\` defines ${unknown.name}. ${(!isInfixFunction(unknown.name) && didYouMean(unknown.name, symbols.keys())) || ''}`.trim();
  return 'An equation applies only to constructors: try `induction` or `destruct` on the argument that is stuck, or name a lemma.';
}

export const simp: Tactic = {
  usage: 'simp [NAME…] [in h]',
  shape: 'words',
  summary:
    'Rewrites the goal, or h, with the equations of `function`, injectivity and distinctness, the hypotheses and the named lemmas, and unfolds the named definitions. It closes the goal if that leaves it trivial, or a hypothesis absurd.',
  example: 'import nat\ntheorem left : forall n : Nat. 0 + n = n\n  intro n\n  induction n; simp\nqed',
  rules: [{ premises: ['⊢ t = u', '⊢ A(u)'], conclusion: '⊢ A(t)', name: '=E', builds: 'a rewrite for each step' }],
  isAutomation: true,
  run(step, call) {
    const [label] = wordsOf(call, 'in');
    const entry = label && entryNamed(step.goal, 'hypotheses', label);
    const goal = currentOf(step.goal);
    const simplifier = simplifierFor(step, call.words, label?.text);
    if (simplifier.absurdity) return present(simplifier.prove(goal));
    const conversion = simplifier.simplify(entry?.formula ?? goal);
    const proof = entry ? undefined : simplifier.proveSimplified(conversion?.to ?? goal);
    if (proof) return conversion ? conversion.back(proof) : proof;
    if (!conversion)
      throw new Problem(`\`simp\` finds nothing to rewrite in ${printFormula(entry?.formula ?? goal)}.`, {
        hint: adviceOn(entry?.formula ?? goal, step.library),
      });
    if (!entry) return conversion.back(step.premise().open(conversion.to));
    const [term, formula] = [conversion.forward(entry.term), conversion.to];
    if (formula.kind === 'false') return make.abort(term, goal);
    return sameFormula(formula, goal)
      ? term
      : step.premise().set('hypotheses', label.text, { term, formula }).open(goal);
  },
  hints(goal, _, library) {
    const computes = (term: Individual) => library !== undefined && equationFor(library, term) !== undefined;
    const formula = exposeDefinitions(currentOf(goal));
    if (!library?.symbols.size || !closedIndividuals(formula).some(computes)) return [];
    // A hint is tried out before it is shown, so none is given for a long computation.
    const formulas = [formula, ...Array.from(goal.hypotheses.values(), (entry) => exposeDefinitions(entry.formula))];
    return formulas.every((each) => closedIndividuals(each).every((part) => isQuick(part, library))) ? ['simp'] : [];
  },
};
