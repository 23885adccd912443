// Removes catch and throw from a proof that does not need them, so that Coq can check it without any axiom.
//
// A jump is only a way to choose among conclusions, unless it leaves a function. One that does leave λx or ∀x, and
// carries nothing that depends on x, can be made before the function is built, with the eliminations that feed it.
// That is Crolard's safety, so every safe propositional proof without subtraction loses its jumps here.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { DataKind, LeafKind, Scope, SequentKind, Term } from '../../calculi/term.js';
import { mapSubterms, partsOf, someSubterm, subterms } from '../../calculi/traversal.js';
import type { Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { disjunctionOf, sequentOf } from '../../logic/sequent.js';
import { injectAt } from '../lemmas.js';
import { typeProof, type TypedProof } from '../typing.js';
import {
  boundBy,
  collapsed,
  continued,
  countExits,
  exit,
  refreshed,
  split,
  usageOf,
  type DecisionTree,
  type Leaf,
  type Split,
} from './decision-tree.js';

/** What follows several exits is copied to each if it has this few nodes, or if all the copies together have. */
const SMALL = { each: 3, together: 60 };
/** How much larger than the proof its translation may grow. */
const GROWTH = { factor: 20, allowance: 200_000 };

class NeedsControl extends Error {}

/** The splits on the way from the root to an exit, each with the branch that is taken. */
type Path = readonly (readonly [Split, number])[];

const endsOnlyIn = ({ targets }: DecisionTree, target: string) => targets.size === 1 && targets.has(target);

/** A jump past `result`. It is sought in the smaller branch, to keep the path short. */
function someJump(flow: DecisionTree, result: string): { jump: Leaf; path: Path } {
  const path: [Split, number][] = [];
  while (flow.form !== 'exit') {
    const sizes = flow.branches.map(({ flow }) => (endsOnlyIn(flow, result) ? Infinity : flow.size));
    const at = sizes.indexOf(Math.min(...sizes));
    path.push([flow, at]);
    flow = present(flow.branches[at]).flow;
  }
  return { jump: flow, path };
}

const replacedAt = (path: Path, replacement: DecisionTree): DecisionTree =>
  path.reduceRight(
    (flow, [node, at]) => split(node, node.branches.with(at, { ...present(node.branches[at]), flow })),
    replacement,
  );

class Translation {
  /** Whether some exits were merged, which makes each depend on all that the others use. */
  hasMerged = false;
  private readonly types = new Map<string, Formula>();
  /** The target that each name of the proof stands for. */
  private readonly targets = new Map<string, string>();
  private readonly largest: number;

  constructor(
    private readonly typed: TypedProof,
    private readonly mayMerge: boolean,
  ) {
    this.largest = GROWTH.allowance + GROWTH.factor * usageOf(typed.term).size;
  }

  result(): Term | undefined {
    try {
      const { term, typeOf } = this.typed;
      return bindNames(collapsed(this.flowOf(term, this.targetFor(term)), typeOf(term)));
    } catch (error) {
      if (error instanceof NeedsControl) return undefined;
      throw error;
    }
  }

  private targetFor(term: Term): string {
    const target = uniqueName('v');
    this.types.set(target, this.typed.typeOf(term));
    return target;
  }

  private typeAt = (target: string): Formula => present(this.types.get(target));

  private bounded(flow: DecisionTree): DecisionTree {
    if (flow.size > this.largest) throw new NeedsControl();
    return flow;
  }

  /** The flow in which the value of `term` goes to `target`. */
  private flowOf(term: Term, target: string): DecisionTree {
    tick();
    switch (term.kind) {
      case 'mu': {
        const { names, body } = term.scope;
        const [name, value] = subterms(body) as [Term, Term];
        this.targets.set(names[0], target);
        if (name.kind === 'free') return this.flowOf(value, present(this.targets.get(name.name)));
        return this.valueOf(value)((absurd) => exit(target, make.abort(absurd, this.typeAt(target))));
      }
      case 'lambda':
      case 'generalize': {
        const { scope } = term;
        const result = this.targetFor(scope.body);
        const close = (body: Term) =>
          exit(
            target,
            mapSubterms(term, () => body),
          );
        return this.hoisted(this.flowOf(scope.body, result), result, boundBy(scope), close);
      }
      case 'let':
      case 'match':
      case 'cases':
      case 'unpack': {
        const [subject, ...scopes] = partsOf(term) as [Term, ...Scope[]];
        const branches = scopes.map(({ symbol, names, body }) => ({ symbol, names, flow: this.flowOf(body, target) }));
        return this.valueOf(subject)((subject) => split({ form: term.kind, subject }, branches));
      }
      case 'pack':
      case 'resume':
        throw new NeedsControl();
      default: {
        term.kind satisfies 'named' | 'apply' | 'instantiate' | 'abort' | SequentKind | LeafKind | DataKind;
        const operands = subterms(term).map((operand) => this.valueOf(operand));
        const after = (values: readonly Term[]): DecisionTree => {
          const next = operands[values.length];
          if (next) return next((value) => after([...values, value]));
          let at = 0;
          return exit(
            target,
            mapSubterms(term, () => present(values[at++])),
          );
        };
        return after([]);
      }
    }
  }

  /** Runs `term`, and goes on with `rest` wherever it gives a value instead of jumping. */
  private valueOf(term: Term): (rest: (value: Term) => DecisionTree) => DecisionTree {
    const target = this.targetFor(term);
    const flow = this.flowOf(term, target);
    if (endsOnlyIn(flow, target)) {
      const value = collapsed(flow, this.typeAt(target));
      return (rest) => rest(value);
    }
    const copies = this.mayMerge ? countExits(flow, target) - 1 : 0;
    return (rest) => {
      const size = copies > 0 ? rest(make.free(target)).size : 0;
      const isLarge = size > SMALL.each && copies * size > SMALL.together;
      return this.bounded(continued(isLarge ? this.merged(flow) : flow, target, (value) => this.bounded(rest(value))));
    };
  }

  /** The same flow with one exit to each target: it proves their disjunction, and then looks at which side holds. */
  private merged(flow: DecisionTree): DecisionTree {
    this.hasMerged = true;
    const targets = this.inOrder(flow);
    const type = disjunctionOf(targets.map(this.typeAt));
    const dispatch = (subject: Term, [first = '', ...others]: string[]): DecisionTree => {
      if (others.length === 0) return exit(first, subject);
      const [left, right] = [uniqueName('v'), uniqueName('w')];
      return split({ form: 'cases', subject }, [
        { symbol: undefined, names: [left], flow: exit(first, make.free(left)) },
        { symbol: undefined, names: [right], flow: dispatch(make.free(right), others) },
      ]);
    };
    const inject = ({ target, value }: Leaf) => injectAt(value, targets.indexOf(target), targets.length, type);
    return dispatch(collapsed(flow, type, inject), targets);
  }

  /** A flow's targets, oldest first. The order of a set would change from run to run. */
  private inOrder({ targets }: DecisionTree): string[] {
    return targets.toArray().sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  }

  /** Moves every jump out of a function's body, and gives `close` what is left. `bound` is what the function binds. */
  private hoisted(
    body: DecisionTree,
    result: string,
    bound: readonly string[],
    close: (body: Term) => DecisionTree,
  ): DecisionTree {
    if (endsOnlyIn(body, result)) return close(collapsed(body, this.typeAt(result)));
    const { jump, path } = someJump(body, result);
    let [needed, outermost] = [jump.uses, -1];
    for (const [depth, [node, at]] of [...path.entries()].reverse())
      if (boundBy(present(node.branches[at])).some((name) => needed.has(name)))
        [needed, outermost] = [needed.union(usageOf(node.subject).uses), depth];
    if (bound.some((name) => needed.has(name))) throw new NeedsControl();
    const [node] = path[outermost] ?? [];
    if (!node) return jump;
    const branches = node.branches.map(refreshed).map((branch) => ({
      ...branch,
      flow: this.hoisted(replacedAt(path.slice(0, outermost), branch.flow), result, bound, close),
    }));
    return this.bounded(split(node, branches));
  }
}

export const hasControl = (proof: Term): boolean => someSubterm(proof, ({ kind }) => kind === 'mu' || kind === 'pack');

/** A closed NK proof of `formula` as one without μ, if it has no subtraction rule and its jumps are harmless. */
export function withoutControl(formula: Formula, proof: Term): Term | undefined {
  if (!hasControl(proof)) return proof;
  const typed = typeProof(sequentOf(formula), proof);
  // Merging keeps the result small, but may hide that a jump is harmless.
  const merging = new Translation(typed, true);
  return merging.result() ?? (merging.hasMerged ? new Translation(typed, false).result() : undefined);
}
