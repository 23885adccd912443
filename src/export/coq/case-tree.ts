// A function's equations as nested case analyses, each of one variable.
//
// Given all the patterns at once, Coq would split from left to right, also where an equation has a variable. That can
// take exponential space, and hides which variables must be split before an equation holds by computation.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { RecursiveFunction } from '../../kernel/recursion.js';
import { sameIndividual } from '../../logic/conversion.js';
import { individual, type Individual } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';

export type CaseTree = { readonly kind: 'value'; readonly value: Individual } | PatternSplit;

export interface PatternSplit {
  readonly kind: 'split';
  readonly subject: Individual;
  /** Each pattern is a constructor at new variables. */
  readonly branches: readonly { readonly pattern: Individual; readonly tree: CaseTree }[];
  /** For all other individuals. There is none if no equation applies to them. */
  readonly otherwise: CaseTree | undefined;
}

/** A variable of the tree, which is a part of the argument at `position`, and the pattern that an equation has for it. */
interface Match {
  readonly variable: Individual;
  readonly position: number;
  readonly pattern: Individual;
}

interface Row {
  readonly right: Individual;
  /** The patterns that are still to be looked at, which all have a constructor. */
  readonly pending: readonly Match[];
  readonly matches: readonly Match[];
}

export class Cases {
  readonly parameters: readonly Individual[];
  readonly tree: CaseTree;

  constructor(readonly definition: RecursiveFunction) {
    const { equations, arity } = definition;
    this.parameters = this.variablesFor(
      arity,
      equations.map(({ left }) => left),
    );
    this.tree = this.treeOf(
      equations.map(({ left, right }) =>
        this.extended(
          { right, pending: [], matches: [] },
          left.args.map((pattern, position) => ({ variable: present(this.parameters[position]), position, pattern })),
        ),
      ),
    );
  }

  private isVariable = ({ head }: Individual): boolean => !this.definition.symbols.has(`${head}`);

  /** A variable for each argument, named as in the first of the patterns that names it. */
  private variablesFor(arity: number, patterns: readonly Individual[]): Individual[] {
    return Array.from({ length: arity }, (_, at) => {
      const named = patterns.map(({ args }) => present(args[at])).find(this.isVariable);
      return individual(uniqueName(`${named?.head ?? 'x'}`));
    });
  }

  private extended({ right, pending, matches }: Row, added: readonly Match[]): Row {
    return {
      right,
      pending: [...pending, ...added.filter(({ pattern }) => !this.isVariable(pattern))],
      matches: [...matches, ...added],
    };
  }

  private treeOf(rows: readonly Row[]): CaseTree {
    tick(rows.length);
    // No two equations overlap, so one that has matched is the only one left.
    const first = present(rows[0]);
    if (first.pending.length === 0) return { kind: 'value', value: this.valueOf(first, first.right) };
    const matchIn = (row: Row, subject: Individual) => row.pending.find(({ variable }) => variable === subject);
    const ignoring = (subject: Individual) => rows.filter((row) => !matchIn(row, subject));
    const subject = first.pending
      .map(({ variable }) => variable)
      .reduce((best, other) => (ignoring(other).length < ignoring(best).length ? other : best));
    const patterns = rows.flatMap((row) => matchIn(row, subject)?.pattern ?? []);
    const branches = [...new Set(patterns.map(({ head }) => head))].map((head) => {
      const own = patterns.filter((pattern) => pattern.head === head);
      const parts = this.variablesFor(present(own[0]).args.length, own);
      const opened = rows.flatMap((row) => {
        const match = matchIn(row, subject);
        if (!match) return row;
        if (match.pattern.head !== head) return [];
        return this.extended(
          { ...row, pending: row.pending.filter((other) => other !== match) },
          match.pattern.args.map((pattern, at) => ({ ...match, variable: present(parts[at]), pattern })),
        );
      });
      return { pattern: individual(head, parts), tree: this.treeOf(opened) };
    });
    const others = ignoring(subject);
    return { kind: 'split', subject, branches, otherwise: others.length > 0 ? this.treeOf(others) : undefined };
  }

  /** Coq sees that a call is smaller only if its argument is a variable, so `s(n)` in `f(s(s(n)))` becomes one too. */
  private valueOf(row: Row, term: Individual): Individual {
    const { name, decreasing } = this.definition;
    const variableFor = (part: Individual, matches: readonly Match[]) =>
      present(matches.find(({ pattern }) => sameIndividual(pattern, part))).variable;
    if (this.isVariable(term)) return variableFor(term, row.matches);
    return individual(
      term.head,
      term.args.map((arg, at) =>
        term.head === name && at === decreasing
          ? variableFor(
              arg,
              row.matches.filter(({ position }) => position === at),
            )
          : this.valueOf(row, arg),
      ),
    );
  }
}
