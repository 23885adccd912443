// A λ̄μμ̃-term read as Gentzen's inferences. A μ or a μ̃ under a rule only labels a formula,
// and a command that only selects a formula is no inference at all.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Rename } from '../../calculi/binding.js';
import type { ContextKind, LeafKind, NaturalKind, SequentKind, SharedKind, Term, TermOf } from '../../calculi/term.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import type { Sequent } from '../../logic/sequent.js';
import { isCut } from '../cuts.js';
import { currentLabel } from '../labels.js';
import { isReflexivity } from '../reflexivity.js';
import { typeProof, type TypedProof } from '../typing.js';
import {
  readableNames,
  type Inference,
  type InferencePremise,
  type Occurrence,
  type RuleArguments,
} from './inference.js';

export interface LkInference extends Inference {
  /** Inferences are numbered from the root, so this one and those above it have the numbers from `first` to `last`. */
  readonly first: number;
  readonly last: number;
}

/** Stands among the labels for the open goals, which may still use any formula. */
const OPEN = '?';

const isNegation = ({ formula }: Occurrence) => exposeDefinitions(formula).kind === 'not';

export class LkReading {
  /** The statement's formulas, and its proof. */
  readonly root: InferencePremise<LkInference>;
  /** Gives a label that nothing else has. */
  readonly fresh: Rename;
  private readonly typed: TypedProof;
  /** The formulas by the names of their binders. */
  private readonly occurrences = new Map<string, Occurrence>();
  /** For each label, the numbers of the inferences that act on it, in order. */
  private readonly uses = new Map<string, number[]>();
  private count = 0;

  constructor(sequent: Sequent, proof: Term, reserved: Iterable<string> = []) {
    const label = currentLabel(sequent);
    this.fresh = readableNames(sequent, proof, [...reserved, label]);
    this.typed = typeProof(sequent, proof, this.fresh);
    const hypotheses = sequent.hypotheses.map(({ label }) => this.declare('left', label));
    const conclusions = sequent.conclusions.map(({ label }) => this.declare('right', label));
    const { term } = this.typed;
    const { added, proof: root } = sequent.current ? this.proving(term, label) : this.premise([], term);
    this.root = { added: [...hypotheses, ...added, ...conclusions], proof: root };
  }

  /** Whether `inference`, or one above it, acts on the formula. */
  isUsed({ label }: Pick<Occurrence, 'label'>, { first, last }: LkInference): boolean {
    const uses = this.uses.get(label) ?? [];
    let [low, high] = [0, uses.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (present(uses[middle]) < first) low = middle + 1;
      else high = middle;
    }
    return (uses[low] ?? Infinity) <= last;
  }

  isUnfinished(inference: LkInference): boolean {
    return this.isUsed({ label: OPEN }, inference);
  }

  private declare(side: Occurrence['side'], name: string, label = name): Occurrence {
    const occurrence = { side, label, formula: this.typed.typeOfName(name) };
    this.occurrences.set(name, occurrence);
    return occurrence;
  }

  private named({ name }: TermOf<'free'>): Occurrence {
    return present(this.occurrences.get(name), name);
  }

  private infer(
    rule: string,
    principal: Occurrence[],
    above: () => InferencePremise<LkInference>[] = () => [],
    details?: RuleArguments,
  ): LkInference {
    tick();
    const first = this.count++;
    for (const label of rule === 'open' ? [OPEN] : principal.map(({ label }) => label)) {
      const uses = this.uses.get(label);
      if (uses) uses.push(first);
      else this.uses.set(label, [first]);
    }
    const premises = above();
    const [consumed] = details?.argument ? [] : principal;
    const isContracted = consumed && premises.some(({ proof }) => this.isUsed(consumed, proof));
    return { rule, principal, isContracted, premises, first, last: this.count - 1, ...details };
  }

  private premise(added: Occurrence[], command: Term): InferencePremise<LkInference> {
    return { added, proof: this.command(command) };
  }

  /** The premise whose new conclusion `term` proves. */
  private proving(term: Term, label?: string): InferencePremise<LkInference> {
    if (term.kind === 'mu') return this.premise([this.declare('right', term.scope.names[0], label)], term.scope.body);
    const conclusion = this.unnamed('right', this.typed.typeOf(term), label);
    return { added: [conclusion], proof: this.right(term, conclusion) };
  }

  /** The premise whose new hypothesis `context` uses. */
  private using(context: Term): InferencePremise<LkInference> {
    if (context.kind === 'mutilde')
      return this.premise([this.declare('left', context.scope.names[0])], context.scope.body);
    const hypothesis = this.unnamed('left', this.typed.typeOf(context));
    return { added: [hypothesis], proof: this.left(hypothesis, context) };
  }

  private unnamed(
    side: Occurrence['side'],
    formula: Formula,
    label = this.fresh(side === 'left' ? 'h' : 'k'),
  ): Occurrence {
    return { side, label, formula };
  }

  private command(term: Term): LkInference {
    if (term.kind !== 'cut') return this.open(term);
    const { value, context } = term;
    if (value.kind === 'lemma' && context.kind !== 'mutilde')
      return this.posing(value, (lemma) => this.left(lemma, context));
    if (value.kind === 'lemma' || isCut(term))
      return this.infer('cut', [], () => [this.proving(value), this.using(context)], {
        cutFormula: this.typed.typeOf(value),
      });
    if (value.kind === 'free') return this.left(this.named(value), context);
    return this.right(value, this.named(context as TermOf<'free'>));
  }

  private open(term: Term): LkInference {
    return this.infer('open', [], undefined, { hole: present(term.kind === 'hole' ? term.id : undefined, 'a rule') });
  }

  private posing(lemma: TermOf<'lemma'>, rest: (hypothesis: Occurrence) => LkInference): LkInference {
    const hypothesis = this.unnamed('left', this.typed.typeOf(lemma));
    return this.infer('pose', [], () => [{ added: [hypothesis], proof: rest(hypothesis) }], { lemma });
  }

  private right(term: Term, conclusion: Occurrence): LkInference {
    const rule = (name: string, above?: () => InferencePremise<LkInference>[], details?: RuleArguments) =>
      this.infer(name, [conclusion], above, details);
    switch (term.kind) {
      case 'free':
        return this.infer('axiom', [this.named(term), conclusion]);
      case 'lemma':
        return this.posing(term, (lemma) => this.infer('axiom', [lemma, conclusion]));
      case 'unit':
        return rule('topR');
      case 'lambda': {
        const hypothesis = this.declare('left', term.scope.names[0]);
        const inference = rule('impR', () => {
          const { added, proof } = this.proving(term.scope.body);
          return [{ added: [hypothesis, ...added], proof }];
        });
        // ¬R is →R whose conclusion ⊥ is never used.
        const { added, proof } = present(inference.premises[0]);
        if (!isNegation(conclusion) || this.isUsed(present(added[1]), proof)) return inference;
        return { ...inference, rule: 'notR', premises: [{ added: [hypothesis], proof }] };
      }
      case 'pair':
        return rule('andR', () => [this.proving(term.left), this.proving(term.right)]);
      case 'inject':
        return rule(term.side === 'left' ? 'orR1' : 'orR2', () => [this.proving(term.value)]);
      case 'muEither':
        return rule('orR', () => [
          this.premise(
            term.scope.names.map((name) => this.declare('right', name)),
            term.scope.body,
          ),
        ]);
      case 'suspend':
        return rule('subR', () => [this.proving(term.value), this.using(term.context)]);
      case 'generalize':
        if (isReflexivity(term, conclusion.formula)) return rule('refl');
        return rule('allR', () => [this.proving(term.scope.body)], { eigenvariable: term.scope.symbol });
      case 'witness':
        return rule('exR', () => [this.proving(term.value)], { argument: term.argument });
      default:
        term.kind satisfies 'cut' | 'mu' | ContextKind | NaturalKind | LeafKind;
        return this.open(term);
    }
  }

  private left(hypothesis: Occurrence, context: Term): LkInference {
    const rule = (name: string, above?: () => InferencePremise<LkInference>[], details?: RuleArguments) =>
      this.infer(name, [hypothesis], above, details);
    switch (context.kind) {
      case 'free':
        return this.infer('axiom', [hypothesis, this.named(context)]);
      case 'push':
        if (isNegation(hypothesis) && context.context.kind === 'top')
          return rule('notL', () => [this.proving(context.value)]);
        return rule('impL', () => [this.proving(context.value), this.using(context.context)]);
      case 'pushArgument':
        return rule('allL', () => [this.using(context.context)], { argument: context.argument });
      case 'either':
        return rule('orL', () => [this.using(context.left), this.using(context.right)]);
      case 'mutildePair':
      case 'mutildeWitness': {
        const { names, symbol, body } = context.scope;
        const above = () => [
          this.premise(
            names.map((name) => this.declare('left', name)),
            body,
          ),
        ];
        return rule(symbol ? 'exL' : 'andL', above, { eigenvariable: symbol });
      }
      case 'mutildePack': {
        const { names, body } = context.scope;
        return rule('subL', () => [
          this.premise([this.declare('left', names[0]), this.declare('right', names[1])], body),
        ]);
      }
      default:
        context.kind satisfies 'mutilde' | NaturalKind | LeafKind | SharedKind | SequentKind;
        return rule('botL');
    }
  }
}
