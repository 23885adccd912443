// The weak head machine for λσ, from Goubault-Larrecq's §2.4. The state M, S, N₁ … Nₙ stands for M[S] N₁ … Nₙ.
// Each transition has the name of the rule of λσ that it carries out.
import { Stack } from 'immutable';
import { present } from '../../base/problem.js';
import { STOPPED_AT_FUNCTION, stoppedAtVariable } from '../../calculi/stuck.js';
import type { Term } from '../../calculi/term.js';
import { fitted, NODES } from '../../syntax/abridge.js';
import type { Column, Halt, Machine, MachineState, Transition } from '../machine.js';
import { printSigma } from './print.js';
import { closure, compose, cons, ID, isVariable, SHIFT, sigmaApply, type Sigma } from './term.js';
import { fromSigma, toSigma } from './translation.js';

type Move = readonly [rule: string, term: Sigma, substitution: Sigma, args?: Stack<Sigma>];

/** n + 1 from n, or x[↑ⁿ⁺¹] from x[↑ⁿ]. */
const successor = (variable: Sigma) =>
  variable.kind === 'closure' ? closure(variable.left, compose(SHIFT, variable.right)) : closure(variable, SHIFT);

const predecessor = (bare: Sigma, shifts: Sigma) => (shifts.kind === 'compose' ? closure(bare, shifts.right) : bare);

/** Only a variable makes the machine look into its substitution. */
function lookUp(variable: Sigma, substitution: Sigma): Move | undefined {
  if (substitution.kind === 'shift') return ['shift', successor(variable), ID];
  if (substitution.kind === 'cons') {
    // The paper prints N, S here, but N has its own substitution already.
    if (variable.kind === 'one') return ['1', substitution.left, ID];
    if (variable.kind === 'closure') return ['↑', predecessor(variable.left, variable.right), substitution.right];
  }
  if (substitution.kind !== 'compose') return undefined;
  const { left: first, right: then } = substitution;
  switch (first.kind) {
    case 'shift':
      return ['shift', successor(variable), then];
    case 'compose':
      return ['∘', variable, compose(first.left, compose(first.right, then))];
    case 'cons':
      return ['·', variable, cons(closure(first.left, then), compose(first.right, then))];
    default:
      first.kind satisfies 'apply' | 'free' | 'lambda' | 'id' | 'one' | 'closure';
      return ['id∘', variable, then];
  }
}

function move(term: Sigma, substitution: Sigma, args: Stack<Sigma>): Move | undefined {
  if (isVariable(term)) return lookUp(term, substitution);
  if (term.kind === 'apply') return ['app', term.left, substitution, args.push(closure(term.right, substitution))];
  if (term.kind === 'closure') return ['[]', term.left, compose(term.right, substitution)];
  if (term.kind !== 'lambda' || args.isEmpty()) return undefined;
  return ['beta', term.body, cons(present(args.peek()), substitution), args.pop()];
}

class SigmaState implements MachineState {
  constructor(
    private readonly term: Sigma,
    private readonly substitution: Sigma,
    private readonly args: Stack<Sigma>,
  ) {}

  step(): Transition | Halt {
    const found = move(this.term, this.substitution, this.args);
    if (!found) return { reason: this.term.kind === 'free' ? stoppedAtVariable(this.term.name) : STOPPED_AT_FUNCTION };
    const [rule, term, substitution, args = this.args] = found;
    return { rule, next: new SigmaState(term, substitution, args) };
  }

  view(): Column[] {
    const column = (name: string, nodes: Iterable<Sigma>) => ({
      name,
      text: fitted(NODES.column, (room) => room.list(nodes, (node) => printSigma(node, 'numbers', room)).join(', ')),
    });
    return [column('term', [this.term]), column('substitution', [this.substitution]), column('arguments', this.args)];
  }

  readBack(): Term {
    const head = closure(this.term, this.substitution);
    return fromSigma(this.args.reduce((subject, argument) => sigmaApply(subject, argument), head));
  }
}

export const startSigma = (term: Sigma): MachineState => new SigmaState(term, ID, Stack());

export const SIGMA: Machine = { load: (term) => startSigma(toSigma(term, '`sigma`')) };
