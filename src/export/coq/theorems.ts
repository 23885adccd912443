// One theorem in Coq: its statement, closed over its own symbols, and its proof, by way of NK.
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Fact, Term, TermOf } from '../../calculi/term.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import { atom, equals, individual, symbolArgument, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { asFormula, formulasOf, isNaturalDeduction, sequentOf } from '../../logic/sequent.js';
import { instanceOf, predicateOver } from '../../logic/substitution.js';
import { symbolOf, type FreeSymbol } from '../../logic/symbols.js';
import { withoutControl } from '../../proofs/constructive/without-control.js';
import { withoutPolarities } from '../../proofs/lc/to-lk.js';
import { closedProof } from '../../proofs/lemmas.js';
import { sequentToNatural } from '../../proofs/translation/to-natural.js';
import { typeProof } from '../../proofs/typing.js';
import { expressionsOfProof } from '../../syntax/print-term.js';
import { asProved, factsUsedBy, mentionedIn, symbolKey, type Dependencies } from './dependencies.js';
import { Formulas, groupsOf, withoutLoneBrackets } from './formulas.js';
import { stacked, type CoqPhrase } from './layout.js';
import type { CoqNames } from './names.js';
import { abstraction, Terms } from './terms.js';

type Claim = Pick<Fact, 'sequent'> & Partial<Pick<Fact, 'parameters'>>;

/** From `e : ∀x…. l = r`, a proof of `∀x…. r = l`: Leibniz's law for λz. z = l, applied to reflexivity. */
function symmetric(equation: Term, formula: Formula): Term {
  const form = exposeDefinitions(formula);
  if (form.kind === 'forall') {
    const symbol = { ...form.binder, name: uniqueName(form.binder.name) };
    const argument = symbolArgument(symbol.name, symbol.sort);
    const body = symmetric(make.instantiate(equation, argument), instanceOf(form, argument));
    return make.generalize(make.bindSymbol(symbol, [], body));
  }
  const { left } = present(form.kind === 'equals' ? form : undefined);
  const [z, X] = [uniqueName('z'), uniqueName('X')];
  const identity = make.lambda(make.bind(['h'], make.bound(0)), atom(X, [left]));
  return make.apply(
    make.instantiate(equation, predicateOver([z], equals(individual(z), left))),
    make.generalize(make.bindSymbol({ name: X, sort: 1 }, [], identity)),
  );
}

/** A closed NK proof of the fact as one formula, without μ if that can be. */
export function naturalProof(fact: Fact): Term {
  const { system, sequent, mirror } = fact;
  if (mirror) return bindNames(symmetric(make.lemma(mirror), asFormula(mirror.sequent)));
  const own = withoutPolarities(fact, present(fact.proof));
  const proof = isNaturalDeduction(system) ? own : sequentToNatural(sequent, own, (lemma) => lemma);
  const closed = closedProof({ ...fact, system: 'NK', proof });
  return withoutControl(asFormula(sequent), closed) ?? closed;
}

export class Theorems {
  private readonly quantified = new Map<Claim, FreeSymbol[]>();

  constructor(
    private readonly dependencies: Dependencies,
    private readonly names: CoqNames,
  ) {}

  statement(claim: Claim): string {
    const formulas = new Formulas(this.names);
    return formulas.binding(this.symbolsOf(claim), (binders) => {
      const prefix = binders.length > 0 ? `forall ${withoutLoneBrackets(groupsOf(binders)).join(' ')}, ` : '';
      return prefix + formulas.formula(asFormula(claim.sequent));
    });
  }

  proof(fact: Fact): CoqPhrase {
    const proof = naturalProof(fact);
    const formulas = new Formulas(this.names);
    const typed = typeProof(sequentOf(asFormula(fact.sequent)), proof);
    const terms = new Terms(typed, this.names, formulas, (use) => this.use(use, formulas));
    const strays = this.straysOf(fact, proof);
    return formulas.binding(this.symbolsOf(fact), (binders) => {
      if (strays.length === 0) return terms.function(typed.term, binders);
      const body = formulas.binding(strays, (lets) =>
        lets.reduceRight<CoqPhrase>(
          (rest, { name, type }, at) =>
            stacked(`let ${name} : ${type} := ${this.anything(present(strays[at]))} in`, rest),
          terms.function(typed.term),
        ),
      );
      return abstraction(binders, body);
    });
  }

  /** The symbols that a statement quantifies: the schematic ones, and any other that the file does not fix. */
  private symbolsOf(claim: Claim): FreeSymbol[] {
    let symbols = this.quantified.get(claim);
    if (symbols) return symbols;
    const schematic = new Set(claim.parameters?.map(symbolOf).map(symbolKey));
    symbols = mentionedIn(formulasOf(claim.sequent)).symbols.filter(
      (symbol) => schematic.has(symbolKey(symbol)) || !this.dependencies.fixed.has(symbolKey(symbol)),
    );
    this.quantified.set(claim, symbols);
    return symbols;
  }

  /** The symbols that a proof needs and that its statement does not have. Any meaning will do for them. */
  private straysOf(fact: Fact, proof: Term): FreeSymbol[] {
    const passedOn = factsUsedBy(proof).flatMap((used) => {
      const replaced = new Set(used.parameters.map(symbolOf).map(symbolKey));
      return this.symbolsOf(asProved(used)).filter((symbol) => !replaced.has(symbolKey(symbol)));
    });
    const all = [...mentionedIn(expressionsOfProof(proof)).symbols, ...passedOn];
    const strays = new Map(all.map((symbol) => [symbolKey(symbol), symbol]));
    for (const symbol of this.symbolsOf(fact)) strays.delete(symbolKey(symbol));
    return [...strays.values()].filter((symbol) => !this.dependencies.fixed.has(symbolKey(symbol)));
  }

  private anything({ role, arity }: FreeSymbol): string {
    const value = this.names.builtin(role === 'predicate' ? 'True' : 'inhabitant');
    return arity === 0 ? value : `fun ${'_ '.repeat(arity)}=> ${value}`;
  }

  private use({ fact, instance }: TermOf<'lemma'>, formulas: Formulas): string[] {
    const original = asProved(fact);
    const values = new Map(fact.parameters.map((binder, at) => [symbolKey(symbolOf(binder)), instance[at]]));
    const args = this.symbolsOf(original).map((symbol) => {
      const value = values.get(symbolKey(symbol));
      return value ? formulas.argument(value) : formulas.symbol(symbol);
    });
    return [this.names.global(original), ...args];
  }
}
