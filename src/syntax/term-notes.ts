// Terms that other books would read differently. They keep their meaning, and get a note.
import { note } from '../base/notes.js';
import { isReserved } from './lexer.js';
import type { RawTerm } from './raw.js';

/** A letter with its digits or primes, as in `x`, `x1` or `x'`. */
const lettersOf = (name: string): string[] => (name.includes('_') ? [] : (name.match(/\p{L}[\p{N}']*/gu) ?? []));

/** Runs of parameters that are more likely than a name, even where the body uses them whole, as in `\xy.xy`. */
const USUAL_RUNS = /^(f?g?xy?z?|fg|uv|yz|mn)$/;

interface Parameter {
  readonly name: string;
  isUsed: boolean;
  /** The free variables in its body. */
  readonly free: Set<string>;
}

/** Follows a resolver through the λs of a term. */
export class Misreadings {
  private readonly parameters: Parameter[] = [];
  /** Those that could be misread or be part of a misreading, by name. */
  private readonly inScope = new Map<string, Parameter>();

  lambda<Result>(name: string, body: () => Result): Result {
    const [outer, parameter] = [this.inScope.get(name), { name, isUsed: false, free: new Set<string>() }];
    this.inScope.set(name, parameter);
    this.parameters.push(parameter);
    const result = body();
    this.parameters.pop();
    if (outer) this.inScope.set(name, outer);
    else this.inScope.delete(name);
    judge(parameter);
    return result;
  }

  bound(name: string): void {
    const parameter = this.inScope.get(name);
    if (parameter) parameter.isUsed = true;
  }

  free(name: string): void {
    const letters = lettersOf(name);
    if (letters.length > 1 && letters.every((letter) => this.inScope.has(letter))) noteGlued(name);
    else for (const parameter of this.parameters.slice(-NEAREST)) parameter.free.add(name);
  }
}

/** How many enclosing λs a free variable is compared with. */
const NEAREST = 8;

const noteGlued = (name: string) =>
  note(`\`${name}\` is one free variable. For an application, put in spaces: \`${lettersOf(name).join(' ')}\`.`);

function judge({ name, isUsed, free }: Parameter): void {
  const letters = lettersOf(name);
  if (letters.length === 1) {
    // `\x. fx`
    for (const other of isUsed ? [] : free)
      if (lettersOf(other).length === 2 && lettersOf(other).includes(name)) noteGlued(other);
    return;
  }
  const usesItsLetters = [...free].some(
    (other) => lettersOf(other).length > 0 && lettersOf(other).every((letter) => letters.includes(letter)),
  );
  const isRun = new Set(letters).size === letters.length && !isUsed && usesItsLetters;
  if (letters.length > 1 && (isRun || USUAL_RUNS.test(name)))
    note(`\`λ${name}\` binds one variable, called \`${name}\`. For several, put in spaces: \`λ${letters.join(' ')}\`.`);
}

/** Takes an operand that another follows. In Krivine's notation `(t)u` is an application, and u takes all that follows. */
export function noteKrivine(operand: RawTerm): void {
  if (operand.kind !== 'variable' || !('isBracketed' in operand) || isReserved(operand.name)) return;
  const { name } = operand;
  note(
    `Application groups to the left, so \`t (${name}) u\` is \`(t ${name}) u\`. Krivine's \`(t)(${name})u\` is written \`t (${name} u)\` here.`,
  );
}
