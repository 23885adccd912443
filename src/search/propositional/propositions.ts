// The subformulas of a sequent, each once. Notation is unfolded; quantified formulas and equalities are opaque atoms.
import { tick } from '../../base/limits.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import { binary, FALSE, implies, not, type Formula, type Individual } from '../../logic/formula.js';
import type { Labelled, Sequent } from '../../logic/sequent.js';

interface Numbered {
  /** Its place in the table, which is after those of its parts. */
  readonly id: number;
  /** Its parts are the very formulas of `left` and `right`, so the kernel compares them in constant time. */
  readonly formula: Formula;
}

export interface Compound extends Numbered {
  readonly kind: 'and' | 'or' | 'implies' | 'minus';
  readonly left: Proposition;
  readonly right: Proposition;
}

export type Proposition = Compound | (Numbered & { readonly kind: 'atom' | 'opaque' | 'true' | 'false' });

export const isCompound = (proposition: Proposition): proposition is Compound => 'left' in proposition;

export interface LabelledProposition {
  readonly label: string;
  readonly proposition: Proposition;
}

/** A sequent over its table of propositions. */
export interface PropositionalSequent {
  readonly propositions: readonly Proposition[];
  readonly hypotheses: readonly LabelledProposition[];
  readonly current: Proposition;
  readonly conclusions: readonly LabelledProposition[];
}

class Table {
  readonly propositions: Proposition[] = [];
  private readonly byKey = new Map<string, Proposition>();
  private readonly byFormula = new Map<Formula, Proposition>();

  of(formula: Formula): Proposition {
    let found = this.byFormula.get(formula);
    if (!found) this.byFormula.set(formula, (found = this.read(formula)));
    return found;
  }

  private read(written: Formula): Proposition {
    tick();
    const formula = exposeDefinitions(written);
    /** A definition's name is kept for the proof's annotations. */
    const shown = (rebuilt: Formula) => (written === formula ? rebuilt : written);
    switch (formula.kind) {
      case 'true':
      case 'false':
        return this.entered(formula.kind, { kind: formula.kind, formula });
      case 'atom':
        return this.entered(this.keyOf(formula), { kind: 'atom', formula });
      case 'equals':
      case 'forall':
      case 'exists':
        return this.entered(this.keyOf(formula), { kind: 'opaque', formula: written });
      case 'not': {
        const body = this.of(formula.body);
        return this.compound('implies', body, this.of(FALSE), shown(not(body.formula)));
      }
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'minus' | 'iff';
        const [left, right] = [this.of(formula.left), this.of(formula.right)];
        const whole = shown(binary(formula.kind, left.formula, right.formula));
        if (formula.kind !== 'iff') return this.compound(formula.kind, left, right, whole);
        const arrow = (from: Proposition, to: Proposition) =>
          this.compound('implies', from, to, implies(from.formula, to.formula));
        return this.compound('and', arrow(left, right), arrow(right, left), whole);
      }
    }
  }

  private compound(kind: Compound['kind'], left: Proposition, right: Proposition, formula: Formula): Proposition {
    return this.entered(`${kind} ${left.id} ${right.id}`, { kind, formula, left, right });
  }

  private entered(key: string, fields: WithoutId<Proposition>): Proposition {
    let found = this.byKey.get(key);
    if (!found) {
      this.byKey.set(key, (found = { id: this.propositions.length, ...fields }));
      this.propositions.push(found);
    }
    return found;
  }

  /** The bodies of quantifiers, which are numbered only to be compared. */
  private bodies: Table | undefined;
  private readonly individuals = new Map<string, number>();

  /** Equal for atoms that are the same formula. */
  private keyOf(formula: Extract<Formula, { kind: 'atom' | 'equals' | 'forall' | 'exists' }>): string {
    if (formula.kind === 'atom') return `atom ${this.applicationKey(formula)}`;
    if (formula.kind === 'equals') return `equals ${this.numberOf(formula.left)} ${this.numberOf(formula.right)}`;
    return `${formula.kind} ${formula.binder.sort} ${(this.bodies ??= new Table()).of(formula.body).id}`;
  }

  private applicationKey({ head, args }: Pick<Individual, 'head' | 'args'>): string {
    return `${JSON.stringify(head)} ${args.map((arg) => this.numberOf(arg)).join(' ')}`;
  }

  private numberOf(individual: Individual): number {
    tick();
    const key = this.applicationKey(individual);
    const number = this.individuals.get(key) ?? this.individuals.size;
    this.individuals.set(key, number);
    return number;
  }
}

type WithoutId<T> = T extends unknown ? Omit<T, 'id'> : never;

export function questionOf(sequent: Sequent): PropositionalSequent {
  const table = new Table();
  const entry = ({ label, formula }: Labelled) => ({ label, proposition: table.of(formula) });
  return {
    propositions: table.propositions,
    hypotheses: sequent.hypotheses.map(entry),
    current: table.of(sequent.current ?? FALSE),
    conclusions: sequent.conclusions.map(entry),
  };
}

export const leftOf = ({ hypotheses }: PropositionalSequent): Proposition[] =>
  hypotheses.map(({ proposition }) => proposition);

export const rightOf = ({ current, conclusions }: PropositionalSequent): Proposition[] => [
  current,
  ...conclusions.map(({ proposition }) => proposition),
];

export const hasKind = ({ propositions }: PropositionalSequent, kind: Proposition['kind']): boolean =>
  propositions.some((proposition) => proposition.kind === kind);
