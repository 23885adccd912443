// A theorem's program, applied to values and to programs for its premises.
import { located } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import { bindNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { replaceSymbols } from '../calculi/substitution.js';
import type { Term } from '../calculi/term.js';
import { exposeDefinitions } from '../logic/conversion.js';
import { defined, individual, predicate, TRUE, type Binder, type Formula, type Individual } from '../logic/formula.js';
import { dataOf, isGuard } from '../logic/guards.js';
import { hintOf } from '../logic/names.js';
import { sequentOf } from '../logic/sequent.js';
import { instanceOf } from '../logic/substitution.js';
import { mentions } from '../logic/symbols.js';
import { erase } from '../proofs/erasure.js';
import { printFormula } from '../syntax/print-formula.js';
import type { RawArgument, RawTerm, Word } from '../syntax/raw.js';
import { Elaborator } from '../tactics/elaboration/elaborator.js';
import { GuardProver, unprovedGuard } from '../tactics/elaboration/guards.js';
import { goalOf } from '../tactics/goal.js';
import { Step } from '../tactics/step.js';
import type { Library } from '../theory/library.js';
import { Realizers } from './realizers.js';
import { Calculator } from './values.js';

export interface AppliedProgram {
  readonly statement: Formula;
  readonly program: Term;
}

class Caller {
  private readonly elaborator: Elaborator;
  private readonly calculator: Calculator;
  /** The premises so far. Their programs are made last, when the types are known. */
  private readonly premises: { readonly formula: Formula; readonly at: number }[] = [];

  constructor(
    private readonly library: Library,
    private readonly name: Word,
  ) {
    this.elaborator = new Elaborator(new Step(goalOf(sequentOf(TRUE)), 'NK', library));
    this.calculator = new Calculator(library);
  }

  call(instances: readonly RawArgument[], given: readonly RawArgument[]): AppliedProgram {
    const { elaborator, name } = this;
    const { unifier, step } = elaborator;
    const raw = instances.reduce<RawTerm>(
      (subject, argument) => ({
        kind: 'apply',
        subject,
        operand: { kind: 'argument', argument, at: argument.at },
        at: name.at,
      }),
      { kind: 'variable', name: name.text, at: name.at },
    );
    const start = elaborator.infer(raw);
    const values = [...given];
    const valueOf = (argument: RawArgument) =>
      located(argument.at, () => this.calculator.value(step.resolver.argument(argument, 'individual') as Individual));
    let { at } = name;
    // The individuals of a sequent are schematic, and `with` may give them too.
    for (const unknown of unifier.unsolvedIn([start.type]))
      if (unknown.binder.sort === 'individual')
        unifier.assign(unknown, valueOf(values.shift() ?? this.lacking(unknown.binder)));
    let statement = start.type;
    for (
      let form;
      !dataOf(statement) && ((form = exposeDefinitions(statement)).kind === 'implies' || form.kind === 'forall');
    ) {
      if (form.kind === 'implies') {
        this.premises.push({ formula: form.left, at });
        statement = form.right;
      } else {
        const argument = values.shift() ?? this.lacking(form.binder);
        ({ at } = argument);
        statement = instanceOf(
          form,
          form.binder.sort === 'individual' ? valueOf(argument) : step.resolver.argument(argument, form.binder.sort),
        );
      }
    }
    if (values[0])
      throw new Problem(
        `${name.text} takes ${counted(given.length - values.length, 'value')}, but it is given ${given.length}.`,
        values[0],
      );
    const operands = this.premises.map((premise) => this.programFor(premise.formula, premise.at));
    const program = erase(bindNames(elaborator.finish(start.term, name.at)));
    // The values may leave a type open, as `[]` does. Then no value has that type, so any will do.
    const [anyType] = this.library.types.keySeq().filter(({ parameters }) => parameters.length === 1);
    for (const unknown of unifier.unsolvedIn([statement]))
      if (
        unknown.binder.sort === 1 &&
        anyType &&
        this.premises.some(({ formula }) => dataOf(formula) && mentions(formula, unknown.name))
      )
        unifier.assign(unknown, predicate(['x'], defined(anyType, [individual(0)])));
    return { statement: unifier.resolve(statement), program: make.applyAll(program, operands) };
  }

  private lacking(binder: Binder): never {
    const { text, at } = this.name;
    throw new Problem(`${text} needs a value for ${hintOf(binder.name)}.`, {
      at,
      hint: `Give the values in order, as in \`compute ${text} with 3, 4\`.`,
    });
  }

  private programFor(premise: Formula, at: number): Term {
    const { library, calculator } = this;
    const { unifier } = this.elaborator;
    const formula = unifier.resolve(premise);
    if (calculator.truth(formula)) {
      const realizer = new Realizers(library, calculator).realizer(formula);
      // A value has no names to bind, and may be very deep.
      return dataOf(formula) ? realizer : bindNames(realizer);
    }
    if (isGuard(formula) || unifier.isFlexible(formula)) {
      const prover = new GuardProver(unifier, library, 'NK');
      const proof = prover.prove(formula, []);
      if (proof) return erase(bindNames(replaceSymbols(proof, unifier.substitution(true))));
      const { message } = unprovedGuard(prover.failure ?? formula);
      const hint =
        formula.kind === 'forall'
          ? `Give a function in braces, as in \`compute ${this.name.text} {\\x. x}\`.`
          : undefined;
      throw new Problem(`${this.name.text} needs ${printFormula(formula)}. ${message}`, { at, hint });
    }
    const reason = calculator.truth(formula) === false ? 'is false' : 'cannot be evaluated';
    throw new Problem(`The premise ${printFormula(formula)} of ${this.name.text} ${reason}.`, { at });
  }
}

export const applicationOf = (
  library: Library,
  name: Word,
  instances: readonly RawArgument[],
  values: readonly RawArgument[],
): AppliedProgram => new Caller(library, name).call(instances, values);
