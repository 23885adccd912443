import { withBudget } from '../base/limits.js';
import { spell } from '../base/notation.js';
import { present, Problem } from '../base/problem.js';
import { evaluateTerm } from '../eval/evaluator.js';
import { watchingForLoops } from '../eval/loops.js';
import { programFrom } from '../session/commands/programs.js';
import { asProblem, errorEvent } from '../session/reporting/errors.js';
import { isFailure, type Event } from '../session/reporting/events.js';
import { runSentence } from '../session/session.js';
import type { Host, Outcome, State } from '../session/state.js';
import { sentencesOf, VOCABULARY } from '../session/vocabulary.js';
import { parseExpression, parseSequent, parseTerm } from '../syntax/parser.js';
import { FormulaResolver } from '../syntax/resolve-formula.js';
import { headOfSentence, wholeSentence, type Sentence } from '../syntax/sentences.js';
import { extractProgram, isPolarised, programOf } from '../systems/program.js';
import { viewGoal } from '../systems/table.js';
import type { EntryView } from '../tactics/goal-view.js';
import { termOf } from '../tactics/proof.js';
import { symbolTableOf, theoremNamed } from '../theory/library.js';
import { withNamesOf } from '../theory/naming.js';
import { MutildeError } from './error.js';
import { formulaHandle, termHandle, termIn } from './handles.js';
import type { Proof, Theory } from './types.js';

/** Runs `work` within the limits, and places what it throws in `sentence`. */
function guarded<T>(host: Host, sentence: Sentence, work: () => T): T {
  try {
    return withBudget(host.budget, work);
  } catch (error) {
    if (error instanceof MutildeError || error instanceof TypeError) throw error;
    const { message, line, column } = errorEvent(asProblem(error, host.budget.limits), sentence, host.file);
    throw new MutildeError(spell(message, host.ascii), line, column);
  }
}

function perform(host: Host, state: State, sentence: Sentence): Outcome {
  const { problem, ...outcome } = runSentence(state, sentence, host);
  if (problem) throw problem;
  return outcome;
}

function proofOf(state: State, host: Host): Proof {
  const { proof } = present(state.open);
  const spelt = (entries: readonly EntryView[]) =>
    entries.map(({ label, formula }) => ({ label, formula: spell(formula, host.ascii) }));
  return {
    get goals() {
      return proof.goals.toArray().map((goal) => {
        const { hypotheses, current, conclusions } = withNamesOf(state.library, () => viewGoal(goal, proof));
        return {
          hypotheses: spelt(hypotheses),
          current: current && spell(current, host.ascii),
          conclusions: spelt(conclusions),
        };
      });
    },
    apply(tactics) {
      let next = state;
      for (const sentence of sentencesOf(tactics))
        next = guarded(host, sentence, () => {
          const word = headOfSentence(sentence);
          if (VOCABULARY.isCommand(word)) throw new Problem(`\`${word}\` is a command, not a tactic.`);
          return perform(host, next, sentence).state;
        });
      return proofOf(next, host);
    },
    program: () => termHandle(withNamesOf(state.library, () => extractProgram(proof.statement, termOf(proof)))),
    qed() {
      const sentence = wholeSentence('qed');
      const outcome = guarded(host, sentence, () => perform(host, state, sentence));
      return theoryOf(outcome.state, outcome.events, host);
    },
  };
}

export function theoryOf(state: State, events: readonly Event[], host: Host): Theory {
  const { library } = state;
  const reading = <T>(text: string, work: () => T) =>
    withNamesOf(library, () => guarded(host, wholeSentence(text), work));
  const programIn = (text: string) => reading(text, () => programFrom(parseTerm(text), library));
  return {
    events,
    ok: !events.some(isFailure),
    prove(name, statement, system = state.system) {
      // The statement is read alone first, so that its errors are placed in it.
      reading(statement, () => new FormulaResolver(symbolTableOf(library)).sequent(parseSequent(statement)));
      const sentence = wholeSentence(`theorem ${name} in ${system} : ${statement}`);
      return proofOf(
        guarded(host, sentence, () => perform(host, state, sentence).state),
        host,
      );
    },
    extract: (name) => termHandle(reading(name, () => programOf(theoremNamed(library, { text: name, at: 0 })))),
    evaluate(term, { strategy = 'cbn', limit } = {}) {
      const start = typeof term === 'string' ? programIn(term) : termIn(term);
      const options = { strategy: isPolarised(start) ? 'cbv' : strategy, limit };
      return termHandle(
        reading('', () => watchingForLoops(host.budget, start, options, () => evaluateTerm(start, options))),
      );
    },
    compute(subject) {
      const sentence = wholeSentence(`compute ${subject}`);
      const [event] = guarded(host, sentence, () => perform(host, state, sentence)).events;
      const { text, notes = [] } = present(event?.event === 'result' ? event : undefined);
      return { text, notes };
    },
    parseTerm: (text) => termHandle(programIn(text)),
    parseFormula: (text) =>
      formulaHandle(
        reading(text, () => new FormulaResolver(symbolTableOf(library)).formula(parseExpression(text))),
        library,
      ),
  };
}
