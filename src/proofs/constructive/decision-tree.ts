// A proof with jumps, as a decision tree: eliminations down to leaves, each of which hands a value to one target.
// Subjects and values hold no μ. Every binder has a unique name, and none is under another of the same name.
import { Set } from 'immutable';
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import type { Scope, Scope1, Scope2, SymbolScope, Term } from '../../calculi/term.js';
import { bodyOf, partsOf } from '../../calculi/traversal.js';
import { symbolArgument, type Formula } from '../../logic/formula.js';
import { isUnique, uniqueName } from '../../logic/names.js';
import { replacing, type Expression } from '../../logic/substitution.js';
import { partsOfExpression } from '../../logic/symbols.js';
import { expressionsIn } from '../../syntax/print-term.js';

interface Usage {
  /** The free variables and eigenvariables. */
  readonly uses: Set<string>;
  /** The number of nodes, with each copy of a shared one. */
  readonly size: number;
}

type Binders = Omit<Scope, 'body'>;
export type CaseBranch = Binders & { readonly flow: DecisionTree };
type Summary = Usage & { readonly targets: Set<string> };

export interface Leaf extends Summary {
  readonly form: 'exit';
  readonly target: string;
  readonly value: Term;
}

export interface Split extends Summary {
  readonly form: 'let' | 'match' | 'cases' | 'unpack';
  readonly subject: Term;
  readonly branches: readonly CaseBranch[];
}

export type DecisionTree = Leaf | Split;

export const boundBy = ({ symbol, names }: Binders): string[] => [...(symbol ? [symbol.name] : []), ...names];

const union = (sets: readonly Set<string>[]) =>
  sets.reduce((a, b) => (a.size < b.size ? b.union(a) : a.union(b)), Set<string>());

const eigenvariables = new WeakMap<Expression, Set<string>>();

function eigenvariablesOf(expression: Expression): Set<string> {
  let found = eigenvariables.get(expression);
  if (found) return found;
  found = union(partsOfExpression(expression).map(eigenvariablesOf));
  if ('head' in expression && typeof expression.head === 'string' && isUnique(expression.head))
    found = found.add(expression.head);
  eigenvariables.set(expression, found);
  return found;
}

const usages = new WeakMap<Term, Usage>();

export function usageOf(term: Term): Usage {
  let usage = usages.get(term);
  if (usage) return usage;
  const parts = partsOf(term).map((part) => {
    const { uses, size } = usageOf(bodyOf(part));
    return { uses: 'kind' in part ? uses : uses.subtract(boundBy(part)), size };
  });
  const own = term.kind === 'free' ? [Set([term.name])] : expressionsIn(term).map(eigenvariablesOf);
  usage = {
    uses: union([...own, ...parts.map(({ uses }) => uses)]),
    size: parts.reduce((sum, { size }) => sum + size, 1),
  };
  usages.set(term, usage);
  return usage;
}

export const exit = (target: string, value: Term): Leaf => ({
  form: 'exit',
  target,
  value,
  ...usageOf(value),
  targets: Set([target]),
});

/** A branch that uses nothing of what it is given can stand for the whole, so a flow uses only what its exits need. */
export function split(
  { form, subject }: Pick<Split, 'form' | 'subject'>,
  branches: readonly CaseBranch[],
): DecisionTree {
  tick();
  const idle = branches.find((branch) => !boundBy(branch).some((name) => branch.flow.uses.has(name)));
  if (idle) return idle.flow;
  const { uses, size } = usageOf(subject);
  return {
    form,
    subject,
    branches,
    uses: union([uses, ...branches.map((branch) => branch.flow.uses.subtract(boundBy(branch)))]),
    size: branches.reduce((sum, { flow }) => sum + flow.size, size + 1),
    targets: union(branches.map(({ flow }) => flow.targets)),
  };
}

const mapBranches = (node: Split, change: (flow: DecisionTree) => DecisionTree, subject = node.subject): DecisionTree =>
  split(
    { form: node.form, subject },
    node.branches.map((branch) => ({ ...branch, flow: change(branch.flow) })),
  );

/** Puts `rest` in the place of each exit to `target`. */
export function continued(flow: DecisionTree, target: string, rest: (value: Term) => DecisionTree): DecisionTree {
  if (!flow.targets.has(target)) return flow;
  return flow.form === 'exit' ? rest(flow.value) : mapBranches(flow, (inner) => continued(inner, target, rest));
}

export function countExits(flow: DecisionTree, target: string): number {
  tick();
  if (!flow.targets.has(target)) return 0;
  return flow.form === 'exit' ? 1 : flow.branches.reduce((sum, branch) => sum + countExits(branch.flow, target), 0);
}

/** The flow as a proof of `type`, given one for each exit. */
export function collapsed(flow: DecisionTree, type: Formula, leaf: (exit: Leaf) => Term = ({ value }) => value): Term {
  tick();
  if (flow.form === 'exit') return leaf(flow);
  const [first, second] = flow.branches.map(({ symbol, names, flow }): Scope => ({
    symbol,
    names,
    body: collapsed(flow, type, leaf),
  }));
  switch (flow.form) {
    case 'let':
      return make.letIn(flow.subject, first as Scope1);
    case 'match':
      return make.match(flow.subject, first as Scope2, type);
    case 'cases':
      return make.cases(flow.subject, first as Scope1, second as Scope1, type);
    case 'unpack':
      return make.unpack(flow.subject, first as SymbolScope<readonly [string]>, type);
  }
}

/** The same branch with new names for its binders, so that it can move above its own copies. */
export function refreshed(branch: CaseBranch): CaseBranch {
  const fresh = new Map(boundBy(branch).map((name) => [name, uniqueName(name)]));
  const renamed = (name: string) => present(fresh.get(name));
  const isAffected = ({ uses }: Usage) => boundBy(branch).some((name) => uses.has(name));
  const symbol = branch.symbol && { ...branch.symbol, name: renamed(branch.symbol.name) };
  const symbols = replacing((name) =>
    symbol && fresh.has(name) ? symbolArgument(symbol.name, symbol.sort) : undefined,
  );
  function inTerm(term: Term): Term {
    if (!isAffected(usageOf(term))) return term;
    const changed = replaceFree(term, (name) => (fresh.has(name) ? make.free(renamed(name)) : undefined));
    return symbol ? replaceSymbols(changed, symbols) : changed;
  }
  function inFlow(flow: DecisionTree): DecisionTree {
    if (!isAffected(flow)) return flow;
    return flow.form === 'exit'
      ? exit(flow.target, inTerm(flow.value))
      : mapBranches(flow, inFlow, inTerm(flow.subject));
  }
  return { symbol, names: branch.names.map(renamed), flow: inFlow(branch.flow) };
}
