// A proof about data types as its author wrote it: a typed quantifier is one step, induction is a rule, a computation
// is one step, and the proofs of guards are left out. The result is only for drawing.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { isIdentityScope } from '../../calculi/binding.js';
import type { Fact } from '../../calculi/term.js';
import { allSubterms, someSubterm } from '../../calculi/traversal.js';
import { Theorem } from '../../kernel/theorem.js';
import { exposeDefinitions, viewAs } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { dataOf, isBounded, isGuard, isGuarded } from '../../logic/guards.js';
import { formulasOf } from '../../logic/sequent.js';
import { naming } from '../../syntax/naming.js';
import type { Occurrence } from './inference.js';
import { asSubstitution, isEquality, premiseOf, type NkInference, type NkPremise, type Variable } from './nk.js';

const COMPUTATION = 'computation';

const above = (inference: NkInference, at = 0) => premiseOf(inference, at).proof;
const hasHole = ({ term }: NkInference) => someSubterm(term, ({ kind }) => kind === 'hole');

function hasBound(formula: Formula): boolean {
  const form = exposeDefinitions(formula);
  return (form.kind === 'forall' || form.kind === 'exists') && isBounded(form);
}

const isTyped = (formula: Formula) => hasBound(formula) || dataOf(formula) !== undefined;

export const isFactAboutData = (fact: Fact): boolean =>
  (Theorem.is(fact) && fact.definitions.size > 0) || formulasOf(fact.sequent).some(isTyped);

export function isAboutData({ current, lemma, premises }: NkInference): boolean {
  tick();
  if (isTyped(current) || (lemma && isFactAboutData(lemma.fact))) return true;
  return premises.some(({ proof }) => isAboutData(proof));
}

/** How many variables in a row it introduces, each with its type. */
function typedVariablesOf(inference: NkInference): number {
  const isBoth = inference.rule === 'intro' && hasBound(inference.current) && above(inference).rule === 'intro';
  return isBoth ? 1 + typedVariablesOf(above(above(inference))) : 0;
}

/** `head t₁ … tₙ`, with the applications and instantiations innermost first, as far as `goesOn` allows. */
function spineOf(inference: NkInference, goesOn: (step: NkInference) => boolean) {
  const steps: NkInference[] = [];
  let head = inference;
  for (; (head.rule === 'apply' || head.rule === 'specialize') && goesOn(head); head = above(head)) steps.push(head);
  tick(steps.length);
  return { head, steps: steps.reverse() };
}

const instantiates = (step: NkInference) =>
  step.rule === 'apply' ? isGuarded(above(step).current) : !isEquality(above(step));

/** An equation that `function` gave, at some instance. */
function isDefining(equation: NkInference): boolean {
  const fact = spineOf(equation, instantiates).head.lemma?.fact;
  return fact !== undefined && Theorem.is(fact) && fact.restsOn.length === 0;
}

/** For a type's principle of induction or of cases, how many variables and hypotheses each constructor's case has. */
function asPrinciple({ name, sequent: { current } }: Fact): { rule: string; sizes: number[] } | undefined {
  const subject = current?.kind === 'forall' && current.body.kind === 'implies' ? current.body : undefined;
  const rule = subject && ['induction', 'cases'].find((each) => name === `${dataOf(subject.left)?.name}_${each}`);
  if (!rule || subject.right.kind !== 'forall') return undefined;
  const sizeOf = (part: Formula): number =>
    part.kind === 'forall' ? 1 + sizeOf(part.body) : part.kind === 'implies' ? 1 + sizeOf(part.right) : 0;
  const sizes: number[] = [];
  for (let rest = subject.right.body; rest.kind === 'implies'; rest = rest.right) sizes.push(sizeOf(rest.left));
  return { rule, sizes };
}

class Condenser {
  private readonly uses = new Map<string, number>();

  constructor({ term }: NkInference) {
    for (const part of allSubterms(term))
      if (part.kind === 'free') this.uses.set(part.name, (this.uses.get(part.name) ?? 0) + 1);
  }

  condense = (inference: NkInference): NkInference => {
    tick();
    return this.derivedRule(inference) ?? { ...inference, premises: inference.premises.map(this.inside) };
  };

  private inside = (premise: NkPremise): NkPremise => ({ ...premise, proof: this.condense(premise.proof) });
  private plain = (proof: NkInference): NkPremise => this.inside({ added: [], proof });

  private derived({ term, current }: NkInference, name: string, premises: readonly NkPremise[]): NkInference {
    return { rule: 'derived', name, term, current, principal: [], premises };
  }

  /** A guard is left out, unless it has an open goal, or the point of the step is to prove another. */
  private guard(proof: NkInference, { current }: NkInference): NkPremise[] {
    return isGuard(proof.current) && !isGuard(current) && !hasHole(proof) ? [] : [this.plain(proof)];
  }

  private derivedRule(inference: NkInference): NkInference | undefined {
    const { rule, term, current } = inference;
    if (rule === 'rewrite') return this.computation(inference);
    if (rule === 'apply' || rule === 'specialize') return this.elimination(inference);
    const variables = typedVariablesOf(inference);
    if (variables > 0) return this.derived(inference, '∀I', [present(this.subproof(inference, 2 * variables))]);
    if (rule === 'exists' && hasBound(current) && above(inference).rule === 'split') {
      const pair = above(inference);
      return this.derived(inference, '∃I', [this.plain(above(pair, 1)), ...this.guard(above(pair), inference)]);
    }
    return term.kind === 'unpack' && hasBound(above(inference).current) ? this.unpacking(inference) : undefined;
  }

  /** What stands above `count` introductions, with all that they introduce. */
  private subproof(start: NkInference, count: number): NkPremise | undefined {
    const [variables, added]: [Variable[], Occurrence[]] = [[], []];
    let [proof, awaitsBound] = [start, false];
    for (; count > 0; count--, proof = above(proof)) {
      if (proof.rule !== 'intro') return undefined;
      const [hypothesis] = premiseOf(proof).added;
      if (proof.eigenvariable) variables.push({ binder: proof.eigenvariable });
      else if (awaitsBound) variables.push({ ...present(variables.pop()), bound: hypothesis });
      if (hypothesis) added.push(hypothesis);
      awaitsBound = hasBound(proof.current);
    }
    return this.inside({ variables, added, proof });
  }

  private unpacking(inference: NkInference): NkInference | undefined {
    const {
      added: [whole],
      proof: parts,
    } = premiseOf(inference, 1);
    const subject = parts.term.kind === 'match' ? parts.term.subject : undefined;
    if (subject?.kind !== 'free' || subject.name !== whole?.label || this.uses.get(subject.name) !== 1)
      return undefined;
    const rest = premiseOf(parts, 1);
    const variables = [{ binder: present(inference.eigenvariable), bound: rest.added[0] }];
    return this.derived(inference, '∃E', [this.plain(above(inference)), this.inside({ ...rest, variables })]);
  }

  private computation(inference: NkInference): NkInference | undefined {
    if (!isDefining(above(inference))) return undefined;
    const body = this.condense(above(inference, 1));
    const isMerged = body.rule === 'refl' || body.name === COMPUTATION;
    return this.derived(inference, COMPUTATION, isMerged ? body.premises : [{ added: [], proof: body }]);
  }

  private elimination(inference: NkInference): NkInference | undefined {
    const substitution = asSubstitution(inference);
    if (substitution) return this.derived(inference, '=E', substitution.map(this.plain));
    const { term } = above(inference);
    if (term.kind === 'lambda' && isIdentityScope(term.scope)) return this.condense(above(inference, 1));
    // `simp in h` applies a λ to the new hypothesis.
    if (term.kind === 'lambda')
      return {
        ...inference,
        rule: 'have',
        premises: [this.plain(above(inference, 1)), this.inside(premiseOf(above(inference)))],
      };
    return this.principle(inference) ?? this.instantiation(inference);
  }

  private instantiation(inference: NkInference): NkInference | undefined {
    const { head, steps } = spineOf(inference, instantiates);
    if (steps.length === 0 || !(head.lemma || viewAs(head.current, 'forall'))) return undefined;
    const guards = steps.flatMap((step) => (step.rule === 'apply' ? this.guard(above(step, 1), inference) : []));
    if (head.lemma) return this.derived(inference, naming().nameOf(head.lemma.fact), guards);
    return this.derived(inference, '∀E', [this.plain(head), ...guards]);
  }

  /** `principle {t} guard {motive} cases…`. Where `destruct` gives each case an equation, `refl` comes last. */
  private principle(inference: NkInference): NkInference | undefined {
    const { head, steps } = spineOf(inference, () => true);
    const principle = head.lemma && asPrinciple(head.lemma.fact);
    if (!principle) return undefined;
    const [guard, ...operands] = steps.flatMap((step) => (step.rule === 'apply' ? above(step, 1) : []));
    const { rule, sizes } = principle;
    const equations = rule === 'cases' && operands[sizes.length]?.rule === 'refl' ? 1 : 0;
    if (!guard || steps.length !== 3 + sizes.length + equations || operands.length !== sizes.length + equations)
      return undefined;
    const cases = sizes.map((size, at) => {
      const proof = present(operands[at]);
      return this.subproof(proof, size + equations) ?? this.plain(proof);
    });
    return this.derived(inference, rule, [...cases, ...this.guard(guard, inference)]);
  }
}

export const condensed = (root: NkInference): NkInference => new Condenser(root).condense(root);
