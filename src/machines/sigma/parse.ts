// Reads what print.ts writes, in Unicode or ASCII. A de Bruijn term is a λσ-term whose only closures are its indices.
//
//   M ::= x | n | λ M | M M | M[S]          S ::= id | ↑ | S ∘ S | M · S
import { tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { tokenize, type Token } from '../../syntax/lexer.js';
import type { Word } from '../../syntax/raw.js';
import { checkNumeral } from '../../syntax/resolve-term.js';
import {
  closure,
  compose,
  cons,
  ID,
  isSubstitution,
  ONE,
  SHIFT,
  sigmaApply,
  sigmaFree,
  sigmaLambda,
  type Sigma,
} from './term.js';
import { fromSigma } from './translation.js';

const ONLY_TRACED = '`trace … by sigma` and `step … by sigma` take it as it is.';

const SHIFTS = new Set(['↑', '^']);
const ENDS_APPLICATION = new Set([')', ']', '::', '∘']);

/** The index n + 1 is 1[↑ⁿ]. */
function index(value: number): Sigma {
  let power = SHIFT;
  for (let count = 2; count < value; count++, tick()) power = compose(SHIFT, power);
  return value === 1 ? ONE : closure(ONE, power);
}

class Reader {
  private position = 0;

  constructor(
    private readonly tokens: readonly Token[],
    /** Where the text begins and ends in its sentence. */
    private readonly start: number,
    private readonly end: number,
  ) {}

  whole(): Sigma {
    const node = this.pushes();
    if (this.next) this.fail(`\`${this.next.text}\` is not expected here.`);
    return node;
  }

  private get next(): Token | undefined {
    return this.tokens[this.position];
  }

  private get at(): number {
    return this.next ? this.start + this.next.at : this.end;
  }

  private fail(message: string, at = this.at): never {
    throw new Problem(message, {
      at,
      hint: 'In quotes, a term is x, an index from 1, `λ M`, `M N` or `M[S]`. A substitution is `id`, `↑`, `S ∘ T` or `M · S`.',
    });
  }

  private take(text: string): boolean {
    if (this.next?.text !== text) return false;
    this.position++;
    return true;
  }

  private sorted(sort: 'term' | 'substitution', node: Sigma, at: number): Sigma {
    if (isSubstitution(node) === (sort === 'substitution')) return node;
    return this.fail(`Expected a ${sort}, but this is a ${sort === 'term' ? 'substitution' : 'term'}.`, at);
  }

  private read(sort: 'term' | 'substitution', part: () => Sigma): Sigma {
    const { at } = this;
    return this.sorted(sort, part(), at);
  }

  private pushes(): Sigma {
    const { at } = this;
    const left = this.compositions();
    if (!this.take('::')) return left;
    return cons(
      this.sorted('term', left, at),
      this.read('substitution', () => this.pushes()),
    );
  }

  /** After a substitution, `o` is the ASCII for ∘. */
  private compositions(): Sigma {
    const { at } = this;
    const left = this.application();
    if (!this.take('∘') && !(isSubstitution(left) && this.take('o'))) return left;
    return compose(
      this.sorted('substitution', left, at),
      this.read('substitution', () => this.compositions()),
    );
  }

  private application(): Sigma {
    let node = this.closures();
    while (!isSubstitution(node) && this.next && !ENDS_APPLICATION.has(this.next.text))
      node = sigmaApply(
        node,
        this.read('term', () => this.closures()),
      );
    return node;
  }

  private closures(): Sigma {
    const { at } = this;
    let node = this.atom();
    while (this.take('[')) {
      node = closure(
        this.sorted('term', node, at),
        this.read('substitution', () => this.pushes()),
      );
      if (!this.take(']')) this.fail('Expected `]`.');
    }
    return node;
  }

  private atom(): Sigma {
    tick();
    const { next: token, at } = this;
    if (!token) return this.fail('The text ends too early.');
    this.position++;
    if (token.text === '\\')
      return sigmaLambda(
        'x',
        this.read('term', () => this.application()),
      );
    if (SHIFTS.has(token.text)) return SHIFT;
    if (token.type === 'word') return token.text === 'id' ? ID : sigmaFree(token.text);
    if (token.type === 'number')
      return Number(token.text) > 0 ? index(checkNumeral(token.text)) : this.fail('Indices count from 1.', at);
    if (token.text !== '(') return this.fail(`\`${token.text}\` is not expected here.`, at);
    const inside = this.pushes();
    return this.take(')') ? inside : this.fail('Expected `)`.');
  }
}

/** Whether a name in a term is really a text in double quotes. */
export const isQuoted = ({ text }: Pick<Word, 'text'>): boolean => text.startsWith('"');

/** A λσ-term or a substitution, from a text with its quotes. */
export function parseSigma({ text, at }: Word): Sigma {
  return new Reader(tokenize(text.slice(1, -1)), at + 1, at + text.length - 1).whole();
}

/** The λ-term that a quoted text stands for. It may have loose indices. */
export function openTermOf(quoted: Word): Term {
  const node = parseSigma(quoted);
  if (!isSubstitution(node)) return fromSigma(node);
  throw new Problem('Expected a term, but this is a substitution.', { at: quoted.at, hint: ONLY_TRACED });
}

/** The same, where a program is needed. */
export function quotedProgram(quoted: Word): Term {
  const term = openTermOf(quoted);
  if (term.loose === 0) return term;
  throw new Problem('An index of this term has no λ to bind it.', { at: quoted.at, hint: ONLY_TRACED });
}
