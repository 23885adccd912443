// The types of closures and stacks, after Laurent's §2.2. The machine only moves the parts of its program about,
// so a closure has the type that its term has in the program.
import { isRecoverable } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { inferTyping, typingOf, type Typing } from '../../inference/infer.js';
import { constant, resolve, TypeNames, type Type } from '../../inference/types.js';
import { and, FALSE, not, type Formula } from '../../logic/formula.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import type { Room } from '../../syntax/abridge.js';
import { namesIn } from '../../syntax/print-formula.js';
import { EMPTY_STACK, isEmptyStack, type Stack } from './state.js';

function principalTyping(program: Term, isTheorem: boolean): Typing {
  try {
    return inferTyping(program);
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    const why = isTheorem ? 'The proof needs its quantifiers, which `extract NAME typed` shows.' : error.hint;
    throw new Problem(error.message, { hint: `${why} Without \`typed\`, the machine runs it all the same.` });
  }
}

/** An unknown stack that takes A → B → X has the type A ∧ B ∧ ¬X. */
const dual = (formula: Formula): Formula =>
  formula.kind === 'implies' ? and(formula.left, dual(formula.right)) : not(formula);

export class ProgramTypes {
  private readonly typing: Typing;
  private readonly names: TypeNames;

  /** No node of `program` may occur twice. */
  constructor(program: Term, statement?: Sequent) {
    const stated = statement && typingOf(program, statement);
    this.typing = stated ?? principalTyping(program, statement !== undefined);
    this.names = new TypeNames(new Set(stated && namesIn(formulasOf(statement))));
    // Naming every unknown now makes a state look the same whichever states were shown before it.
    const { type, variables, names, parts } = this.typing;
    for (const each of [type ? [type] : [], variables.values(), names.values(), parts.values()])
      for (const part of each) this.names.formulaOf(part);
  }

  /** A command has the type ⊥. */
  ofTerm(term: Term, room?: Room): Formula {
    return this.names.formulaOf(this.typeOf(term), room);
  }

  /** The type of the terms that may run on this stack. */
  takenBy(stack: Stack, room?: Room): Formula {
    if ('frame' in stack) return this.ofTerm(stack.frame.term.subject, room);
    return this.names.formulaOf(stack === EMPTY_STACK ? present(this.typing.type) : this.typeOf(stack.exit), room);
  }

  /** An argument of type A on a stack of type P has the type A ∧ P. The empty stack that takes A has the type ¬A. */
  ofStack(stack: Stack | undefined, room: Room): Formula {
    if (!stack) return not(FALSE);
    let [formula, rest] = [this.takenBy(stack, room), stack];
    const operands: Formula[] = [];
    for (; 'frame' in rest && rest.frame.term.kind === 'apply' && formula.kind === 'implies'; rest = rest.rest) {
      operands.push(formula.left);
      formula = formula.right;
    }
    return operands.reduceRight(
      (type, operand) => and(operand, type),
      isEmptyStack(rest) ? not(formula) : dual(formula),
    );
  }

  /** Laurent's rule gives the empty stack only the negation of an atom. */
  get hasAtomicResult(): boolean {
    const { type } = this.typing;
    return !type || !('left' in resolve(type));
  }

  private typeOf(part: Term): Type {
    return this.typing.parts.get(part) ?? constant(FALSE);
  }
}
