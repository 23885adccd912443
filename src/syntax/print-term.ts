import { present } from '../base/problem.js';
import { occurs } from '../calculi/substitution.js';
import type { Annotation, Scope, Term, TermOf } from '../calculi/term.js';
import { allSubterms, replaceAt, subtermAt, type Path } from '../calculi/traversal.js';
import type { Argument } from '../logic/formula.js';
import { hintOf, NameSupply } from '../logic/names.js';
import type { Expression } from '../logic/substitution.js';
import { standsFor } from '../logic/symbols.js';
import { isReserved } from './lexer.js';
import { naming } from './naming.js';
import { Output } from './output.js';
import { FormulaPrinter, namesIn } from './print-formula.js';

/** Where a term stands, which decides its brackets. */
type Position = 'last' | 'head' | 'operand';

/** The functions that stand for themselves come last, and are left out. */
function writtenInstance({ fact, instance }: TermOf<'lemma'>): readonly Argument[] {
  const isWritten = (argument: Argument, at: number) =>
    argument.kind !== 'operation' || !standsFor(argument, present(fact.parameters[at]));
  return instance.slice(0, instance.findLastIndex(isWritten) + 1);
}

/** The formulas and individuals written in one node of a proof. */
export function expressionsIn(term: Term): Expression[] {
  if (term.kind === 'lemma') return [...term.instance];
  const annotation = term.kind === 'lambda' ? term.domain : 'type' in term ? term.type : undefined;
  return [...(annotation ? [annotation] : []), ...('argument' in term ? [term.argument] : [])];
}

export const expressionsOfProof = (proof: Term): Expression[] => [...allSubterms(proof)].flatMap(expressionsIn);

/** The free symbols and the definitions that a proof's annotations mention. */
export const symbolsOfTerm = (root: Term): string[] => namesIn(expressionsOfProof(root));

/** The free variables and names of a term, and the facts that it uses. */
export function namesOfTerm(root: Term): Set<string> {
  const names = new Set(['tp']);
  for (const part of allSubterms(root)) {
    if (part.kind === 'free') names.add(hintOf(part.name));
    if (part.kind === 'lemma') names.add(part.fact.name);
  }
  return names;
}

class TermPrinter {
  readonly out = new Output();
  /** Where each occurrence of `marked` begins and ends. */
  readonly spans: [number, number][] = [];
  private readonly formulas: FormulaPrinter;
  private readonly supply: NameSupply;
  private readonly names: string[];

  constructor(
    private readonly root: Term,
    outer: readonly string[],
    private readonly marked?: Term,
    private readonly keepsNames = false,
  ) {
    this.names = [...outer];
    this.supply = new NameSupply([...namesOfTerm(root), ...outer]);
    this.formulas = new FormulaPrinter(this.out, () => symbolsOfTerm(root));
  }

  print(term: Term, position: Position = 'last'): void {
    const type = term.kind !== 'mu' && term.kind !== 'hole' && 'type' in term ? term.type : undefined;
    const bracketed = type !== undefined || needsBrackets(term, position);
    if (bracketed) this.out.write('(');
    const start = this.out.length;
    this.form(term);
    if (term === this.marked) this.spans.push([start, this.out.length]);
    if (type) this.annotation(type);
    if (bracketed) this.out.write(')');
  }

  /** Writes text and subterms in turn. */
  private write(...pieces: (string | Term)[]): void {
    for (const piece of pieces) {
      if (typeof piece === 'string') this.out.write(piece);
      else this.print(piece);
    }
  }

  private form(term: Term): void {
    switch (term.kind) {
      case 'bound':
        return this.out.write(this.names.at(-1 - term.index) ?? `#${term.index}`);
      case 'free':
        return this.out.write(term === this.root ? hintOf(term.name) : asTerm(hintOf(term.name)));
      case 'top':
        return this.out.write('tp');
      case 'unit':
        return this.out.write('()');
      case 'hole':
        return this.out.write(`?${term.id}`);
      case 'lemma':
        this.out.write(asTerm(naming().nameOf(term.fact)));
        return writtenInstance(term).forEach((argument) => this.argument(' ', argument));
      case 'lambda':
        return this.lambda('λ', term);
      case 'mu':
        return this.under(term.scope, ([name = '']) => this.binder('μ', name, term.type, '. '));
      case 'generalize':
        return this.under(term.scope, (_, symbol) => this.write(`∀${symbol}. `));
      case 'pair':
        return this.write('(', term.left, ', ', term.right, ')');
      case 'witness':
        this.argument('(', term.argument);
        return this.write(', ', term.value, ')');
      case 'inject':
        this.write(term.side === 'left' ? 'inl ' : 'inr ');
        return this.print(term.value, 'operand');
      case 'abort':
        this.write('abort ');
        return this.print(term.subject, 'operand');
      case 'named':
        return this.write('[', term.target.kind === 'free' ? hintOf(term.target.name) : term.target, '] ', term.value);
      case 'apply':
        return this.application(term);
      case 'instantiate':
        this.print(term.subject, 'head');
        return this.argument(' ', term.argument);
      case 'let': {
        // The name is written before the value, but is bound only after it.
        const [name = ''] = this.takeAll(term.scope);
        this.write(`let ${name} = `, term.value, ' in ');
        return this.body(term.scope, [name]);
      }
      case 'match':
      case 'unpack':
        this.write('match ', term.subject);
        return this.under(term.scope, (names, symbol) => this.write(` with ${pattern(names, symbol)} => `));
      case 'cases':
        this.write('cases ', term.subject);
        this.under(
          term.left,
          ([name]) => this.write(` of inl ${name} => `),
          term.left.body.kind === 'cases' ? 'operand' : 'last',
        );
        return this.under(term.right, ([name]) => this.write(` | inr ${name} => `));
      case 'resume':
        this.write('resume ', term.subject);
        return this.under(term.scope, ([name]) => this.write(` with ${name} => `));
      case 'pack': {
        const { body } = term.scope;
        this.write('pack(', term.value, ', ', term.target);
        if (body.kind !== 'bound' || body.index !== 0) this.under(term.scope, ([name]) => this.write(`, ${name} => `));
        return this.write(')');
      }
      case 'cut':
        return this.write('⟨', term.value, ' | ', term.context, '⟩');
      case 'suspend':
        return this.write('pack(', term.value, ', ', term.context, ')');
      case 'either':
        return this.write('[', term.left, ', ', term.right, ']');
      case 'push':
        this.print(term.value, 'head');
        return this.write(' · ', term.context);
      case 'pushArgument':
        this.argument('', term.argument);
        return this.write(' · ', term.context);
      case 'muEither':
        return this.under(term.scope, (names) => this.write(`μ[${names.join(', ')}]. `));
      case 'mutilde':
        return this.under(term.scope, ([name]) => this.write(`μ̃${name}. `));
      case 'mutildePair':
      case 'mutildeWitness':
        return this.under(term.scope, (names, symbol) => this.write(`μ̃${pattern(names, symbol)}. `));
      case 'mutildePack':
        return this.under(term.scope, (names) => this.write(`μ̃pack${pattern(names)}. `));
    }
  }

  /** A numeral nests a million applications, so this loops down both the subjects and the last operand. */
  private application(start: TermOf<'apply'>): void {
    const isPlain = (term: Term): term is TermOf<'apply'> => term.kind === 'apply' && term !== this.marked;
    for (let [term, open] = [start, 0]; ; open++) {
      const operands: Term[] = [];
      let head = term.subject;
      for (; isPlain(head); head = head.subject) operands.push(head.operand);
      this.print(head, 'head');
      const last = term.operand;
      for (const operand of isPlain(last) ? operands.reverse() : [...operands.reverse(), last]) {
        this.out.write(' ');
        this.print(operand, 'operand');
      }
      if (!isPlain(last)) return this.out.write(')'.repeat(open));
      this.out.write(' (');
      term = last;
    }
  }

  /** Consecutive λs share one sign. */
  private lambda(sign: string, { scope, domain }: TermOf<'lambda'>): void {
    const [name = ''] = this.takeAll(scope);
    const { body } = scope;
    const next = body.kind === 'lambda' && body !== this.marked ? body : undefined;
    this.binder(sign, name, domain, next ? ' ' : '. ');
    this.inScope([name], () => (next ? this.lambda('', next) : this.print(body)));
  }

  private binder(sign: string, name: string, type: Annotation, after: string): void {
    this.write(sign, type ? '(' : '', name);
    if (type) this.annotation(type);
    this.write(type ? ')' : '', after);
  }

  private annotation(type: NonNullable<Annotation>): void {
    this.write(' : ');
    this.formulas.formula(type);
  }

  private argument(before: string, argument: Argument): void {
    this.write(before, '{');
    this.formulas.argument(argument);
    this.write('}');
  }

  private take(hint: string, isUsed: () => boolean): string {
    if (this.keepsNames) return hint;
    if (hintOf(hint) === '_') return isUsed() ? this.supply.take('x') : '_';
    return this.supply.take(isReserved(hintOf(hint)) ? 'x' : hint);
  }

  private under(scope: Scope, header: (names: string[], symbol?: string) => void, position?: Position): void {
    const names = this.takeAll(scope);
    const work = (symbol?: string) => {
      header(names, symbol);
      this.body(scope, names, position);
    };
    if (scope.symbol && !this.keepsNames) this.formulas.binding(scope.symbol, work);
    else work(scope.symbol?.name);
  }

  private takeAll({ names, body }: Scope): string[] {
    return names.map((hint, at) => this.take(hint, () => occurs(body, names.length - 1 - at)));
  }

  private body(scope: Scope, names: readonly string[], position?: Position): void {
    this.inScope(names, () => this.print(scope.body, position));
  }

  private inScope(names: readonly string[], work: () => void): void {
    this.names.push(...names);
    work();
    this.names.length -= names.length;
    for (const name of names.toReversed()) this.supply.release(name);
  }
}

/** A label or a theorem may be named like a keyword, which is a name only when it stands alone. */
const asTerm = (name: string) => (isReserved(name) ? `(${name})` : name);

const pattern = (names: readonly string[], symbol?: string) =>
  `(${[...(symbol ? [`{${symbol}}`] : []), ...names].join(', ')})`;

function needsBrackets(term: Term, position: Position): boolean {
  if (position === 'last') return false;
  if (term.kind === 'apply' || term.kind === 'instantiate') return position === 'operand';
  if (term.kind === 'lemma') return position === 'operand' && writtenInstance(term).length > 0;
  if (term.kind === 'pack' || term.kind === 'suspend') return position === 'operand';
  if (term.kind === 'free') return position === 'operand' && term.name.includes(' ');
  return (
    'scope' in term || term.kind === 'named' || term.kind === 'cases' || term.kind === 'inject' || term.kind === 'abort'
  );
}

/** A term in a form that parses back. A proof is printed with its annotations. `outer` names the loose indices. */
export function printTerm(term: Term, outer: readonly string[] = []): string {
  const printer = new TermPrinter(term, outer);
  printer.print(term);
  return printer.out.toString();
}

/** A part of a term that `openNames` has given names that can be typed. */
export function printOpened(term: Term): string {
  const printer = new TermPrinter(term, [], undefined, true);
  printer.print(term);
  return printer.out.toString();
}

export interface MarkedText {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
}

/** A term's text in three parts, of which the middle one is the subterm at `path`. */
export function printMarked(term: Term, path: Path): MarkedText {
  // A copy of the subterm is a node that occurs nowhere else.
  const marked = { ...subtermAt(term, path) };
  const root = replaceAt(term, path, marked);
  const printer = new TermPrinter(root, [], marked);
  printer.print(root);
  const text = printer.out.toString();
  const [start, end] = printer.spans[0] ?? [0, 0];
  return { before: text.slice(0, start), marked: text.slice(start, end), after: text.slice(end) };
}
