// "The sequent fails in a structure of this shape", as a circuit whose inputs are the structure's tables.
import { present } from '../../../base/problem.js';
import { unfoldOnce } from '../../../logic/conversion.js';
import type { Formula, Individual } from '../../../logic/formula.js';
import { formulasOf, rightSide, type Sequent } from '../../../logic/sequent.js';
import { freeSymbols } from '../../../logic/symbols.js';
import { countOf, hasRow, rowKey, upTo, type BinderValues, type Model } from '../../models/model.js';
import { complement, type SatLiteral } from '../../propositional/trail.js';
import { looseIndices } from '../formulas.js';
import { NO, YES, type Circuit } from './circuit.js';

export interface ModelShape {
  readonly size: number;
  readonly worlds: number;
}

/** For each element, whether it is the value. */
type Choice = readonly SatLiteral[];

const truth = (value: boolean) => (value ? YES : NO);

export class Grounding {
  private readonly elements: number[];
  private readonly worlds: number[];
  /** Whether one world is at or before another. Later worlds have higher numbers. */
  private readonly order: SatLiteral[][];
  private readonly functions = new Map<string, Choice[]>();
  /** By row, then by world. */
  private readonly predicates = new Map<string, SatLiteral[][]>();
  private readonly results = new Map<string, Choice>();
  private readonly known = new Map<Formula, Map<string, SatLiteral>>();

  constructor(
    private readonly circuit: Circuit,
    sequent: Sequent,
    { size, worlds }: ModelShape,
  ) {
    [this.elements, this.worlds] = [upTo(size), upTo(worlds)];
    this.order = this.worlds.map((u) => this.worlds.map((v) => (u < v ? circuit.input() : truth(u === v))));
    for (const [u, v] of this.pairs())
      for (const w of this.worlds.slice(v + 1))
        circuit.require([complement(this.before(u, v)), complement(this.before(v, w)), this.before(u, w)]);

    let constants = 0;
    for (const { name, role, arity } of freeSymbols(formulasOf(sequent)).values()) {
      circuit.reserve(size ** arity);
      const rows = upTo(size ** arity);
      // Elements can be renamed, so the nth constant may as well be among the first n.
      const among = role === 'function' && arity === 0 ? ++constants : size;
      if (role === 'function')
        this.functions.set(
          name,
          rows.map(() => this.someElement(among)),
        );
      else
        this.predicates.set(
          name,
          rows.map(() => this.somePersistentTruth()),
        );
    }

    const failsAt = (world: number) =>
      circuit.all([
        ...sequent.hypotheses.map(({ formula }) => this.formula(formula, world, [])),
        ...rightSide(sequent).map((formula) => complement(this.formula(formula, world, []))),
      ]);
    circuit.require(this.worlds.map(failsAt));
  }

  requireEverywhere(axiom: Formula): void {
    for (const world of this.worlds) this.circuit.require([this.formula(axiom, world, [])]);
  }

  model(isTrue: (literal: SatLiteral) => boolean): Model {
    const trueAt = (world: number) =>
      [...this.predicates].flatMap(([name, rows]) =>
        rows.flatMap((truths, row) => (isTrue(present(truths[world])) ? [rowKey(name, row)] : [])),
      );
    const functions = new Map(
      [...this.functions].map(([name, rows]) => [name, rows.map((choice) => choice.findIndex(isTrue))]),
    );
    return {
      domain: { size: this.elements.length, functions },
      worlds: this.worlds.map((world) => ({
        above: this.worlds.filter((later) => isTrue(this.before(world, later))),
        atoms: new Set(trueAt(world)),
      })),
    };
  }

  private before = (u: number, v: number): SatLiteral => present(this.order[u]?.[v]);
  private pairs = () => this.worlds.flatMap((v) => upTo(v).map((u) => [u, v] as const));

  private someElement(among: number): Choice {
    const choice = this.elements.map((element) => (element < among ? this.circuit.input() : NO));
    this.circuit.require(choice);
    choice.forEach((one, at) =>
      choice.slice(0, at).forEach((other) => this.circuit.require([complement(one), complement(other)])),
    );
    return choice;
  }

  private somePersistentTruth(): SatLiteral[] {
    const truths = this.worlds.map(() => this.circuit.input());
    for (const [u, v] of this.pairs())
      this.circuit.require([complement(this.before(u, v)), complement(present(truths[u])), present(truths[v])]);
    return truths;
  }

  /** The rows that these arguments may select, each with the condition under which they do. */
  private rows(args: readonly Individual[], values: BinderValues): [number, SatLiteral][] {
    let rows: [number, SatLiteral][] = [[0, YES]];
    for (const arg of args) {
      const choice = this.individual(arg, values);
      rows = rows.flatMap(([row, condition]) =>
        choice.flatMap((is, element): [number, SatLiteral][] =>
          is === NO ? [] : [[row * choice.length + element, this.circuit.all([condition, is])]],
        ),
      );
    }
    return rows;
  }

  private lookUp(rows: readonly [number, SatLiteral][], entry: (row: number) => SatLiteral | undefined): SatLiteral {
    return this.circuit.any(rows.map(([row, condition]) => this.circuit.all([condition, present(entry(row))])));
  }

  private individual({ head, args }: Individual, values: BinderValues): Choice {
    if (typeof head === 'number') return this.elements.map((element) => truth(element === values.at(-1 - head)));
    const [table, rows] = [present(this.functions.get(head)), this.rows(args, values)];
    if (rows.length === 1 && rows[0]?.[1] === YES) return present(table[rows[0][0]]);
    const key = `${head} ${rows}`;
    let choice = this.results.get(key);
    if (choice) return choice;
    // One clause for each row and value says what a gate for each would.
    this.results.set(key, (choice = this.someElement(this.elements.length)));
    for (const [row, condition] of rows)
      for (const [element, is] of choice.entries())
        this.circuit.require([complement(condition), complement(present(table[row]?.[element])), is]);
    return choice;
  }

  private formula(formula: Formula, world: number, values: BinderValues): SatLiteral {
    this.circuit.reserve(2);
    let known = this.known.get(formula);
    if (!known) this.known.set(formula, (known = new Map<string, SatLiteral>()));
    const key = `${world} ${looseIndices(formula).map((index) => values.at(-1 - index))}`;
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = this.gate(formula, world, values)));
    return result;
  }

  private gate(formula: Formula, world: number, values: BinderValues): SatLiteral {
    const { circuit } = this;
    const at = (part: Formula, where = world) => this.formula(part, where, values);
    switch (formula.kind) {
      case 'true':
      case 'false':
        return truth(formula.kind === 'true');
      case 'atom': {
        const { head, args } = formula;
        return this.lookUp(this.rows(args, values), (row) =>
          typeof head === 'number'
            ? truth(hasRow(present(values.at(-1 - head)), row))
            : this.predicates.get(head)?.[row]?.[world],
        );
      }
      case 'equals': {
        const right = this.individual(formula.right, values);
        return this.lookUp(this.rows([formula.left], values), (element) => right[element]);
      }
      case 'not':
      case 'iff':
      case 'defined':
        return at(unfoldOnce(formula));
      case 'and':
        return circuit.all([at(formula.left), at(formula.right)]);
      case 'or':
        return circuit.any([at(formula.left), at(formula.right)]);
      // A → B fails, and A − B holds, where A holds without B: in a later world for the one, an earlier for the other.
      case 'implies':
      case 'minus': {
        const looksAhead = formula.kind === 'implies';
        const gaps = (looksAhead ? this.worlds.slice(world) : upTo(world + 1)).map((other) =>
          circuit.all([
            looksAhead ? this.before(world, other) : this.before(other, world),
            at(formula.left, other),
            complement(at(formula.right, other)),
          ]),
        );
        return looksAhead ? complement(circuit.any(gaps)) : circuit.any(gaps);
      }
      case 'forall':
      case 'exists': {
        const count = countOf(formula.binder.sort, this.elements.length);
        circuit.reserve(count);
        const instances = upTo(count).map((value) => this.formula(formula.body, world, [...values, value]));
        return formula.kind === 'forall' ? circuit.all(instances) : circuit.any(instances);
      }
    }
  }
}
