// The compiled form of a λμ-term. Each thunk and each function is compiled when it is first entered.
import { isBranching } from '../../calculi/frames.js';
import type { Scope, Term, TermOf } from '../../calculi/term.js';
import { partsOf, pushSubterms } from '../../calculi/traversal.js';
import { cell, inert, itself, Tag, type Cell, type Code } from '../runtime/cells.js';
import { continuation, Root, thunkCode } from '../runtime/machine.js';
import { throughViews } from '../runtime/views.js';
import { distinct, reachOf, UsesOfTerms } from './uses.js';

/**
 * The thunk of a term evaluates it. Its function is what the term does with its first part, or with what it binds:
 * the body of a λ, a μ or a `let`, the branches of an elimination, or the context of a `pack`.
 */
export type ClosureRole = 'thunk' | 'function';

export interface CompiledClosure {
  readonly term: Term;
  readonly role: ClosureRole;
  readonly code: Code;
  /** The loose indices that its cells hold; or nothing if they hold a list of the first `reach`. */
  readonly captures: readonly number[] | undefined;
  readonly reach: number;
}

/** The programs of data types, by identity. Only a run to a head uses them, since a view is no step of reduction. */
export interface Views {
  /** Each takes a value, and then a branch for each constructor. */
  readonly analyses: ReadonlySet<Term>;
  /** For the λ that a constructor returns, one with the same variables that takes those branches. */
  readonly constructors: ReadonlyMap<Term, Term>;
}

/** What the code must be ready for. */
export interface Features {
  readonly isByValue: boolean;
  /** Without a μ, no cell reaches a captured continuation. */
  readonly hasControl: boolean;
  readonly hasBranches: boolean;
  /** The closed terms that stand in several places, as abbreviations and lemmas do. */
  readonly repeated: ReadonlySet<Term>;
  readonly views?: Views;
  /** Picks out pairs whose second part is to be read back as `()`, unless it holds a continuation. */
  readonly isElided?: (pair: TermOf<'pair'>) => boolean;
}

export function featuresOf(root: Term, strategy: 'cbn' | 'cbv'): Features {
  const [seen, repeated] = [new Set<Term>(), new Set<Term>()];
  let [hasControl, hasBranches] = [false, false];
  for (let pending = [root], term; (term = pending.pop());) {
    if (term.loose === 0 && seen.size === seen.add(term).size) repeated.add(term);
    else pushSubterms(term, pending);
    hasControl ||= term.kind === 'mu';
    hasBranches ||= isBranching(term);
  }
  return { isByValue: strategy === 'cbv', hasControl, hasBranches, repeated };
}

const isLeaf = ({ kind }: Term): boolean =>
  kind === 'free' || kind === 'unit' || kind === 'top' || kind === 'hole' || kind === 'lemma';

const isScope = (part: Term | Scope) => !('kind' in part);
const holdingNothing = (code: Code) => cell(code, undefined, undefined, undefined, 0);

function remembered<Key, Value>(table: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = make()));
  return value;
}

export class Program {
  readonly uses = new UsesOfTerms();
  private readonly closures = { thunk: new Map<Term, CompiledClosure>(), function: new Map<Term, CompiledClosure>() };
  private readonly closed = new Map<Term, Cell>();
  private readonly freeNames = new Map<string, Cell>();

  constructor(
    readonly features: Features,
    private readonly compileEntry: (program: Program, closure: CompiledClosure, operands: number) => unknown,
  ) {}

  /** A thunk for a closed term, which nothing else holds. */
  start(term: Term): Cell {
    return holdingNothing(this.closure(term, 'thunk').code);
  }

  /** The one cell of a closed term, however often abbreviations repeat it. */
  cellOf(term: Term): Cell {
    return remembered(this.closed, term, () => {
      if (isLeaf(term)) return holdingNothing(inert(Tag.Constant, term));
      const own = holdingNothing(this.closure(term, term.kind === 'lambda' ? 'function' : 'thunk').code);
      return this.isAnalysis(term) ? throughViews(own) : own;
    });
  }

  isAnalysis(term: Term): boolean {
    return this.features.views?.analyses.has(term) ?? false;
  }

  continuationOf(name: Term): Cell {
    const key = name.kind === 'free' ? name.name : '';
    return remembered(this.freeNames, key, () => continuation(undefined, new Root(name), 0));
  }

  closure(term: Term, role: ClosureRole): CompiledClosure {
    return remembered(this.closures[role], term, () => {
      const parts = role === 'thunk' ? [term] : partsOf(term).filter(isScope);
      const reach = reachOf(parts);
      const uses = reach === 0 ? [] : this.uses.ofParts(parts);
      const compile = <Entry>(operands: number) => this.compileEntry(this, closure, operands) as Entry;
      const view = this.features.views?.constructors.get(term);
      const code: Code =
        role === 'thunk'
          ? thunkCode((self) => (code.enter = compile<Code['enter']>(0))(self))
          : {
              tag: Tag.Function,
              term,
              view: view && this.closure(view, 'function').code,
              enter: itself,
              call1: (self, x) => (code.call1 = compile<Code['call1']>(1))(self, x),
              call2: (self, x, y) => (code.call2 = compile<Code['call2']>(2))(self, x, y),
              call3: (self, x, y, z) => (code.call3 = compile<Code['call3']>(3))(self, x, y, z),
            };
      const closure: CompiledClosure = { term, role, code, captures: uses && distinct(uses), reach };
      return closure;
    });
  }
}
