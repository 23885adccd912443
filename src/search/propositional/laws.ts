// The proof term of each law, and of a whole refutation. Without the classical laws, the term is safe.
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { uniqueName } from '../../logic/names.js';
import { Binders } from './binders.js';
import { writeRefutation, type Evidence, type Laws } from './block.js';
import { absurd, Choice } from './choice.js';
import type { Compound, LabelledProposition, Proposition } from './propositions.js';
import type { Refutation } from './solver.js';
import type { ClauseLaw, ClauseTheory, Derived } from './theory.js';

class Writer implements Laws {
  /** The derived laws so far, each a closed term that uses only earlier ones. */
  private readonly lemmas = new Map<Derived, { readonly name: string; readonly value: Term }>();
  /** The name of R, for the classical laws. */
  private escape: string | undefined;

  constructor(
    readonly theory: ClauseTheory,
    readonly variables: Binders,
  ) {}

  /** Proves `goal` by a refutation. `jump` proves it from any other conclusion. */
  prove(
    refutation: Refutation,
    goal: Proposition,
    proofOf: Evidence['proofOf'] = (each) => this.variables.termOf(each),
    jump?: Evidence['send'],
  ): Term {
    const choice = new Choice(this.theory.sideOf(refutation, 'right'));
    const answer = choice.formula;
    const body = writeRefutation(this, refutation, { answer, proofOf, send: choice.inject.bind(choice) });
    return choice.eliminate(
      this.escape ? make.catchAs(this.escape, body, answer) : body,
      goal.formula,
      (each, value) => (each === goal ? value : present(jump)(each, value)),
    );
  }

  withLemmas(body: Term): Term {
    return [...this.lemmas.values()].reduceRight(
      (rest, { name, value }) => make.letIn(value, make.bind([name], rest)),
      body,
    );
  }

  conclusion(law: ClauseLaw, evidence: Evidence): Term | undefined {
    const proofOf = (proposition: Proposition) => evidence.proofOf(proposition);
    switch (law.rule) {
      case 'identity':
        return proofOf(law.subject);
      case 'unit':
        return make.UNIT;
      case 'pair': {
        const { left, right } = law.subject;
        if (left !== right) return make.pair(proofOf(left), proofOf(right));
        return make.letIn(
          proofOf(left),
          this.variables.over(left, (x) => make.pair(x, x)),
        );
      }
      case 'inject':
        return make.inject(law.side, proofOf(law.subject[law.side]), law.subject.formula);
      case 'apply':
        return make.apply(proofOf(law.subject), proofOf(law.subject.left));
      case 'constant':
        return make.lambda(make.bind(['_'], proofOf(law.subject.right)), law.subject.left.formula);
      // μa. [a] resume c with x => μ_. [a] x
      case 'source': {
        const { left, right } = law.subject;
        const name = uniqueName('a');
        const body = this.variables.over(left, (x) => make.throwTo(make.free(name), x, right.formula));
        return make.catchAs(name, make.resume(proofOf(law.subject), body, left.formula), left.formula);
      }
      case 'function':
        return make.applyAll(this.lemmaFor(law), law.context.map(proofOf));
      default:
        return undefined;
    }
  }

  contradiction(law: ClauseLaw, evidence: Evidence): Term {
    const { variables } = this;
    const { answer } = evidence;
    switch (law.rule) {
      case 'absurd':
        return absurd(evidence.proofOf(law.subject), answer);
      case 'project': {
        const { subject, side } = law;
        const names = [variables.nameOf(subject.left), variables.nameOf(subject.right)] as const;
        const body = evidence.send(subject[side], variables.termOf(subject[side]));
        return make.match(evidence.proofOf(subject), make.bind(names, body), answer);
      }
      case 'cases':
        return this.cases(evidence.proofOf(law.subject), law.subject.left, law.subject.right, evidence);
      case 'pack':
        return this.cases(this.pack(law.subject, evidence), law.subject.right, law.subject, evidence);
      case 'coroutine':
        return new Choice(law.context).eliminate(
          make.apply(this.lemmaFor(law), evidence.proofOf(law.subject)),
          answer,
          (each, value) => evidence.send(each, value),
        );
      // If A → B is false then A is true: were the function ever called, its argument would end the proof.
      case 'escape': {
        const { left, right } = law.subject;
        const { names, body } = evidence.scopeOf(left);
        const jump = make.throwTo(make.free((this.escape ??= uniqueName('a'))), body, right.formula);
        return evidence.send(law.subject, make.lambda(make.bind(names, jump), left.formula));
      }
      case 'resume':
        return make.resume(
          evidence.proofOf(law.subject),
          make.bind(['_'], evidence.proofOf(law.subject.right)),
          answer,
        );
      default:
        return evidence.send(
          law.rule === 'apply' ? law.subject.right : law.rule === 'source' ? law.subject.left : law.subject,
          present(this.conclusion(law, evidence)),
        );
    }
  }

  private cases(subject: Term, left: Proposition, right: Proposition, evidence: Evidence): Term {
    if (left !== right) return make.cases(subject, evidence.scopeOf(left), evidence.scopeOf(right), evidence.answer);
    return evidence.send(left, make.cases(subject, make.EMPTY_CONTEXT, make.EMPTY_CONTEXT, left.formula));
  }

  /** B ∨ (A − B) from A: μa. [a] inr pack(x, a, y => inl y). */
  private pack(subject: Compound, evidence: Evidence): Term {
    const choice = new Choice([subject.right, subject]);
    const name = uniqueName('a');
    const context = this.variables.over(subject.right, (y) => choice.inject(subject.right, y));
    const packed = make.pack(evidence.proofOf(subject.left), make.free(name), context, subject.formula);
    return make.catchAs(name, choice.inject(subject, packed), choice.formula);
  }

  private lemmaFor(law: Derived): Term {
    let lemma = this.lemmas.get(law);
    if (!lemma) {
      const value = law.rule === 'function' ? this.function(law) : this.coroutine(law);
      this.lemmas.set(law, (lemma = { name: uniqueName('lemma'), value }));
    }
    return make.free(lemma.name);
  }

  /** Γ → A → B. */
  private function({ subject, context, premise }: Derived): Term {
    return abstracted(this.variables, [...context, subject.left], this.prove(premise, subject.right));
  }

  /** A − B → ⋁Δ. A resumed coroutine sees no outer variable, so it has its own copy of the lemmas that it needs. */
  private coroutine({ subject, context, premise }: Derived): Term {
    const { theory, variables } = this;
    const [inner, choice, name] = [new Writer(theory, variables), new Choice(context), uniqueName('a')];
    const jump = (each: Proposition, value: Term) =>
      make.throwTo(make.free(name), choice.inject(each, value), subject.right.formula);
    const body = variables.over(subject.left, () =>
      inner.withLemmas(inner.prove(premise, subject.right, undefined, jump)),
    );
    const resumed = make.resume(variables.termOf(subject), body, choice.formula);
    return abstracted(variables, [subject], make.catchAs(name, resumed, choice.formula));
  }
}

const abstracted = (variables: Binders, parameters: readonly Proposition[], body: Term): Term =>
  parameters.reduceRight((rest, each) => make.lambda(make.bind([variables.nameOf(each)], rest), each.formula), body);

/** A sequent whose current formula is `premises → goal`. */
export interface Opened {
  readonly hypotheses: readonly LabelledProposition[];
  readonly premises: readonly Proposition[];
  readonly goal: Proposition;
  readonly conclusions: readonly LabelledProposition[];
}

export function proofOfRefutation(theory: ClauseTheory, refutation: Refutation, sequent: Opened): Term {
  const { premises, goal } = sequent;
  const labels = (entries: readonly LabelledProposition[]) =>
    new Map(entries.map(({ label, proposition }) => [proposition, make.free(label)]));
  const [hypotheses, conclusions] = [labels(sequent.hypotheses), labels(sequent.conclusions)];
  const variables = new Binders();
  for (const premise of premises) variables.nameOf(premise);
  const writer = new Writer(theory, variables);
  const body = writer.prove(
    refutation,
    goal,
    (each) => hypotheses.get(each) ?? variables.termOf(each),
    (each, value) => make.throwTo(present(conclusions.get(each)), value, goal.formula),
  );
  return bindNames(abstracted(variables, premises, writer.withLemmas(body)));
}
