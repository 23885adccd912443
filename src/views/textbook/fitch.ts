// Fitch's style: numbered lines, a bar beside each subproof, and on each line its rule and the lines that it cites.
import { present } from '../../base/problem.js';
import type { Formula } from '../../logic/formula.js';
import { SequentWriter } from '../derivations/writer.js';
import type { Deduction, Known, Subproof, TextbookProof } from './deduction.js';

export interface FitchLine {
  /** How many subproofs it stands in. */
  readonly depth: number;
  /** An eigenvariable is flagged as `[x]`, alone or before the assumption about it. */
  readonly formula: string;
  /** The rule, then the lines and subproofs that it cites, as in `∨E 1, 2-3, 4-5`. */
  readonly reason: string;
  /** Whether a stroke is drawn under it: it begins a subproof, or is the last premise. */
  readonly isUnderlined?: boolean;
  readonly isOpen?: boolean;
}

/** Lines are numbered from 1. */
export interface FitchProof {
  readonly lines: readonly FitchLine[];
}

/** Whether a line begins a subproof just where another has ended, so that their bars need a gap. */
export const followsSubproof = ({ lines }: FitchProof, at: number): boolean =>
  lines[at]?.isUnderlined === true && lines[at].depth > 0 && lines[at].depth <= (lines[at - 1]?.depth ?? 0);

export function fitchOf({ premises, deduction, isFinished }: TextbookProof): FitchProof {
  const writer = new SequentWriter();
  const lines: FitchLine[] = [];
  const numbers = new Map<Known, number>();
  /** The lines in scope that need no subproof, by their text, so that none is derived twice. */
  const derived = new Map<string, number>();
  const derivedInOrder: string[] = [];
  let depth = 0;

  function write(formula: string, reason: string, marks?: Pick<FitchLine, 'isUnderlined' | 'isOpen'>): number {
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

  function citationOf({ assumption, eigenvariable, proof }: Subproof): string {
    if (!assumption && !eigenvariable) return `${derive(proof)}`;
    const outside = derivedInOrder.length;
    depth++;
    const text = [eigenvariable && `[${eigenvariable}]`, assumption && writer.formula(assumption.formula)];
    const reason = assumption ? labelled('assumption', assumption) : 'arbitrary';
    const first = write(text.filter(Boolean).join(' '), reason, { isUnderlined: true });
    if (assumption) numbers.set(assumption, first);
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
