// Coq's names for ours. A theorem keeps its own wherever Coq allows it, and everything else makes way.
import { codePointOf } from '../../base/notation.js';
import { present } from '../../base/problem.js';
import type { Fact } from '../../calculi/term.js';
import type { Definition } from '../../logic/formula.js';
import { hintOf, NameSupply, wordFor } from '../../logic/names.js';
import { MIRROR_SUFFIX, naming, QUALIFIER } from '../../syntax/naming.js';
import type { Contents } from '../contents.js';
import type { Dependencies } from './dependencies.js';

const words = (text: string) => new Set(text.split(/\s+/));

const KEYWORDS = words(`_ as at by cofix else end exists exists2 fix for forall fun if in let match return then using
  where with Axiom CoFixpoint Definition Fixpoint Hypothesis IF Parameter Prop SProp Set Theorem Type Variable`);

/** The constructors in the libraries that the file loads, without final digits. In a pattern they would name no value. */
const CONSTRUCTORS = words(`Acc_intro BoolSpecF BoolSpecT CompEq CompEqT CompGt CompGtT CompLt CompLtT Eq Gt I Lt None O
  ReflectF ReflectT S Some conj cons eq_dep1_intro eq_dep_intro eq_refl ex_intro exist existT false identity_refl
  inhabits inl inleft inr inright is_eq_true le_S le_n left nil or_introl or_intror pair pairT refl_equal refl_id right
  true tt`);

/** The letters that Coq 8.16 knows, for it follows an older Unicode than we do. */
const LETTER =
  /^(?=\p{L}|_)[_A-Za-z\u00aa-\u0559\u0561-\u0587\u05d0-\u05ea\u0620-\u06ff\u0904-\u09f1\u0e01-\u0e46\u10a0-\u11ff\u1e00-\u1ffb\u2102-\u214e\u3041-\u30ff\u3400-\u4db5\u4e00-\u9fd5\uac00-\ud7a3\u{1d400}-\u{1d7cb}]/u;

function identifier(name: string): string {
  const characters = Array.from(name === '0' ? 'zero' : wordFor(hintOf(name)), (character, at) =>
    LETTER.test(character) || (at > 0 && /[0-9₀-₉']/.test(character))
      ? character
      : `_u${codePointOf(character).slice(2)}`,
  );
  const spelt = characters.join('');
  return spelt === '_' ? 'x' : KEYWORDS.has(spelt) ? `${spelt}_` : spelt;
}

const LOGIC = ['True', 'False', 'I', 'conj', 'or_introl', 'or_intror', 'ex_intro', 'False_ind'] as const;
const OWN = ['Domain', 'inhabitant', 'leibniz', 'Script'] as const;

/** What the file takes from Coq's library, or declares for its own needs. */
export type Builtin = (typeof LOGIC)[number] | (typeof OWN)[number] | 'NNPP';

/** What a declaration is known by: a fact, a definition, an unfinished theorem, or the key of a symbol. */
type Global = Fact | Definition | { readonly name: string } | string;

export const isHidden = (named: Fact | Definition): boolean => naming().nameOf(named).includes(QUALIFIER);

export class CoqNames {
  /** The builtins that have been asked for. */
  readonly needed = new Set<Builtin>();
  private readonly supply = new NameSupply(KEYWORDS);
  private readonly globals = new Map<Global, string>();
  private readonly builtins = new Map<Builtin, string>();

  constructor(contents: Contents, { declared, fixed }: Dependencies) {
    this.nameFacts(
      contents,
      declared.flatMap((each) => (each.kind === 'fact' ? each.fact : [])),
    );
    const others = declared.flatMap<Definition | { readonly name: string }>((each) =>
      each.kind === 'definition' ? each.definition : each.kind === 'draft' ? each : [],
    );
    const yields = (each: (typeof others)[number]) => Number('body' in each && isHidden(each));
    for (const each of others.toSorted((a, b) => yields(a) - yields(b))) this.globals.set(each, this.take(each.name));
    for (const [key, { name }] of fixed) this.globals.set(key, this.take(name));
    for (const name of OWN) this.builtins.set(name, this.take(name));
    // A name of the library that the script has taken is written in full.
    for (const name of [...LOGIC, 'NNPP'] as const) {
      const module = name === 'NNPP' ? 'Coq.Logic.Classical_Prop' : 'Coq.Init.Logic';
      this.builtins.set(name, this.take(name) === name ? name : `${module}.${name}`);
    }
  }

  global = (declaration: Global): string => present(this.globals.get(declaration), 'the Coq name of a declaration');

  builtin(name: Builtin): string {
    this.needed.add(name);
    return present(this.builtins.get(name));
  }

  /** Chooses names that hide nothing, for as long as `work` runs. */
  binding<T>(hints: readonly string[], work: (names: string[]) => T, inPattern = false): T {
    const names = hints.map((hint) =>
      this.take(inPattern && CONSTRUCTORS.has(hintOf(hint).replace(/\d+$/, '')) ? `${hintOf(hint)}_` : hint),
    );
    try {
      return work(names);
    } finally {
      for (const name of names.toReversed()) this.supply.release(name);
    }
  }

  private nameFacts({ entries, symbols }: Contents, facts: readonly Fact[]): void {
    const own = new Set<Fact>(entries.flatMap((entry) => (entry.kind === 'fact' ? entry.theorem : [])));
    // The script has one name for a function and for the theorem that it is total.
    const totalities = new Set<Fact>(
      [...symbols.values()].flatMap((each) => (each.kind === 'function' ? each.totality : [])),
    );
    /** The lowest chooses first. */
    function rank(fact: Fact): number {
      if (fact.isMirror) return 4;
      if (totalities.has(fact) || identifier(fact.name) !== fact.name) return 3;
      return own.has(fact) ? 0 : isHidden(fact) ? 2 : 1;
    }
    for (const fact of facts.toSorted((a, b) => rank(a) - rank(b))) {
      const name = totalities.has(fact) ? `${fact.name}_total` : fact.name;
      this.globals.set(fact, this.take(fact.isMirror ? this.global(present(fact.mirror)) + MIRROR_SUFFIX : name));
    }
  }

  private take(hint: string): string {
    return this.supply.take(identifier(hint));
  }
}
