// Reads a proof as a textbook's deduction. A named conclusion A is the assumption ¬A, a jump to it is ¬E, and the μ
// that binds it is RAA.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { asCast } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import type { Statement } from '../../kernel/theorem.js';
import { asEquality, exposeDefinitions, formOf } from '../../logic/conversion.js';
import { FALSE, not, type Binder, type Formula, type Predicate } from '../../logic/formula.js';
import { hintOf } from '../../logic/names.js';
import { applyPredicate, instanceOf } from '../../logic/substitution.js';
import type { Occurrence } from '../../proofs/inferences/inference.js';
import {
  asSubstitution,
  escapeOf,
  premiseOf,
  type NkInference,
  type NkPremise,
  type Variable,
} from '../../proofs/inferences/nk.js';
import { lemmaType } from '../../proofs/lemmas.js';
import { naming } from '../../syntax/naming.js';
import { signOf } from '../derivations/nk.js';
import { readForReaders } from '../eigenvariables.js';
import { byRule, cite, claim, type Deduction, type Known, type Subproof, type TextbookProof } from './deduction.js';
import { asNaturalDeduction } from './preparation.js';
import { principalForm, writtenAs } from './unfolding.js';

class Reader {
  openGoals = 0;
  private readonly known = new Map<string, Known>();

  declare({ label, formula, side }: Occurrence): Known {
    const hint = hintOf(label);
    const known = {
      formula: side === 'left' ? formula : not(formula),
      label: hint === '_' ? undefined : hint,
      uses: 0,
    };
    this.known.set(label, known);
    return known;
  }

  read(inference: NkInference): Deduction {
    tick();
    return writtenAs(inference.current, this.infer(inference));
  }

  private cite = (label: string) => cite(present(this.known.get(label)));

  private subproof({ added, variables, proof }: NkPremise, eigenvariable?: Binder): Subproof {
    const all = new Map(added.map((entry) => [entry, this.declare(entry)]));
    const flagged = (variables ?? (eigenvariable ? [{ binder: eigenvariable }] : [])).map(
      ({ binder, bound }: Variable) => {
        const known = bound && all.get(bound);
        if (bound) all.delete(bound);
        return { name: hintOf(binder.name), bound: known };
      },
    );
    return { variables: flagged, assumptions: [...all.values()], proof: this.read(proof) };
  }

  /** The premise that an elimination takes apart. */
  private major(inference: NkInference): Deduction {
    const { proof } = premiseOf(inference);
    return writtenAs(principalForm(proof.current), this.read(proof));
  }

  /** ⊥, from a proof of the conclusion that an inference jumps to. */
  private contradiction({ principal: [target] }: NkInference, proof: Deduction): Deduction {
    if (!target) return proof;
    const [absurdity] = proof.kind === 'step' && proof.rule === '⊥E' ? proof.premises : [];
    return absurdity?.proof ?? byRule(FALSE, '¬E', this.cite(target.label), proof);
  }

  private infer(inference: NkInference): Deduction {
    const { rule, term, current, premises, eigenvariable } = inference;
    const form = principalForm(current);
    const plain = () => premises.map(({ proof }) => this.read(proof));
    switch (rule) {
      case 'open':
        this.openGoals++;
        return { ...byRule((term.kind === 'hole' && term.type) || current, `?${inference.hole}`), isOpen: true };
      case 'exact': {
        if (!inference.lemma) return this.cite(present(inference.principal[0]).label);
        return byRule(lemmaType(inference.lemma), naming().nameOf(inference.lemma.fact));
      }
      case 'intro': {
        const target = escapeOf(inference);
        if (target) return this.cite(target.label);
        return byRule(form, `${signOf(form)}I`, this.subproof(premiseOf(inference), eigenvariable));
      }
      case 'derived':
        return byRule(current, present(inference.name), ...premises.map((premise) => this.subproof(premise)));
      case 'refl':
        return byRule(exposeDefinitions(current), '=I');
      case 'trivial':
      case 'split':
      case 'left':
      case 'right':
      case 'exists':
        return byRule(form, `${signOf(form)}I`, ...plain());
      case 'exfalso':
        return byRule(current, '⊥E', ...plain());
      case 'specialize': {
        const major = this.major(inference);
        return byRule(instanceOf(formOf(major.formula, 'forall'), present(inference.argument)), '∀E', major);
      }
      case 'rewrite':
        return this.rewriting(inference, present(asCast(term)).motive);
      case 'apply':
        return this.application(inference);
      case 'have': {
        const [proof, { added, proof: rest }] = [this.read(premiseOf(inference).proof), premiseOf(inference, 1)];
        return claim(this.declare(present(added[0])), proof, this.read(rest));
      }
      case 'destruct':
      case 'resume': {
        if (term.kind === 'match') return this.projections(inference);
        const major = this.major(inference);
        const branches = premises.slice(1).map((premise) => this.subproof(premise, eigenvariable));
        return byRule(current, `${signOf(major.formula)}E`, major, ...branches);
      }
      case 'pack':
        return this.difference(inference, form);
      default:
        return this.jump(inference);
    }
  }

  private substitution(result: Formula, equality: NkInference, body: NkInference): Deduction {
    return byRule(result, '=E', writtenAs(exposeDefinitions(equality.current), this.read(equality)), this.read(body));
  }

  private rewriting(inference: NkInference, motive: Predicate): Deduction {
    const [{ proof: equality }, { proof: body }] = [premiseOf(inference), premiseOf(inference, 1)];
    return this.substitution(applyPredicate(motive, [present(asEquality(equality.current)).right]), equality, body);
  }

  private application(inference: NkInference): Deduction {
    const [{ proof: subject }, { proof: operand }] = [premiseOf(inference), premiseOf(inference, 1)];
    const result = formOf(subject.current, 'implies').right;
    const substitution = asSubstitution(inference);
    if (substitution) return this.substitution(result, ...substitution);
    const major = this.major(inference);
    return byRule(result, `${signOf(major.formula)}E`, major, this.read(operand));
  }

  /** `match` gives both parts of a conjunction. Only those that are used, or still may be, get a step. */
  private projections(inference: NkInference): Deduction {
    const openAtStart = this.openGoals;
    const major = this.major(inference);
    const { added, proof } = premiseOf(inference, 1);
    const parts = added.map((part) => this.declare(part));
    const openBefore = this.openGoals;
    const rest = this.read(proof);
    const whole: Known =
      major.kind === 'citation' ? major.known : { formula: major.formula, label: undefined, uses: 0 };
    if (major.kind === 'citation') whole.uses--;
    const projected = parts
      .filter(({ uses, label }) => uses > 0 || (label && this.openGoals > openBefore))
      .reduceRight(
        (after, part) => claim(part, byRule(part.formula, `${signOf(whole.formula)}E`, cite(whole)), after),
        rest,
      );
    const isIdle = whole.uses === 0 && openBefore === openAtStart;
    return major.kind === 'citation' || isIdle ? projected : claim(whole, major, projected);
  }

  /** A − B holds if A and ¬B do. */
  private difference(inference: NkInference, form: Formula): Deduction {
    const [minuend, context] = [this.read(premiseOf(inference).proof), inference.premises[1]];
    const negation = not(formOf(form, 'minus').right);
    const [target] = inference.principal;
    if (!context && target) return byRule(form, '−I', minuend, writtenAs(negation, this.cite(target.label)));
    const assumption: Known = context
      ? this.declare(present(context.added[0]))
      : { formula: formOf(form, 'minus').right, label: undefined, uses: 0 };
    const proof = this.contradiction(
      inference,
      context ? this.read(context.proof) : writtenAs(FALSE, cite(assumption)),
    );
    return byRule(form, '−I', minuend, byRule(negation, '¬I', { assumptions: [assumption], proof }));
  }

  /** `μa. [b] t`. It takes RAA only if something uses ¬A, or an open goal still may. */
  private jump(inference: NkInference): Deduction {
    const { added, proof } = premiseOf(inference);
    const assumption = this.declare(present(added[0]));
    const openBefore = this.openGoals;
    const absurdity = this.contradiction(inference, this.read(proof));
    const mayBeUsed = assumption.label !== undefined && this.openGoals > openBefore;
    const [negation, positive] = absurdity.kind === 'step' && absurdity.rule === '¬E' ? absurdity.premises : [];
    const isRefutedAtOnce = negation?.proof.kind === 'citation' && negation.proof.known === assumption;
    if (positive && isRefutedAtOnce && assumption.uses === 1 && !mayBeUsed) return positive.proof;
    if (assumption.uses > 0 || mayBeUsed)
      return byRule(inference.current, 'RAA', { assumptions: [assumption], proof: absurdity });
    return inference.current.kind === 'false' ? absurdity : byRule(inference.current, '⊥E', absurdity);
  }
}

/** A proof in any system, which may have holes. */
export function textbookProofOf(statement: Omit<Statement, 'name'>, proof: Term): TextbookProof {
  const [sequent, term] = asNaturalDeduction(statement, proof);
  const reader = new Reader();
  const premises = [
    ...sequent.hypotheses.map((entry) => reader.declare({ ...entry, side: 'left' })),
    ...sequent.conclusions.map((entry) => reader.declare({ ...entry, side: 'right' })),
  ];
  const deduction = reader.read(readForReaders(sequent, term, true));
  return { premises, deduction, isFinished: reader.openGoals === 0 };
}
