// Looks for a proof of a goal in the steps that a student would take, by iterative deepening, and gives the first.
// The proof is a cheapest one, so each step that is taken leaves a cheaper goal, and following the steps ends.
import { Stack } from 'immutable';
import { attempt, millisecondsLeft } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { Formula } from '../logic/formula.js';
import { decidePropositional, isPropositional } from '../search/propositional/decide.js';
import { tokenize } from '../syntax/lexer.js';
import { parsePhrase } from '../syntax/parser.js';
import { printFormula } from '../syntax/print-formula.js';
import { tacticNamed } from '../systems/table.js';
import { runTactics } from '../systems/tacticals.js';
import { sequentOfGoal, type Entries, type Goal } from '../tactics/goal.js';
import type { Proof } from '../tactics/proof.js';
import type { Library } from '../theory/library.js';
import { movesAt, type Move } from './moves.js';

/** The search is bounded by work, so a hint is the same on every machine. */
const MOST_STEPS = 4000;
const MOST_COST = 14;

/** What a propositional goal needs. A step must not leave a goal that needs more. */
const NEEDS = { constructive: 0, classical: 1, impossible: 2 } as const;

export interface HintSetting {
  readonly proof: Proof;
  readonly library: Library;
  readonly axioms: readonly string[];
  isAllowed(move: Move): boolean;
}

interface Node {
  readonly goal: Goal;
  /** The proof that first reached it. */
  readonly proof: Proof;
  readonly needs: number | undefined;
  /** Each move that works, with the goals that it leaves. */
  options?: readonly { readonly move: Move; readonly premises: readonly Node[] }[];
  /** The least cost at which it is proved, and the greatest at which it is not. */
  proved?: { readonly cost: number; readonly move: Move };
  failedAt: number;
}

class StepSearch {
  private readonly nodes = new Map<string, Node>();
  private readonly texts = new WeakMap<Formula, string>();
  private stepsLeft = MOST_STEPS;

  constructor(private readonly setting: HintSetting) {}

  firstStep(goal: Goal): Move | undefined {
    const root = this.nodeOf(goal, this.setting.proof);
    for (let cost = 0; cost <= MOST_COST && this.stepsLeft > 0; cost++)
      if (this.proves(root, cost)) return root.proved?.move;
    return undefined;
  }

  /** Goals that have the same formulas are one node. */
  private nodeOf(goal: Goal, proof: Proof): Node {
    const textOf = (formula: Formula) => {
      if (!this.texts.has(formula)) this.texts.set(formula, printFormula(formula));
      return this.texts.get(formula);
    };
    const side = (entries: Entries) =>
      [...new Set(Array.from(entries.values(), ({ formula }) => textOf(formula)))].sort();
    const key = JSON.stringify([side(goal.hypotheses), goal.current && textOf(goal.current), side(goal.conclusions)]);
    let node = this.nodes.get(key);
    if (!node) this.nodes.set(key, (node = { goal, proof, needs: this.needsOf(goal), failedAt: -1 }));
    return node;
  }

  private needsOf(goal: Goal): number | undefined {
    const { axioms, library, proof } = this.setting;
    const sequent = sequentOfGoal(goal);
    if (axioms.length > 0 || library.symbols.size > 0 || !isPropositional(sequent)) return undefined;
    const holdsIn = (system: 'NK' | 'SND') =>
      decidePropositional(system, sequent, millisecondsLeft(), { avoidsControl: false }).kind !== 'refuted';
    if (!holdsIn('NK')) return NEEDS.impossible;
    if (proof.statement.system !== 'NK' || !goal.conclusions.isEmpty()) return undefined;
    return holdsIn('SND') ? NEEDS.constructive : NEEDS.classical;
  }

  private optionsAt(node: Node): NonNullable<Node['options']> {
    const { library, axioms, isAllowed } = this.setting;
    const proof = { ...node.proof, goals: Stack([node.goal]), blocks: [] };
    const options = [];
    let isCommitted = false;
    for (const move of movesAt(node.goal, proof, library, axioms)) {
      if (!isAllowed(move) || (move.tactic === 'by_contra' && node.needs === NEEDS.constructive)) continue;
      // No choice is needed beside an invertible step, but an implication may give the goal whole.
      if (isCommitted && move.tactic !== 'apply') continue;
      if (this.stepsLeft-- <= 0) break;
      const lookup = ({ text }: { text: string }) => present(tacticNamed(proof.statement.system, text));
      const after = attempt(() => runTactics(proof, parsePhrase(tokenize(move.text), lookup), library));
      const premises = after?.goals.toArray().map((goal) => this.nodeOf(goal, after));
      const isWorse = ({ needs = 0 }: Node) => needs > (node.needs ?? NEEDS.classical);
      if (!premises || premises.includes(node) || premises.some(isWorse)) continue;
      if (premises.length === 0) return [{ move, premises }];
      isCommitted ||= move.cost === 0;
      options.push({ move, premises });
    }
    return options;
  }

  private proves(node: Node, cost: number): boolean {
    if (node.proved && node.proved.cost <= cost) return true;
    if (cost <= node.failedAt) return false;
    // Set first, so that a cycle of steps that cost nothing fails.
    node.failedAt = cost;
    const found = (node.options ??= this.optionsAt(node)).find(
      ({ move, premises }) => move.cost <= cost && premises.every((premise) => this.proves(premise, cost - move.cost)),
    );
    if (found) node.proved = { cost, move: found.move };
    return found !== undefined;
  }
}

export const nextStep = (goal: Goal, setting: HintSetting): Move | undefined => new StepSearch(setting).firstStep(goal);
