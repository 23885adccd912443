// What a Coq file must declare, in an order in which each thing follows what it mentions.
import type { Fact, Term } from '../../calculi/term.js';
import { allSubterms } from '../../calculi/traversal.js';
import { DataType } from '../../kernel/data.js';
import type { RecursiveFunction, SymbolDefinition } from '../../kernel/recursion.js';
import { Theorem } from '../../kernel/theorem.js';
import type { Binder, Definition } from '../../logic/formula.js';
import { formulasOf } from '../../logic/sequent.js';
import type { Expression } from '../../logic/substitution.js';
import { partsOfExpression, type FreeSymbol } from '../../logic/symbols.js';
import { originalOf } from '../../proofs/translation/systems.js';
import { expressionsOfProof } from '../../syntax/print-term.js';
import { kernelDefinitionOf } from '../../theory/data.js';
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

/** A theorem that was translated for use in another system is exported once, as it was proved. */
export const asProved = (fact: Fact): Fact => (Theorem.is(fact) ? originalOf(fact) : fact);

export type CoqDeclaration =
  | Extract<PlacedItem, { kind: 'comment' | 'draft' }>
  | { readonly kind: 'definition'; readonly definition: Definition }
  | { readonly kind: 'function'; readonly definition: RecursiveFunction }
  /** `line` is that of the entry that first needs it. */
  | { readonly kind: 'fact'; readonly fact: Fact; readonly line: number };

export class Dependencies {
  readonly declared: CoqDeclaration[] = [];
  /** The symbols of the definitions and axioms. They mean the same throughout the file. */
  readonly fixed = new Map<string, FreeSymbol>();
  /** The data types whose constructors are among them. */
  readonly types = new Set<DataType>();
  private readonly seen = new Set<Fact | Definition | SymbolDefinition>();

  constructor(private readonly contents: Contents) {
    contents.entries.forEach((entry, at, entries) => {
      const [previous, before] = [entries[at - 1], this.declared.length];
      this.addEntry(entry);
      // A comment stays with the entry that it leads, below what that entry needs, or goes if the entry does.
      if (previous?.kind !== 'comment' || !previous.leads || this.declared.length === before) return;
      const head = this.declared.slice(before).findIndex((each) => heads(each, entry));
      this.declared.splice(head < 0 ? -1 : before + head, 0, previous);
    });
  }

  /** The fixed symbols that no `data` or `function` gives a meaning to. */
  get variables(): FreeSymbol[] {
    return [...this.fixed.values()].filter((symbol) => !this.definitionOf(symbol));
  }

  private definitionOf({ name, role, arity }: FreeSymbol): SymbolDefinition | undefined {
    const declared = role === 'function' ? this.contents.symbols.get(name) : undefined;
    return declared?.arguments.length === arity ? kernelDefinitionOf(declared) : undefined;
  }

  private addEntry(entry: PlacedItem): void {
    if (entry.kind === 'comment' && !entry.leads) this.declared.push(entry);
    if (entry.kind === 'fact') this.addFact(entry.theorem, entry.line);
    if (entry.kind === 'definition') this.addDefinition(entry.definition);
    if (entry.kind === 'data' || entry.kind === 'function')
      for (const theorem of entry.theorems) this.addFact(theorem, entry.line);
    if (entry.kind !== 'draft') return;
    if (entry.draft) this.addMentions(formulasOf(entry.draft.statement.sequent), false);
    this.declared.push(entry);
  }

  /** A `schematic` symbol has nothing to do with a function of the same name. */
  private addMentions(expressions: readonly Expression[], fixes: boolean, schematic: readonly Binder[] = []): void {
    const { symbols, definitions } = mentionedIn(expressions);
    for (const definition of definitions) this.addDefinition(definition);
    for (const symbol of symbols) {
      if (fixes) this.fixed.set(symbolKey(symbol), symbol);
      const definition = this.definitionOf(symbol);
      if (definition && !schematic.some(({ name }) => name === symbol.name)) this.addSymbols(definition);
    }
  }

  private addSymbols(definition: SymbolDefinition): void {
    if (this.seen.has(definition)) return;
    this.seen.add(definition);
    for (const { name, arity } of DataType.is(definition) ? definition.constructors : [definition]) {
      const symbol = { name, role: 'function', arity } as const;
      this.fixed.set(symbolKey(symbol), symbol);
    }
    if (DataType.is(definition)) return void this.types.add(definition);
    for (const used of definition.symbols.values()) this.addSymbols(used);
    this.declared.push({ kind: 'function', definition });
  }

  private addDefinition(definition: Definition): void {
    if (this.seen.has(definition)) return;
    this.seen.add(definition);
    this.addMentions([definition.body], true);
    this.declared.push({ kind: 'definition', definition });
  }

  private addFact(used: Fact, line: number): void {
    const fact = asProved(used);
    if (this.seen.has(fact)) return;
    this.seen.add(fact);
    if (fact.isMirror && fact.mirror) this.addFact(fact.mirror, line);
    this.addMentions(formulasOf(fact.sequent), fact.origin !== 'theorem', fact.parameters);
    if (fact.proof) {
      for (const lemma of factsUsedBy(fact.proof)) this.addFact(lemma, line);
      this.addMentions(expressionsOfProof(fact.proof), false, fact.parameters);
    }
    this.declared.push({ kind: 'fact', fact, line });
  }
}

/** Whether it is the type or the function that an entry declares, which its theorems follow. */
const heads = (declared: CoqDeclaration, entry: PlacedItem): boolean =>
  'definition' in declared && 'declaration' in entry && declared.definition === entry.declaration.definition;
