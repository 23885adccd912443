// Graph reduction, after Goubault-Larrecq's §1.2. A redex is overwritten by its result, so whatever shares it gains.
// A node is overwritten at most once and remembers when, which keeps every earlier graph readable.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { ARITIES, combinatorOf, type Combinator } from './abstraction.js';

export class Application {
  /** What replaced it, and the number of that step. */
  replacement: Node | undefined;
  replacedAt = Infinity;
  /** A later node in the chain of replacements, so that the chain is walked only once. */
  shortcut: Node | undefined;
  /** Whether its head is stuck and its argument is, or will be, reduced. */
  isSettled = false;

  constructor(
    readonly subject: Node,
    readonly operand: Node,
  ) {}
}

/** An application, or a combinator or a variable. */
export type Node = Application | Term;

/** What a node had become after this many steps. */
export function nodeAt(node: Node, time: number): Node {
  for (; node instanceof Application && node.replacedAt <= time; tick()) node = present(node.replacement);
  return node;
}

function latest(node: Node): Node {
  let end = node;
  while (end instanceof Application && end.shortcut) end = end.shortcut;
  for (let next; node instanceof Application && (next = node.shortcut); node = next) node.shortcut = end;
  return end;
}

/** The rule of a step that changes nothing, because the head of the graph needs its own value. */
const LOOP = 'loop';

export class Graph {
  readonly root: Node;
  /** The rule of each step so far. */
  private readonly rules: string[] = [];
  private size = 0;
  /** The applications between the part being reduced and `focus`, outermost first. */
  private readonly spine: Application[] = [];
  private focus: Node | undefined;
  /** The arguments of stuck heads that are still to be reduced. The last is the leftmost. */
  private readonly pending: Node[] = [];

  constructor(term: Term) {
    const build = (part: Term): Node => {
      tick();
      return part.kind === 'apply' ? this.apply(build(part.subject), build(part.operand)) : part;
    };
    this.root = this.focus = build(term);
  }

  /** The rule of the step after `time`, or nothing if the graph was normal by then. */
  ruleAfter(time: number): string | undefined {
    if (time === this.rules.length) {
      const rule = this.rules.at(-1) === LOOP ? LOOP : this.reduce();
      if (rule) this.rules.push(rule);
    }
    return this.rules[time];
  }

  private apply(subject: Node, operand: Node): Application {
    this.size++;
    return new Application(subject, operand);
  }

  /** Contracts the leftmost outermost redex. */
  private reduce(): string | undefined {
    const { spine, pending } = this;
    for (; this.focus; tick()) {
      const node = latest(this.focus);
      if (node instanceof Application && !(node.isSettled && spine.length === 0)) {
        if (spine.length > this.size) return LOOP;
        spine.push(node);
        this.focus = node.subject;
        continue;
      }
      const combinator = node instanceof Application ? undefined : combinatorOf(node);
      if (combinator && spine.length >= ARITIES[combinator]) return this.contract(combinator);
      for (const stuck of spine.splice(0)) {
        if (!stuck.isSettled) pending.push(stuck.operand);
        stuck.isSettled = true;
      }
      this.focus = pending.pop();
    }
    return undefined;
  }

  private contract(combinator: Combinator): string {
    const applications = this.spine.splice(-ARITIES[combinator]);
    const redex = present(applications[0]);
    const argument = (position: number) => present(applications.at(-position)).operand;
    let result = latest(argument(1));
    // Both copies of the third argument are one node.
    if (combinator === 'S') result = this.apply(this.apply(result, argument(3)), this.apply(argument(2), argument(3)));
    // Y M is M applied to this very node.
    if (combinator === 'Y') result = this.apply(result, redex);
    if (result === redex) return LOOP;
    redex.replacement = redex.shortcut = this.focus = result;
    redex.replacedAt = this.rules.length + 1;
    return combinator;
  }
}
