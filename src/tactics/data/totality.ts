// The proof that a defined function is total, which is its program.
//
// It iterates over the argument that gets smaller, then splits the others until one equation applies. There the right
// side has its type by the totality of its symbols, and by what the iteration has proved of the parts.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import type { Term } from '../../calculi/term.js';
import { depthIn, RecursiveFunction } from '../../kernel/recursion.js';
import { Theorem } from '../../kernel/theorem.js';
import { sameIndividual } from '../../logic/conversion.js';
import {
  and,
  implies,
  individual,
  symbolArgument,
  type Equality,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { asMembership, dataOf, isAbout } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { predicateOver, quantifyOver, replacing } from '../../logic/substitution.js';
import { mentions, partsOfIndividual } from '../../logic/symbols.js';
import { instantiated, projected, transported, type Typed } from '../../proofs/derived.js';
import { printExpression } from '../../syntax/print-formula.js';
import type { TypeSignature } from '../../theory/data.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import { GuardProver } from '../elaboration/guards.js';
import { Unifier } from '../elaboration/unifier.js';
import { isConstructed } from './constructors.js';
import { appliedAlong, byElimination } from './declaration.js';
import {
  abstracted,
  caseOf,
  fieldsOf,
  instanceOfType,
  membershipIn,
  principleAt,
  telescope,
  type Assumed,
  type Field,
} from './types.js';

/** What is known at a point of the proof. */
interface Context {
  readonly args: readonly Individual[];
  /** The type of each variable, and that the recursive calls have theirs. */
  readonly facts: readonly Typed[];
  /** For a variable, its case analysis that gives what is known of the parts, and the depth of that knowledge. */
  readonly views: ReadonlyMap<Head, { readonly term: Term; readonly depth: number }>;
}

export class Totality {
  private readonly variables: Assumed[];
  private readonly args: readonly Individual[];
  private readonly calls: { readonly left: Individual; readonly call: Individual }[];
  /** The arguments that an equation takes apart or a call changes. The iteration proves its claim for all of their values. */
  private readonly varying: number[];
  /** Whether a right side needs a part of the decreasing argument for more than a call. */
  private readonly needsParts: boolean;

  constructor(
    private readonly library: Library,
    private readonly definition: RecursiveFunction,
    private readonly signature: TypeSignature,
    private readonly laws: readonly Theorem[],
  ) {
    const { name, equations, decreasing = -1 } = definition;
    const { variables, value } = this.freshArguments();
    [this.variables, this.args] = [variables, value.args];
    this.calls = equations.flatMap(({ left, right }) =>
      [...partsOfIndividual(right)].filter(({ head }) => head === name).map((call) => ({ left, call })),
    );
    const stays = (at: number) =>
      equations.every(({ left }) => !isConstructed(library, present(left.args[at]))) &&
      this.calls.every(({ left, call }) => sameIndividual(present(left.args[at]), present(call.args[at])));
    this.varying = [...this.args.keys()].filter((at) => at !== decreasing && !stays(at));
    this.needsParts = decreasing >= 0 && equations.some((equation) => this.usesParts(equation, decreasing));
  }

  get formula(): Formula {
    return telescope(this.variables, this.goal(this.args));
  }

  get proof(): Term {
    const { decreasing } = this.definition;
    return abstracted(this.variables, (proofs) => {
      const context = { args: this.args, facts: proofs.flat(), views: new Map() };
      return decreasing === undefined ? this.byEquations(context) : this.byIteration(context, decreasing);
    });
  }

  private freshArguments() {
    const fields = this.signature.arguments.map((type) => ({ type, isRecursive: false }));
    return caseOf(this.definition.name, fields, ({ type }, variable) => [membershipIn(type, variable)]);
  }

  private goal = (args: readonly Individual[]) =>
    membershipIn(this.signature.result, individual(this.definition.name, args));

  private usesParts({ left, right }: Equality, position: number): boolean {
    const pattern = present(left.args[position]);
    const isNested = pattern.args.some((part) => isConstructed(this.library, part));
    const declared = symbolDeclaration(this.library, pattern);
    const isOwnType = (at: number) =>
      dataOf(present(declared?.arguments[at]).body) === dataOf(present(declared).result.body);
    const parts = declared ? pattern.args.filter((_, at) => isOwnType(at)) : [pattern];
    const uses = (term: Individual): boolean =>
      parts.some((part) => sameIndividual(part, term)) ||
      term.args.some((arg, at) => !(term.head === this.definition.name && at === position) && uses(arg));
    return isNested || uses(right);
  }

  /** Totality at one value of the decreasing argument, for all values of the varying ones. */
  private claim(position: number, value: Individual) {
    const fresh = this.freshArguments();
    const args = this.args.map((arg, at) =>
      at === position ? value : this.varying.includes(at) ? present(fresh.value.args[at]) : arg,
    );
    const variables = this.varying.map((at) => present(fresh.variables[at]));
    return { args, variables, formula: telescope(variables, this.goal(args)) };
  }

  /**
   * What the iteration proves of a value. At depth 0 that is the claim, with the value's type if the parts are needed.
   * Each further depth adds a case analysis that gives as much of the parts, for calls such as `half(n)` in `half(s(s(n)))`.
   */
  private knowledge(position: number, value: Individual, depth: number): Formula {
    const type = present(this.signature.arguments[position]);
    if (depth > 0) return and(this.knowledge(position, value, depth - 1), this.view(position, value, depth - 1));
    const { formula } = this.claim(position, value);
    return this.needsParts ? and(membershipIn(type, value), formula) : formula;
  }

  private view(position: number, value: Individual, depth: number): Formula {
    const name = uniqueName('X');
    const motive = symbolArgument(name, 1) as Predicate;
    const premises = this.cases(position, depth).map((each) =>
      telescope(each.variables, membershipIn(motive, each.value), false),
    );
    return quantifyOver(
      'forall',
      { name, sort: 1 },
      premises.reduceRight((rest, premise) => implies(premise, rest), membershipIn(motive, value)),
    );
  }

  /** Each constructor of the decreasing argument, with knowledge to some depth of its parts. */
  private cases(position: number, depth: number) {
    const instance = present(instanceOfType(this.library, present(this.signature.arguments[position])));
    return instance.data.constructors.map((constructor) => {
      const fields = fieldsOf(instance, constructor);
      const assume = ({ type, isRecursive }: Field, part: Individual) => [
        isRecursive ? this.knowledge(position, part, depth) : membershipIn(type, part),
      ];
      return { fields, ...caseOf(constructor.name, fields, assume) };
    });
  }

  /** The context with a constructor's parts, of which those in the type itself are known to this depth. */
  private withParts(
    context: Context,
    fields: readonly Field[],
    variables: readonly Assumed[],
    proofs: readonly Typed[][],
    depth: number,
  ): Context {
    const [facts, views] = [[...context.facts], new Map(context.views)];
    proofs.flat().forEach((known, at) => {
      if (!fields[at]?.isRecursive) return void facts.push(known);
      if (depth > 0) views.set(present(variables[at]).name, { term: projected(known, 'right').term, depth: depth - 1 });
      for (let level = depth; level > 0; level--) known = projected(known, 'left');
      facts.push(...(this.needsParts ? [projected(known, 'left'), projected(known, 'right')] : [known]));
    });
    return { ...context, facts, views };
  }

  private byIteration(context: Context, position: number): Term {
    const depth =
      Math.max(
        ...this.calls.map(({ left, call }) => depthIn(present(left.args[position]), present(call.args[position]))),
      ) - 1;
    const [subject, type] = [present(this.args[position]), present(this.signature.arguments[position])];
    const fixed = { ...context, facts: context.facts.filter((_, at) => at !== position && !this.varying.includes(at)) };
    const steps = this.cases(position, depth).map(({ fields, variables, value }, branch) =>
      abstracted(variables, (proofs) => {
        const inner = this.withParts(fixed, fields, variables, proofs, depth);
        const { args, variables: others } = this.claim(position, value);
        let proof = abstracted(others, (own) =>
          this.byEquations({ ...inner, args, facts: [...inner.facts, ...own.flat()] }),
        );
        if (this.needsParts) proof = make.pair(this.typed(membershipIn(type, value), inner.facts), proof);
        for (let level = 0; level < depth; level++) {
          const weakened = (known: Typed, drop: number): Term =>
            drop === 0 ? known.term : weakened(projected(known, 'left'), drop - 1);
          const parts = proofs.map((each, at) =>
            each.map((known) => weakened(known, fields[at]?.isRecursive ? depth - level : 0)),
          );
          proof = make.pair(
            proof,
            byElimination(this.view(position, value, level), (_, premises) =>
              appliedAlong(present(premises[branch]).term, variables, parts),
            ),
          );
        }
        return proof;
      }),
    );
    const z = uniqueName('x');
    const motive = predicateOver([z], this.knowledge(position, individual(z), depth));
    let known = {
      term: make.applyAll(make.instantiate(present(context.facts[position]).term, motive), steps),
      type: membershipIn(motive, subject),
    };
    for (let level = depth; level > 0; level--) known = projected(known, 'left');
    const claim = this.needsParts ? projected(known, 'right') : known;
    return appliedAlong(
      claim.term,
      this.varying.map((at) => present(this.variables[at])),
      this.varying.map((at) => [present(context.facts[at]).term]),
    );
  }

  /** Uses the equation that matches, or splits a variable that the first candidate has a constructor for. */
  private byEquations(context: Context): Term {
    tick();
    const whole = individual(this.definition.name, context.args);
    for (const [at, { left, right }] of this.definition.equations.entries()) {
      const values = new Map<Head, Individual>();
      const obstacle = this.match(left, whole, values);
      if (obstacle === 'clash') continue;
      if (obstacle) return this.split(context, obstacle);
      const result = replacing((name) => values.get(name)).apply(right);
      const equation = instantiated(make.lemma(present(this.laws[at]?.mirror)), [...values.values()]);
      return transported(
        equation,
        this.signature.result,
        this.typed(membershipIn(this.signature.result, result), context.facts, left),
      );
    }
    throw new Error('the equations do not cover a case');
  }

  /** Gives a variable that stands in the way, if there is no clash. */
  private match(
    pattern: Individual,
    term: Individual,
    values: Map<Head, Individual>,
  ): Individual | 'clash' | undefined {
    if (pattern.head !== this.definition.name && !isConstructed(this.library, pattern))
      return void values.set(pattern.head, term);
    if (pattern.head !== term.head) return isConstructed(this.library, term) ? 'clash' : term;
    const found = pattern.args.map((part, at) => this.match(part, present(term.args[at]), values));
    return found.includes('clash') ? 'clash' : found.find(Boolean);
  }

  private split(context: Context, variable: Individual): Term {
    const name = `${variable.head}`;
    const membership = present(context.facts.find(({ type }) => isAbout(type, name)));
    const instance = present(instanceOfType(this.library, present(asMembership(membership.type)).type));
    const view = context.views.get(name);
    // The claims about the variable are claims about the constructor in each branch.
    const moved = context.facts.filter((fact) => fact !== membership && mentions(fact.type, name));
    const motive = predicateOver(
      [name],
      moved.reduceRight((rest, { type }) => implies(type, rest), this.goal(context.args)),
    );
    const plainCases = () =>
      instance.data.constructors.map((constructor) => {
        const fields = fieldsOf(instance, constructor).map(({ type }) => ({ type, isRecursive: false }));
        return { fields, ...caseOf(constructor.name, fields, ({ type }, part) => [membershipIn(type, part)]) };
      });
    const branches = (view ? this.cases(present(this.definition.decreasing), view.depth) : plainCases()).map(
      ({ fields, variables, value }) =>
        abstracted(variables, (proofs) => {
          const at = replacing((symbol) => (symbol === name ? value : undefined));
          const again = moved.map(({ type }) => ({ name: uniqueName('ih'), type: at.apply(type) }));
          const facts = [
            ...context.facts.filter(({ type }) => !mentions(type, name)),
            ...again.map((fact) => ({ term: make.free(fact.name), type: fact.type })),
          ];
          const inner = this.withParts(
            { ...context, facts, args: context.args.map((arg) => at.apply(arg)) },
            fields,
            variables,
            proofs,
            view?.depth ?? 0,
          );
          return again.reduceRight(
            (body, fact) => make.lambda(make.bind([fact.name], body), fact.type),
            this.byEquations(inner),
          );
        }),
    );
    const analysis =
      view?.term ?? make.apply(make.instantiate(principleAt(instance, instance.data.cases), variable), membership.term);
    return make.applyAll(make.instantiate(analysis, motive), [...branches, ...moved.map(({ term }) => term)]);
  }

  private typed(goal: Formula, facts: readonly Typed[], left?: Individual): Term {
    const unifier = new Unifier();
    const proof = new GuardProver(unifier, this.library, 'NK').prove(goal, facts);
    return replaceSymbols(present(proof, `the type of ${printExpression(left ?? goal)}`), unifier.substitution(true));
  }
}
