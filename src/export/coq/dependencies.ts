// What a Coq file must declare, in an order in which each thing follows what it mentions.
import type { Fact, Term } from '../../calculi/term.js';
import { allSubterms } from '../../calculi/traversal.js';
import type { Definition } from '../../logic/formula.js';
import { formulasOf } from '../../logic/sequent.js';
import type { Expression } from '../../logic/substitution.js';
import { partsOfExpression, type FreeSymbol } from '../../logic/symbols.js';
import { expressionsOfProof } from '../../syntax/print-term.js';
import type { Contents, PlacedItem } from '../contents.js';

/** Two theorems may use one name at two arities, so a symbol is known by both. */
export const symbolKey = ({ name, role, arity }: FreeSymbol): string => `${name}/${role}/${arity}`;

/** The free symbols and the definitions that are written in these expressions, in order of appearance. */
export function mentionedIn(expressions: Iterable<Expression>) {
  const symbols = new Map<string, FreeSymbol>();
  const definitions = new Set<Definition>();
  const seen = new Set<Expression>();
  const visit = (expression: Expression): void => {
    if (seen.has(expression)) return;
    seen.add(expression);
    if (expression.kind === 'defined') definitions.add(expression.definition);
    if ('head' in expression && typeof expression.head === 'string') {
      const role = expression.kind === 'atom' ? 'predicate' : 'function';
      const symbol = { name: expression.head, role, arity: expression.args.length } as const;
      symbols.set(symbolKey(symbol), symbol);
    }
    partsOfExpression(expression).forEach(visit);
  };
  for (const expression of expressions) visit(expression);
  return { symbols: [...symbols.values()], definitions: [...definitions] };
}

export const factsUsedBy = (proof: Term): Fact[] => [
  ...new Set([...allSubterms(proof)].flatMap((part) => (part.kind === 'lemma' ? part.fact : []))),
];

export type CoqDeclaration =
  | Extract<PlacedItem, { kind: 'comment' | 'draft' }>
  | { readonly kind: 'definition'; readonly definition: Definition }
  /** `line` is that of the entry that first needs it. */
  | { readonly kind: 'fact'; readonly fact: Fact; readonly line: number };

export class Dependencies {
  readonly declared: CoqDeclaration[] = [];
  /** The symbols of the definitions and axioms. They mean the same throughout the file. */
  readonly fixed = new Map<string, FreeSymbol>();
  private readonly seen = new Set<Fact | Definition>();
  private readonly namesakes = new Map<string, Fact[]>();

  constructor({ entries, facts }: Contents) {
    facts.forEach(this.original);
    entries.forEach((entry, at) => {
      const [previous, before] = [entries[at - 1], this.declared.length];
      this.addEntry(entry);
      // A comment stays with the entry that it leads, below what that entry needs, or goes if the entry does.
      if (previous?.kind === 'comment' && previous.leads && this.declared.length > before)
        this.declared.splice(-1, 0, previous);
    });
  }

  /** A theorem that was translated for use in another system is exported once, as it was proved. */
  original = (fact: Fact): Fact => {
    const namesakes = this.namesakes.get(fact.name) ?? [];
    const found = namesakes.find(
      (other) => other.sequent === fact.sequent && other.parameters.length === fact.parameters.length,
    );
    if (!found) this.namesakes.set(fact.name, [...namesakes, fact]);
    return found ?? fact;
  };

  private addEntry(entry: PlacedItem): void {
    if (entry.kind === 'comment' && !entry.leads) this.declared.push(entry);
    if (entry.kind === 'fact') this.addFact(entry.theorem, entry.line);
    if (entry.kind === 'definition') this.addDefinition(entry.definition);
    if (entry.kind !== 'draft') return;
    if (entry.draft) this.addMentions(formulasOf(entry.draft.statement.sequent), false);
    this.declared.push(entry);
  }

  private addMentions(expressions: readonly Expression[], fixes: boolean): void {
    const { symbols, definitions } = mentionedIn(expressions);
    for (const definition of definitions) this.addDefinition(definition);
    for (const symbol of fixes ? symbols : []) this.fixed.set(symbolKey(symbol), symbol);
  }

  private addDefinition(definition: Definition): void {
    if (this.seen.has(definition)) return;
    this.seen.add(definition);
    this.addMentions([definition.body], true);
    this.declared.push({ kind: 'definition', definition });
  }

  private addFact(used: Fact, line: number): void {
    const fact = this.original(used);
    if (this.seen.has(fact)) return;
    this.seen.add(fact);
    if (fact.isMirror && fact.mirror) this.addFact(fact.mirror, line);
    this.addMentions(formulasOf(fact.sequent), fact.origin !== 'theorem');
    if (fact.proof) {
      for (const lemma of factsUsedBy(fact.proof)) this.addFact(lemma, line);
      this.addMentions(expressionsOfProof(fact.proof), false);
    }
    this.declared.push({ kind: 'fact', fact, line });
  }
}
