// The only place where a Theorem is made.
import type { Fact, Term } from '../calculi/term.js';
import { exposeDefinitions } from '../logic/conversion.js';
import { equals, isFunctionSort, quantified, type Binder, type Formula } from '../logic/formula.js';
import { formulasOf, sequentOf, type Sequent, type System } from '../logic/sequent.js';
import { binderFor, freeSymbols } from '../logic/symbols.js';
import { Context } from './context.js';
import { checkLC } from './lc.js';
import { checkLK } from './lk.js';
import { checkNK } from './nk.js';
import { isChecked, joined, NO_DEFINITIONS, type Definitions, type SymbolDefinition } from './recursion.js';
import { refuse } from './refusal.js';
import { checkSafety } from './safety.js';

export interface Statement {
  readonly name: string;
  readonly system: System;
  readonly sequent: Sequent;
}

/** Symbols that the script has fixed, and that a theorem therefore does not make schematic. */
export interface FixedSymbols {
  has(name: string): boolean;
}

const CHECKERS: Record<System, (context: Context, sequent: Sequent, proof: Term) => void> = {
  NK: checkNK,
  LK: checkLK,
  LC: checkLC,
  SND(context, sequent, proof) {
    checkNK(context, sequent, proof);
    checkSafety(proof);
  },
};

/** The system whose theorems a proof may use. Polarity is not stable under substitution, so LC takes its schemas from LK. */
export const lemmaSystemOf = (system: System): System => (system === 'LC' ? 'LK' : system);

const SEAL = Symbol('kernel');
const NOTHING: FixedSymbols = new Set();

function mirrored(formula: Formula): Formula {
  const exposed = exposeDefinitions(formula);
  if (exposed.kind === 'equals') return equals(exposed.right, exposed.left);
  if (exposed.kind !== 'forall' || exposed.binder.sort !== 'individual') refuse(formula, ' is not an equation');
  return quantified('forall', exposed.binder, mirrored(exposed.body));
}

export class Theorem implements Fact {
  readonly #sealed = true;
  readonly name: string;
  readonly system: System;
  readonly sequent: Sequent;
  readonly parameters: readonly Binder[];
  /** The axioms and admitted theorems that it rests on. Each of those rests on itself. */
  readonly restsOn: readonly Theorem[];
  /** The data types and functions that it rests on. They are no assumptions, since they have a model. */
  readonly definitions: Definitions;
  readonly mirror: Theorem | undefined;
  readonly isMirror: boolean;
  /** The symbols that may not be replaced in it or in what it uses. */
  private readonly fixed: readonly string[];

  private constructor(
    seal: symbol,
    { name, system, sequent }: Statement,
    readonly origin: Fact['origin'],
    readonly proof: Term | undefined,
    /** The facts that the checked proof uses, or the definition that it is a law of; nothing if it is taken on trust. */
    grounds: readonly Theorem[] | SymbolDefinition | undefined,
    fixedByScript: FixedSymbols,
    original?: Theorem,
  ) {
    if (seal !== SEAL) refuse('only the kernel makes a theorem');
    this.name = name;
    this.system = system;
    this.sequent = sequent;
    const fixed = new Set<string>();
    const restsOn = new Set<Theorem>(grounds ? undefined : [original ?? this]);
    let definitions = grounds && isChecked(grounds) ? grounds.symbols : NO_DEFINITIONS;
    for (const fact of !grounds || isChecked(grounds) ? [] : grounds) {
      for (const symbol of fact.fixed) fixed.add(symbol);
      for (const axiom of fact.restsOn) restsOn.add(axiom);
      definitions = joined(definitions, fact.definitions);
    }
    const parameters: Binder[] = [];
    for (const symbol of freeSymbols(formulasOf(sequent)).values()) {
      if (origin !== 'theorem' || fixedByScript.has(symbol.name)) fixed.add(symbol.name);
      const binder = binderFor(symbol);
      if (binder && !fixed.has(symbol.name)) parameters.push(binder);
    }
    this.fixed = [...fixed];
    // Scripts give the parameters by position, and released ones know of no functions.
    this.parameters = parameters.sort((a, b) => Number(isFunctionSort(a.sort)) - Number(isFunctionSort(b.sort)));
    this.definitions = definitions;
    this.restsOn = [...restsOn];
    this.isMirror = original !== undefined;
    if (origin === 'equation' && sequent.current) {
      const statement = { name, system, sequent: sequentOf(mirrored(sequent.current)) };
      this.mirror = original ?? new Theorem(SEAL, statement, origin, undefined, grounds, NOTHING, this);
    }
    Object.freeze(this);
  }

  /** Whether it, or a theorem that it uses, was admitted. */
  get admitted(): boolean {
    return this.restsOn.some((fact) => fact.origin === 'theorem');
  }

  static is(fact: Fact): fact is Theorem {
    return #sealed in fact && fact.#sealed;
  }

  /** Checks `proof` against the statement, or throws a `Refusal`. */
  static prove(statement: Statement, proof: Term, fixed = NOTHING): Theorem {
    const context = new Context(statement.sequent);
    CHECKERS[statement.system](context, statement.sequent, proof);
    const used = [...context.facts].map((fact) => {
      if (!Theorem.is(fact)) refuse(`${fact.name} was not made by the kernel`);
      if (fact.origin === 'theorem' && fact.system !== lemmaSystemOf(statement.system))
        refuse(`${fact.name} is a theorem of ${fact.system}, not of ${statement.system}`);
      return fact;
    });
    return new Theorem(SEAL, statement, 'theorem', proof, used, fixed);
  }

  /** A statement taken on trust. `draft` is kept for display and is never checked. */
  static admit(statement: Statement, draft: Term, fixed = NOTHING): Theorem {
    new Context(statement.sequent);
    return new Theorem(SEAL, statement, 'theorem', draft, undefined, fixed);
  }

  /** What a data type or a function gives by definition. Any system may use these. */
  static lawsOf(definition: SymbolDefinition): Theorem[] {
    if (!isChecked(definition)) refuse('the kernel has not checked this definition');
    return definition.laws.map(
      ({ name, origin, formula }) =>
        new Theorem(SEAL, { name, system: 'NK', sequent: sequentOf(formula) }, origin, undefined, definition, NOTHING),
    );
  }

  /** An axiom, which any system may use. None of its symbols is schematic. */
  static axiom(name: string, origin: 'assumption' | 'equation', formula: Formula): Theorem {
    const sequent = sequentOf(formula);
    new Context(sequent);
    return new Theorem(SEAL, { name, system: 'NK', sequent }, origin, undefined, undefined, NOTHING);
  }
}
