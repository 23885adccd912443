// A proof in the stepper. Its moves are its cuts, or else the steps of its term.
import { counted } from '../../base/wording.js';
import { firstRedex, redexes } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import type { Path } from '../../calculi/traversal.js';
import { Theorem, type Statement } from '../../kernel/theorem.js';
import { cutFormulas, cutsIn, gentzensChoice, stepOn } from '../../proofs/cut-elimination.js';
import { cutRulesOf, endingOf, withChosenCut } from '../../session/commands/cuts.js';
import { abridge } from '../../syntax/abridge.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { EvaluationOrder } from '../../systems/system.js';
import { countCuts, SYSTEM } from '../../systems/table.js';
import { paneOr } from '../panes/details.js';
import { CHOSEN, derivationPane, derivationToDraw, drawingLayout } from '../panes/drawing.js';
import type { Pane } from '../protocol.js';
import { markedLines, movesOf, samePath } from './positions.js';
import type { Grain, Position, StepperMove } from './stepper.js';

interface Options {
  readonly all: readonly (StepperMove & { readonly path: Path })[];
  readonly preferred: number;
}

function cutMoves(proof: Term, statement: Statement, order: EvaluationOrder): Options {
  const rules = cutRulesOf(statement, order);
  const cuts = cutsIn(proof, rules);
  const steps = cuts.flatMap((cut) => stepOn(proof, cut, rules) ?? []);
  const own = gentzensChoice(steps);
  let formulaOf: ReturnType<typeof cutFormulas> | undefined;
  const all = steps.map((step) => ({
    rule: step.case,
    path: step.path,
    take: () => proofPosition(step.result(), statement),
    describe() {
      const formula = printFormula((formulaOf ??= cutFormulas(proof, statement))(step));
      return `on ${formula}${step.isCritical ? `  (critical pair, by ${order})` : ''}`;
    },
  }));
  return { all, preferred: own ? steps.indexOf(own) : 0 };
}

function termMoves(proof: Term, statement: Statement, order: EvaluationOrder): Options {
  const { steps } = SYSTEM[statement.system];
  const [all, own] = [redexes(proof, steps()), firstRedex(proof, steps(order))];
  const preferred = all.findIndex(({ rule, path }) => rule === own?.rule && samePath(path, own.path));
  return { all: movesOf(proof, all, (next) => proofPosition(next, statement)), preferred: Math.max(0, preferred) };
}

export function proofPosition(proof: Term, statement: Statement): Position {
  const cutCount = () => countCuts(proof, statement.system);
  const options = (strategy: string, grain: Grain) =>
    (grain === 'cuts' ? cutMoves : termMoves)(proof, statement, strategy as EvaluationOrder);
  return {
    moves: options,
    panes(bench, strategy, chosen, grain) {
      function pathOf(): Path | undefined {
        const { all, preferred } = options(strategy, grain);
        return all[chosen ?? preferred]?.path;
      }
      const term = (): Pane => {
        Theorem.prove(statement, proof, bench.state.library.fixed);
        const note = `${counted(cutCount(), 'cut')}, checked by the kernel`;
        return { name: 'term', title: 'Proof term', note, lines: markedLines(proof, pathOf()) };
      };
      const tree = (): Pane => {
        const [derivation, path] = [derivationToDraw(statement, proof), pathOf()];
        const cuts = cutsIn(proof, { statement, isCut: SYSTEM[statement.system].isCut });
        const cut = path && cuts.find((each) => samePath(each.path, path));
        return derivationPane(cut ? withChosenCut(derivation, cut, ` ${CHOSEN}`) : derivation, drawingLayout(bench));
      };
      return [
        paneOr(bench, { name: 'term', title: 'Proof term' }, term),
        paneOr(bench, { name: 'derivation', title: 'Derivation' }, tree),
      ];
    },
    isProof: true,
    print: () => abridge(proof),
    ending: () => endingOf(proof, statement),
  };
}
