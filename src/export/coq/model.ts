// The model of `data` and `function`, built in Coq, and the proofs that their laws hold in it.
//
// The individuals are one inductive type, with every constructor and one spare constant. That constant is also a
// function's value where none of its equations applies.
import { present } from '../../base/problem.js';
import type { Fact } from '../../calculi/term.js';
import type { DataType } from '../../kernel/data.js';
import { RecursiveFunction } from '../../kernel/recursion.js';
import { Theorem } from '../../kernel/theorem.js';
import { formOf } from '../../logic/conversion.js';
import { individual, type Equality, type Formula, type Head, type Individual } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { asFormula } from '../../logic/sequent.js';
import type { FreeSymbol } from '../../logic/symbols.js';
import { withoutQuantifiers } from '../symbols.js';
import { Cases, type CaseTree, type PatternSplit } from './case-tree.js';
import { Formulas, groupsOf, type CoqBinder } from './formulas.js';
import { filled, glued, layOut, type CoqPhrase } from './layout.js';
import type { CoqNames } from './names.js';
import { abstraction, bracketed, matchOn } from './terms.js';

/** Whether a fact holds by a definition. */
export const isLaw = (fact: Fact): boolean =>
  Theorem.is(fact) && fact.origin !== 'theorem' && fact.restsOn.length === 0 && !fact.isMirror;

const functionSymbol = (head: Head, arity = 0): FreeSymbol => ({ name: `${head}`, role: 'function', arity });

const equalityIn = (formula: Formula): Equality => present(formula.kind === 'equals' ? formula : undefined);

export class CoqModel {
  private readonly formulas: Formulas;
  private readonly cases = new Map<RecursiveFunction, Cases>();

  constructor(private readonly names: CoqNames) {
    this.formulas = new Formulas(names);
  }

  domain(types: Iterable<DataType>): string {
    const constructors = [...types]
      .flatMap((type) => type.constructors)
      .map(({ name, arity }) => functionSymbol(name, arity))
      .map((symbol) => `| ${this.formulas.symbol(symbol)} : ${this.formulas.typeOf(symbol)}`);
    const domain = this.names.builtin('Domain');
    const spare = `| ${this.names.builtin('inhabitant')} : ${domain}.`;
    return [`Inductive ${domain} : Set :=`, ...constructors, spare].join('\n');
  }

  function(definition: RecursiveFunction): string {
    const { name, arity, decreasing } = definition;
    const { parameters, tree } = this.casesOf(definition);
    return this.binding(parameters, (binders) => {
      const head = [
        decreasing === undefined ? 'Definition' : 'Fixpoint',
        this.formulas.symbol(functionSymbol(name, arity)),
        ...groupsOf(binders),
        ...(decreasing === undefined ? [] : [`{struct ${present(binders[decreasing]).name}}`]),
      ];
      return `${head.join(' ')} : ${this.names.builtin('Domain')} :=\n${layOut(glued('  ', this.body(tree), '.'))}`;
    });
  }

  proof(law: Fact): CoqPhrase {
    const { variables, body } = withoutQuantifiers(asFormula(law.sequent));
    return this.binding(variables, (binders) => {
      if (law.origin === 'equation') return abstraction(binders, this.equation(law, equalityIn(body).left));
      const { left: premise, right: conclusion } = formOf(body, 'implies');
      return this.names.binding(['e', 'z'], ([e = '', z = '']) => {
        const { left, right } = equalityIn(premise);
        // Leibniz's law, for a predicate that looks at the constructor.
        const [branch, other, proof] =
          law.origin === 'injectivity' ? this.sameParts(right, equalityIn(conclusion)) : this.sameConstructor(left);
        const motive = abstraction([{ name: z, type: this.names.builtin('Domain') }], matchOn(z, branch, other));
        return abstraction(
          [...binders, { name: e, type: this.formulas.formula(premise) }],
          filled([e, bracketed(motive), proof]),
        );
      });
    });
  }

  /** Holds of `c(y…)` if `x = y`, for the part y that `equality` has on its right. */
  private sameParts(value: Individual, equality: Equality): [CoqPhrase, CoqPhrase, CoqPhrase] {
    const part = individual(uniqueName('w'));
    const branch = this.binding([part], ([binder]) => {
      const pattern = value.args.map(({ head }) => (head === equality.right.head ? present(binder).name : '_'));
      return this.branch(value, pattern, this.formulas.formula({ ...equality, right: part }));
    });
    return [branch, `| _ => ${this.names.builtin('True')}`, bracketed(this.reflexivity())];
  }

  /** Holds of what has the constructor of `value`. */
  private sameConstructor(value: Individual): [CoqPhrase, CoqPhrase, CoqPhrase] {
    const pattern = value.args.map(() => '_');
    const branch = this.branch(value, pattern, this.names.builtin('True'));
    return [branch, `| _ => ${this.names.builtin('False')}`, this.names.builtin('I')];
  }

  /** An equation holds by computation, once its variables are split wherever the function looks at them. */
  private equation(law: Fact, { head, args }: Individual): CoqPhrase {
    const definition = Theorem.is(law) ? law.definitions.get(`${head}`) : undefined;
    const cases = this.casesOf(present(definition && RecursiveFunction.is(definition) ? definition : undefined));
    const { decreasing, symbols } = cases.definition;
    const isVariable = (term: Individual) => !symbols.has(`${term.head}`);
    /** What the variables of the tree stand for. */
    const values = new Map(cases.parameters.map((parameter, at) => [parameter, present(args[at])]));

    // A fixpoint unfolds only at a constructor, so its argument is `blocked` until it has been split.
    const prove = (tree: CaseTree | undefined, blocked: Individual | undefined): CoqPhrase => {
      if (tree?.kind !== 'split') {
        if (!blocked) return this.reflexivity();
        const branches = [this.names.builtin('inhabitant'), '_'].map((pattern) =>
          filled([`| ${pattern} =>`, this.reflexivity()]),
        );
        return matchOn(this.formulas.value(blocked), ...branches);
      }
      const value = values.get(tree.subject) ?? tree.subject;
      if (isVariable(value))
        return this.split(value, tree, (inner) => prove(inner, blocked?.head === value.head ? undefined : blocked));
      const branch = present(tree.branches.find(({ pattern }) => pattern.head === value.head));
      branch.pattern.args.forEach((part, at) => values.set(part, present(value.args[at])));
      return prove(branch.tree, blocked);
    };
    const structural = decreasing === undefined ? undefined : args[decreasing];
    return prove(cases.tree, structural && isVariable(structural) ? structural : undefined);
  }

  private body = (tree: CaseTree | undefined): CoqPhrase => {
    if (!tree) return this.names.builtin('inhabitant');
    return tree.kind === 'value' ? this.formulas.value(tree.value) : this.split(tree.subject, tree, this.body);
  };

  /** No equation has the spare constant, so the last branch is never redundant. */
  private split(
    subject: Individual,
    { branches, otherwise }: PatternSplit,
    write: (tree?: CaseTree) => CoqPhrase,
  ): CoqPhrase {
    const cases = branches.map(({ pattern, tree }) =>
      this.binding(pattern.args, (binders) =>
        this.branch(
          pattern,
          binders.map(({ name }) => name),
          write(tree),
        ),
      ),
    );
    return matchOn(this.formulas.value(subject), ...cases, filled(['| _ =>', write(otherwise)]));
  }

  private branch({ head, args }: Individual, parts: readonly string[], body: CoqPhrase): CoqPhrase {
    return filled([['|', this.formulas.symbol(functionSymbol(head, args.length)), ...parts, '=>'].join(' '), body]);
  }

  private reflexivity = (): CoqPhrase => this.names.binding(['h'], ([h]) => glued(`fun _ ${h} => ${h}`));

  private binding<T>(variables: readonly Individual[], work: (binders: CoqBinder[]) => T): T {
    return this.formulas.binding(
      variables.map(({ head }) => functionSymbol(head)),
      work,
      true,
    );
  }

  private casesOf(definition: RecursiveFunction): Cases {
    const cases = this.cases.get(definition) ?? new Cases(definition);
    this.cases.set(definition, cases);
    return cases;
  }
}
