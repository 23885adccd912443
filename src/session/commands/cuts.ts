import { counted } from '../../base/wording.js';
import { unsharedSize } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { someSubterm, withoutAnnotations } from '../../calculi/traversal.js';
import type { Block } from '../../export/blocks.js';
import type { Statement } from '../../kernel/theorem.js';
import { isNaturalDeduction } from '../../logic/sequent.js';
import type { Column, Halt, MachineState, Transition } from '../../machines/machine.js';
import { cutFormulas, nextCutStep, tidied, type Cut, type CutRules } from '../../proofs/cut-elimination.js';
import { isTheorem } from '../../proofs/lc/terms.js';
import { naturalToSequentByValue } from '../../proofs/translation/to-sequent.js';
import { abridgeBriefly, NODES, withinPrintedSize } from '../../syntax/abridge.js';
import { printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import type { EvaluationOrder } from '../../systems/system.js';
import { countCuts, derivationOf, SYSTEM } from '../../systems/table.js';
import type { Derivation } from '../../views/derivation.js';
import type { Illustrated } from '../exporting/illustrated.js';
import type { Steps } from '../reporting/steps.js';
import { optionOf, stepLimitOf, type Request } from './command.js';
import { provedIn } from './extract.js';
import { follow } from './runs.js';

export const cutRulesOf = (statement: Statement, order: EvaluationOrder): CutRules => ({
  statement,
  isCut: SYSTEM[statement.system].isCut,
  steps: SYSTEM[statement.system].steps(order),
});

/** A derivation with one of its cuts marked. `label` follows that cut's rule. */
export function withChosenCut(derivation: Derivation, { index }: Cut, label = ''): Derivation {
  let seen = 0;
  function mark(node: Derivation): Derivation {
    if (seen > index) return node;
    if (node.isCut && seen++ === index) return { ...node, isChosen: true, rule: node.rule + label };
    return { ...node, premises: node.premises.map(mark) };
  }
  return mark(derivation);
}

export const endingOf = (proof: Term, { system }: Statement): string =>
  countCuts(proof, system) === 0 ? 'No cut is left.' : 'No rule reduces the cuts that are left.';

/** A proof on its way to having no cut, as a machine whose rules are Gentzen's cases. */
class Elimination implements MachineState {
  constructor(
    private readonly proof: Term,
    private readonly rules: CutRules,
    private readonly formula = () => '',
  ) {}

  step(): Transition | Halt {
    const { proof, rules } = this;
    const step = nextCutStep(proof, rules);
    if (!step) return { reason: endingOf(proof, rules.statement) };
    let text: string | undefined;
    const formula = () => (text ??= printFormula(cutFormulas(proof, rules.statement)(step)));
    return { rule: step.case, formula, next: new Elimination(step.result(), rules, formula) };
  }

  view(): Column[] {
    return [
      { name: 'cut formula', text: this.formula() },
      { name: 'cuts left', text: `${countCuts(this.proof, this.rules.statement.system)}` },
      { name: 'proof', text: abridgeBriefly(this.readBack(), NODES.column) },
    ];
  }

  readBack(): Term {
    return withoutAnnotations(withinPrintedSize(this.proof));
  }
}

function startOf(request: Pick<Request, 'call' | 'state'>) {
  const [theorem, proof] = provedIn(request, true);
  const { name, system, sequent } = theorem;
  const order = optionOf(request.call, 'by', ['cbn', 'cbv'], 'a strategy') ?? 'cbn';
  const whole = SYSTEM[system].inline(proof);
  const goesThroughLk = isNaturalDeduction(system) && order === 'cbv';
  const rules = cutRulesOf({ name, system: goesThroughLk ? 'LK' : system, sequent }, order);
  const notes = [
    ...(someSubterm(proof, isTheorem) ? ['Each lemma is first replaced by its proof.'] : []),
    ...(goesThroughLk
      ? ['By value, natural deduction leaves cuts, so these are the steps of its translation † to LK.']
      : []),
  ];
  return { rules, notes, proof: tidied(goesThroughLk ? naturalToSequentByValue(sequent, whole) : whole, rules) };
}

/** An export draws the proof before this many steps at most, and then the last one. */
const MOST_DRAWN = 20;
/** In nodes of its term. */
const LARGEST_DRAWN = 2000;

function stages(request: Pick<Request, 'call' | 'state'>): Block[] {
  const start = startOf(request);
  const { statement } = start.rules;
  const blocks: Block[] = start.notes.map((text) => ({ kind: 'paragraph', text }));
  function draw(caption: string, proof: Term, cut?: Cut): void {
    if (unsharedSize(proof) > LARGEST_DRAWN)
      return void blocks.push({ kind: 'paragraph', text: `${caption} The derivation is too large to draw.` });
    const derivation = derivationOf(statement, proof);
    blocks.push({ kind: 'derivation', caption, derivation: cut ? withChosenCut(derivation, cut) : derivation });
  }
  let [proof, count] = [start.proof, 0];
  for (let step; (step = nextCutStep(proof, start.rules)); proof = step.result()) {
    if (++count > MOST_DRAWN) continue;
    const formula = printFormula(cutFormulas(proof, statement)(step));
    draw(`Step ${count}: the cut on ${formula}, ${step.case} case.`, proof, step);
  }
  const skipped = count > MOST_DRAWN ? `${counted(count - MOST_DRAWN, 'more step')}, not drawn. ` : '';
  draw(skipped + endingOf(proof, statement), proof);
  return blocks;
}

/** A reader gets the cases and the formulas. The proof after each step is its `text`. */
const withTermsApart = ({ columns = [], startCells = [], steps, stepCount }: Steps): Steps => ({
  start: startCells.at(-1) ?? '',
  columns: columns.slice(0, -1),
  startCells: startCells.slice(0, -1),
  steps: steps.map(({ cells = [], ...step }) => ({ ...step, text: cells.at(-1) ?? '', cells: cells.slice(0, -1) })),
  stepCount,
});

export const cuts: Illustrated = {
  usage: 'cuts NAME [by STRATEGY] [limit STEPS]',
  shape: 'words',
  summary:
    'Cut elimination, one cut at a time, topmost first. Each step has its cut formula and its case: principal, commutative, axiom, weakening or contraction. It goes by cbn (the default) or cbv. The exports draw each derivation.',
  example:
    'theorem detour in LK : x: A, y: B |- g: A\n  cut A /\\ B as p h\n  andR p as a b\n  axiom x a\n  axiom y b\n  andL h as u v\n  axiom u g\nqed\ncuts detour',
  answer(request) {
    const { proof, rules, notes } = startOf(request);
    const { last, reported } = follow(new Elimination(proof, rules), 'trace', stepLimitOf(request.call));
    return { text: printTerm(last.readBack()), ...withTermsApart(reported), ...(notes.length > 0 && { notes }) };
  },
  illustrate: stages,
};
