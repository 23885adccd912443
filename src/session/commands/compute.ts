import { located } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { listed } from '../../base/wording.js';
import { applicationOf } from '../../compute/call.js';
import { guessesOf, type Guess } from '../../compute/dialogue.js';
import { Calculator } from '../../compute/values.js';
import { Theorem } from '../../kernel/theorem.js';
import type { Individual, Predicate } from '../../logic/formula.js';
import { dataOf } from '../../logic/guards.js';
import { partsOfIndividual } from '../../logic/symbols.js';
import { reasoningOf } from '../../proofs/reasoning.js';
import { toArray } from '../../syntax/list.js';
import { naming } from '../../syntax/naming.js';
import { expressionForm } from '../../syntax/precedence.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { clauseOf, type Call, type Word } from '../../syntax/raw.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { symbolDeclaration, symbolTableOf, theoremNamed, type Library } from '../../theory/library.js';
import type { Query } from './command.js';

/** The notes list no more of the rejected guesses than this, from each end. */
const SHOWN_GUESSES = 10;

/** The theorem that a call names, unless it asks for the value of an individual. */
function theoremIn(call: Call, library: Library): Word | undefined {
  const form = expressionForm(present(call.formula));
  const hasOperands = Boolean(call.instances) || clauseOf(call, 'with') !== undefined;
  if (form.kind === 'symbol' && !form.args && (hasOperands || library.symbols.get(form.name)?.arguments.length !== 0))
    return { text: form.name, at: form.at };
  if (hasOperands) throw new Problem('Only the name of a theorem takes braces or `with`.', form);
  return undefined;
}

/** What the program of a call answers, each time that it is asked. */
export function dialogueOf(call: Call, library: Library): { theorem: Theorem; guesses: Guess[] } | undefined {
  const name = theoremIn(call, library);
  if (!name) return undefined;
  const theorem = theoremNamed(library, name);
  if (theorem.admitted) throw new Problem(`${name.text} is admitted, so a part of its program is missing.`, name);
  const { statement, program } = applicationOf(
    library,
    name,
    toArray(call.instances ?? null),
    clauseOf(call, 'with')?.args ?? [],
  );
  return { theorem, guesses: located(name.at, () => [...guessesOf(library, statement, program)]) };
}

const ABRIDGED = 200;
const claimOf = ({ claim }: Guess) => {
  const text = printFormula(claim);
  return text.length > ABRIDGED ? `${text.slice(0, ABRIDGED)}…` : text;
};

export const describeRejection = (guess: Guess): string => `Rejected ${guess.text}: ${claimOf(guess)} is false.`;

/** Whether the last guess can be relied on, and why. */
export function verdictOn(guess: Guess, theorem: Theorem): string {
  if (guess.isTrue) return `Checked: ${claimOf(guess)}.`;
  const axioms = listed(
    theorem.restsOn.map((fact) => naming().nameOf(fact)),
    'and',
  );
  if (guess.isTrue === false)
    throw new Problem(
      `The program answers ${guess.text || 'nothing'} and does not take it back, but ${claimOf(guess)} is false.`,
      { hint: axioms ? `Its proof rests on ${axioms}.` : undefined },
    );
  const cannot = `${claimOf(guess)} cannot be evaluated`;
  if (theorem.proof && ['classical', 'subtractive'].includes(reasoningOf(theorem)))
    return `This answer is not checked: ${cannot}, and a classical program may take its answer back.`;
  return axioms
    ? `This answer is not checked: ${cannot}, and the proof rests on ${axioms}.`
    : `The proof is constructive, so ${claimOf(guess)} holds.`;
}

/** An equation may apply to an argument of the wrong type, as in `true + 0`. */
function checkTypes(term: Individual, library: Library): void {
  const dataIn = (type?: Predicate) => type && dataOf(type.body);
  for (const part of partsOfIndividual(term))
    for (const [at, arg] of part.args.entries()) {
      const [needed, found] = [
        dataIn(symbolDeclaration(library, part)?.arguments[at]),
        dataIn(symbolDeclaration(library, arg)?.result),
      ];
      if (needed && found && needed !== found)
        throw new Problem(
          `${printExpression(arg)} has the wrong type: ${part.head} takes ${needed.name} there, not ${found.name}.`,
        );
    }
}

export const compute: Query = {
  usage: 'compute SUBJECT [with v…]',
  shape: 'value',
  summary:
    'The value of a closed individual. For a theorem, with its symbols in braces, it runs the program on the values and reads the witnesses and the sides of ∨. A false answer is challenged until the program gives a true one.',
  example: 'import nat\ncompute 6 * 7\ncompute division with 17, 5',
  answer({ call, state: { library } }) {
    const dialogue = dialogueOf(call, library);
    if (!dialogue) {
      const raw = present(call.formula);
      const term = new FormulaResolver(symbolTableOf(library)).individual(raw);
      located(raw.at, () => checkTypes(term, library));
      return { text: printExpression(located(raw.at, () => new Calculator(library).value(term))) };
    }
    const { theorem, guesses } = dialogue;
    const [answer, rejected] = [present(guesses.at(-1)), guesses.slice(0, -1)];
    const verdict = verdictOn(answer, theorem);
    const skipped = rejected.length - 2 * SHOWN_GUESSES;
    const notes =
      skipped > 1
        ? [
            ...rejected.slice(0, SHOWN_GUESSES).map(describeRejection),
            `Rejected ${skipped} more.`,
            ...rejected.slice(-SHOWN_GUESSES).map(describeRejection),
          ]
        : rejected.map(describeRejection);
    return { text: answer.text || 'true', notes: [...notes, verdict] };
  },
};
