// Fitch's style: numbered lines, a bar beside each subproof, and on each line its rule and the lines that it cites.
import { present } from '../../base/problem.js';
import type { Formula } from '../../logic/formula.js';
import { asMembership } from '../../logic/guards.js';
import { printType } from '../../syntax/print-formula.js';
import { SequentWriter } from '../derivations/writer.js';
import type { Deduction, Known, Subproof, TextbookProof } from './deduction.js';

export interface FitchLine {
  /** How many subproofs it stands in. */
  readonly depth: number;
  /** An eigenvariable is flagged as `[x]` or `[x : Nat]`, alone or before the assumption about it. */
  readonly formula: string;
  /** The rule, then the lines and subproofs that it cites, as in `∨E 1, 2-3, 4-5`. */
  readonly reason: string;
  /** Whether it begins a subproof. */
  readonly opens?: boolean;
  /** Whether a stroke is drawn under it: it is the last premise, or the last assumption of its subproof. */
  readonly isUnderlined?: boolean;
  readonly isOpen?: boolean;
}

/** Lines are numbered from 1. */
export interface FitchProof {
  readonly lines: readonly FitchLine[];
}

/** Whether a line begins a subproof just where another has ended, so that their bars need a gap. */
export const followsSubproof = ({ lines }: FitchProof, at: number): boolean =>
  lines[at]?.opens === true && lines[at].depth <= (lines[at - 1]?.depth ?? 0);

function flagOf({ name, bound }: { name: string; bound?: Known }): string {
  const type = bound && asMembership(bound.formula)?.type;
  return type ? `${name} : ${printType(type)}` : name;
}

export function fitchOf({ premises, deduction, isFinished }: TextbookProof): FitchProof {
  const writer = new SequentWriter();
  const lines: FitchLine[] = [];
  const numbers = new Map<Known, number>();
  /** The lines in scope that need no subproof, by their text, so that none is derived twice. */
  const derived = new Map<string, number>();
  const derivedInOrder: string[] = [];
  let depth = 0;

  function write(
    formula: string,
    reason: string,
    marks?: Pick<FitchLine, 'opens' | 'isUnderlined' | 'isOpen'>,
  ): number {
    writer.counted(' '.repeat(2 * depth) + formula + reason);
    return lines.push({ depth, formula, reason, ...marks });
  }

  /** Labels matter only while there are goals to use them in. */
  const labelled = (reason: string, known?: Known) =>
    known?.label && !isFinished ? `${reason} (${known.label})` : reason;

  /** The result of a proof or a subproof is its last line. */
  function conclude(proof: Deduction): number {
    const number = derive(proof);
    const line = present(lines[number - 1]);
    const isInPlace = number === lines.length && line.depth === depth && !line.isUnderlined;
    return isInPlace ? number : write(writer.formula(proof.formula), `R ${number}`);
  }

  function citationOf({ variables = [], assumptions = [], proof }: Subproof): string {
    if (variables.length + assumptions.length === 0) return `${derive(proof)}`;
    const [first, outside] = [lines.length + 1, derivedInOrder.length];
    depth++;
    const flag = variables.length > 0 ? [`[${variables.map(flagOf).join(', ')}]`] : [];
    for (const { bound } of variables) if (bound) numbers.set(bound, first);
    if (assumptions.length === 0) write(flag.join(''), 'arbitrary', { opens: true, isUnderlined: true });
    assumptions.forEach((known, at) => {
      const text = [...(at === 0 ? flag : []), writer.formula(known.formula)].join(' ');
      const marks = { opens: at === 0, isUnderlined: at === assumptions.length - 1 };
      numbers.set(known, write(text, labelled('assumption', known), marks));
    });
    const last = conclude(proof);
    depth--;
    for (const key of derivedInOrder.splice(outside)) derived.delete(key);
    return `${first}-${last}`;
  }

  function infer(formula: Formula, reason: string, known?: Known): number {
    const key = `${writer.formula(formula)}\n${reason}`;
    if (!derived.has(key)) {
      derived.set(key, write(writer.formula(formula), labelled(reason, known)));
      derivedInOrder.push(key);
    }
    return present(derived.get(key));
  }

  /** Gives the number of the line that holds the result, which later lines may know as `known`. */
  function derive(proof: Deduction, known?: Known): number {
    switch (proof.kind) {
      case 'citation':
        return present(numbers.get(proof.known));
      case 'claim':
        numbers.set(proof.known, derive(proof.proof, proof.known));
        return derive(proof.rest, known);
      case 'step':
        if (proof.isOpen) return write(writer.formula(proof.formula), labelled(proof.rule, known), { isOpen: true });
        return infer(proof.formula, `${proof.rule} ${proof.premises.map(citationOf).join(', ')}`.trimEnd(), known);
    }
  }

  premises.forEach((premise, at) => {
    const isUnderlined = at === premises.length - 1;
    numbers.set(premise, write(writer.formula(premise.formula), labelled('premise', premise), { isUnderlined }));
  });
  conclude(deduction);
  return { lines };
}
