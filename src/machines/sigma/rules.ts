// The rewrite rules of λσ: Goubault-Larrecq's Figure 1, under its names. σ is all of them but `beta`.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import type { Path } from '../../calculi/traversal.js';
import { fitted, NODES } from '../../syntax/abridge.js';
import type { Column, Halt, MachineState, Transition } from '../machine.js';
import { printSigma } from './print.js';
import {
  closure,
  compose,
  cons,
  ID,
  isSubstitution,
  ONE,
  sameSigma,
  SHIFT,
  sigmaApply,
  sigmaLambda,
  sigmaParts,
  withPart,
  type Sigma,
  type SigmaPair,
} from './term.js';
import { fromSigma } from './translation.js';

/** A rule gives its result for a node with these two parts, if it applies. */
type Rule = (left: Sigma, right: Sigma) => Sigma | false;

/** By the form of the redex. Where two apply, the earlier is taken. */
const RULES: Record<SigmaPair['kind'], Record<string, Rule>> = {
  apply: {
    // (λM) N → M[N · id]
    beta: (m, n) => m.kind === 'lambda' && closure(m.body, cons(n, ID)),
  },
  closure: {
    // M[id] → M
    '[id]': (m, s) => s.kind === 'id' && m,
    // M[S][S′] → M[S ∘ S′]
    '[]': (m, s) => m.kind === 'closure' && closure(m.left, compose(m.right, s)),
    // 1[N · S] → N
    '1': (m, s) => m.kind === 'one' && s.kind === 'cons' && s.left,
    // (λM)[S] → λ M[1 · (S ∘ ↑)]
    lambda: (m, s) => m.kind === 'lambda' && sigmaLambda(m.name, closure(m.body, cons(ONE, compose(s, SHIFT)))),
    // (M N)[S] → M[S] N[S]
    app: (m, s) => m.kind === 'apply' && sigmaApply(closure(m.left, s), closure(m.right, s)),
  },
  compose: {
    // S ∘ id → S
    '∘id': (s, t) => t.kind === 'id' && s,
    // id ∘ S → S
    'id∘': (s, t) => s.kind === 'id' && t,
    // (S ∘ S′) ∘ S″ → S ∘ (S′ ∘ S″)
    '∘': (s, t) => s.kind === 'compose' && compose(s.left, compose(s.right, t)),
    // ↑ ∘ (N · S) → S
    '↑': (s, t) => s.kind === 'shift' && t.kind === 'cons' && t.right,
    // (M · S) ∘ S′ → M[S′] · (S ∘ S′)
    '·': (s, t) => s.kind === 'cons' && cons(closure(s.left, t), compose(s.right, t)),
  },
  cons: {
    // 1 · ↑ → id
    'eta·': (m, s) => m.kind === 'one' && s.kind === 'shift' && ID,
    // 1[S] · (↑ ∘ S) → S
    'eta·∘': (m, s) =>
      m.kind === 'closure' &&
      m.left.kind === 'one' &&
      s.kind === 'compose' &&
      s.left.kind === 'shift' &&
      sameSigma(m.right, s.right) &&
      m.right,
  },
};

const RULES_BY_FORM = new Map(Object.entries(RULES).map(([kind, rules]) => [kind, Object.entries(rules)]));

export interface SigmaRewrite {
  readonly rule: string;
  readonly result: Sigma;
}

/** The rules that apply at the root. */
export function rewritesOf(node: Sigma): SigmaRewrite[] {
  tick();
  if (!('left' in node)) return [];
  const found = [];
  for (const [rule, rewrite] of present(RULES_BY_FORM.get(node.kind))) {
    const result = rewrite(node.left, node.right);
    if (result) found.push({ rule, result });
  }
  return found;
}

export interface SigmaRedex extends SigmaRewrite {
  readonly path: Path;
}

/** Every step, leftmost and outermost first. */
export function sigmaRedexes(root: Sigma): SigmaRedex[] {
  const [found, path]: [SigmaRedex[], number[]] = [[], []];
  function visit(node: Sigma): void {
    for (const rewrite of rewritesOf(node)) found.push({ ...rewrite, path: [...path] });
    for (const [position, part] of sigmaParts(node).entries()) {
      path.push(position);
      visit(part);
      path.pop();
    }
  }
  visit(root);
  return found;
}

/** The leftmost outermost step. `normal` remembers the parts that have none. */
function firstRewrite(node: Sigma, normal: WeakSet<Sigma>, depth = 0): (SigmaRewrite & { depth: number }) | undefined {
  const parts = sigmaParts(node);
  if (parts.length === 0 || normal.has(node)) return undefined;
  const [here] = rewritesOf(node);
  if (here) return { rule: here.rule, result: here.result, depth };
  for (const [position, part] of parts.entries()) {
    const inside = firstRewrite(part, normal, depth + 1);
    if (inside) return { rule: inside.rule, result: withPart(node, position, inside.result), depth: inside.depth };
  }
  normal.add(node);
  return undefined;
}

class SigmaTrace implements MachineState {
  constructor(
    private readonly term: Sigma,
    private readonly normal: WeakSet<Sigma>,
  ) {}

  step(): Transition | Halt {
    const found = firstRewrite(this.term, this.normal);
    if (!found) return { reason: 'Stopped at a normal form.' };
    return { rule: found.rule, depth: found.depth, next: new SigmaTrace(found.result, this.normal) };
  }

  view(): Column[] {
    return [{ name: 'term', text: fitted(NODES.step, (room) => printSigma(this.term, 'shifts', room)) }];
  }

  readBack(): Term {
    return fromSigma(this.term);
  }

  unread(): string | undefined {
    return isSubstitution(this.term) || this.readBack().loose > 0 ? printSigma(this.term, 'shifts') : undefined;
  }
}

/** The steps of λσ to the normal form, leftmost and outermost first. */
export const traceSigma = (start: Sigma): MachineState => new SigmaTrace(start, new WeakSet());
