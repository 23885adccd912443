// What each name in a formula stands for. A symbol has one role and one arity.
import { note } from '../base/notes.js';
import { present, Problem } from '../base/problem.js';
import { counted, didYouMean } from '../base/wording.js';
import type { Definition, Head } from '../logic/formula.js';
import type { FreeSymbol } from '../logic/symbols.js';
import { FIXED, QUALIFIER } from './naming.js';
import { isInfixFunction, type Word } from './raw.js';

/** What the names in a formula may already mean. */
export interface SymbolTable {
  definition(name: string): Definition | undefined;
  /** The symbol that the user calls `name`. An eigenvariable's own name is unique. */
  symbol(name: string): FreeSymbol | undefined;
  /** The names that `data` and `function` have defined. */
  defined?(): Iterable<string>;
}

export const NO_SYMBOLS: SymbolTable = { definition: () => undefined, symbol: () => undefined };

export const isCapitalised = (name: string): boolean => /^[\p{Lu}\p{Lt}]/u.test(name);

export type SymbolUse = Omit<FreeSymbol, 'name'>;

export function describeUse(name: string, { role, arity }: SymbolUse): string {
  if (arity === 0) return `${name} (${role === 'predicate' ? 'a proposition' : 'an individual'}, with no argument)`;
  return `${name}(${Array(arity).fill('_').join(', ')}) (a ${role} of ${counted(arity, 'argument')})`;
}

export function expectSameUse(
  name: string,
  now: SymbolUse,
  before: SymbolUse,
  at?: number,
  hint = 'A symbol has one arity: rename one of the two.',
): void {
  if (now.role === before.role && now.arity === before.arity) return;
  throw new Problem(`${name} is used as ${describeUse(name, now)} here, but as ${describeUse(name, before)} before.`, {
    at,
    hint,
  });
}

interface BoundSymbol {
  readonly level: number;
  /** A predicate variable gets its arity from its first use. A parameter of a definition gets its role from it too. */
  use: SymbolUse | undefined;
  readonly isParameter?: boolean;
}

export const INDIVIDUAL: SymbolUse = { role: 'function', arity: 0 };

export class NameScope {
  /** The free symbols that the table did not know, by name. */
  readonly introduced = new Map<string, FreeSymbol>();
  private readonly binders = new Map<string, BoundSymbol>();
  private depth = 0;

  constructor(private readonly table: SymbolTable) {}

  definitionOf(name: string): Definition | undefined {
    return this.binders.has(name) ? undefined : this.table.definition(name);
  }

  freeSymbol(name: string): FreeSymbol | undefined {
    return this.table.symbol(name) ?? this.introduced.get(name);
  }

  isBoundIndividual(name: string): boolean {
    return this.binders.get(name)?.use === INDIVIDUAL;
  }

  /** Whether nothing before this sentence has given the name a meaning. */
  isNew(name: string): boolean {
    return !this.binders.has(name) && !this.table.definition(name) && !this.table.symbol(name);
  }

  /** Among defined functions, one that nothing defines is likely a slip, unless it is a single letter. */
  private introduce(symbol: FreeSymbol): void {
    const { name, role, arity } = symbol;
    this.introduced.set(name, symbol);
    if (role !== 'function' || arity === 0 || (name.length <= 2 && !isInfixFunction(name))) return;
    const defined = [...(this.table.defined?.() ?? [])];
    const meant = isInfixFunction(name) ? undefined : didYouMean(name, defined);
    if (meant || (isInfixFunction(name) && defined.length > 0))
      note(`Nothing defines ${name}, so it stands for any function. ${meant ?? ''}`.trim());
  }

  private adviceOn(name: string, now: SymbolUse, before: SymbolUse): string | undefined {
    if (now.role === before.role && now.arity === before.arity) return undefined;
    if (![...(this.table.defined?.() ?? [])].includes(name)) return undefined;
    return now.role === 'predicate'
      ? `It makes an individual. A formula about it is an equality, such as \`${name}${before.arity > 0 ? '(…)' : ''} = true\`.`
      : `It takes ${counted(before.arity, 'argument')}.`;
  }

  /** Does `work` under binders, and gives what each was used as. */
  under<T>(
    names: readonly Word[],
    use: SymbolUse | undefined,
    work: () => T,
    isParameter = false,
  ): [T, (SymbolUse | undefined)[]] {
    const outer = names.map(({ text }) => this.binders.get(text));
    const binders = names.map(({ text, at }, position): BoundSymbol => {
      if (text === 'True' || text === 'False' || text.includes(QUALIFIER))
        throw new Problem(`${text} cannot be bound.`, { at });
      if (text !== '_' && names.findIndex((other) => other.text === text) < position)
        throw new Problem(`The parameter ${text} is given twice.`, { at });
      return { level: this.depth + position, use, isParameter };
    });
    names.forEach(({ text }, at) => this.binders.set(text, present(binders[at])));
    this.depth += names.length;
    try {
      return [work(), binders.map((binder) => binder.use)];
    } finally {
      this.depth -= names.length;
      names.forEach(({ text }, at) => (outer[at] ? this.binders.set(text, outer[at]) : this.binders.delete(text)));
    }
  }

  head(name: string, use: SymbolUse, at: number, mayBeBound = true): Head {
    const binder = mayBeBound && this.binders.get(name);
    if (binder) {
      const isIndividual = binder.use
        ? binder.use.role === 'function'
        : binder.isParameter && (use.role === 'function' || !isCapitalised(name));
      if (Boolean(isIndividual) !== (use.role === 'function'))
        throw new Problem(
          `${name} is bound as ${use.role === 'function' ? 'a predicate' : 'an individual'}, but used as ${describeUse(name, use)}.`,
          {
            at,
            hint: 'A capitalised bound name is a predicate variable, and any other is an individual.',
          },
        );
      expectSameUse(name, use, (binder.use ??= use), at);
      return this.depth - 1 - binder.level;
    }
    // The `s` of a numeral is never a variable of that name.
    const known = (mayBeBound ? undefined : this.table.symbol(name + FIXED)) ?? this.freeSymbol(name);
    if (known) expectSameUse(name, use, known, at, this.adviceOn(name, use, known));
    else if (name.includes(QUALIFIER)) throw new Problem(`Nothing is called ${name}.`, { at });
    else this.introduce({ name, role: use.role, arity: use.arity });
    return known?.name ?? name;
  }
}
