// "The sequent fails in a structure of this shape", as a circuit whose inputs are the structure's tables.
import { unfoldOnce } from '../../../logic/conversion.js';
import type { Formula, Individual } from '../../../logic/formula.js';
import { present } from '../../../logic/problem.js';
import { formulasOf, rightSide, type Sequent } from '../../../logic/sequent.js';
import { freeSymbols } from '../../../logic/symbols.js';
import { opposite, type Literal } from '../../propositional/trail.js';
import { looseIndices } from '../formulas.js';
import { NO, YES, type Circuit } from './circuit.js';
import { countOf, hasRow, range, type Structure, type Values } from './structure.js';

export interface Shape {
  readonly size: number;
  readonly worlds: number;
}

/** For each element, whether it is the value. */
type Choice = readonly Literal[];

const truth = (value: boolean) => (value ? YES : NO);

export class Grounding {
  private readonly elements: number[];
  private readonly worlds: number[];
  /** Whether one world is at or before another. Later worlds have higher numbers. */
  private readonly order: Literal[][];
  private readonly functions = new Map<string, Choice[]>();
  /** By row, then by world. */
  private readonly predicates = new Map<string, Literal[][]>();
  private readonly results = new Map<string, Choice>();
  private readonly known = new Map<Formula, Map<string, Literal>>();

  constructor(
    private readonly circuit: Circuit,
    sequent: Sequent,
    { size, worlds }: Shape,
  ) {
    [this.elements, this.worlds] = [range(size), range(worlds)];
    this.order = this.worlds.map((u) => this.worlds.map((v) => (u < v ? circuit.input() : truth(u === v))));
    for (const [u, v] of this.pairs())
      for (const w of this.worlds.slice(v + 1))
        circuit.require([opposite(this.before(u, v)), opposite(this.before(v, w)), this.before(u, w)]);

    let constants = 0;
    for (const { name, role, arity } of freeSymbols(formulasOf(sequent)).values()) {
      circuit.reserve(size ** arity);
      const rows = range(size ** arity);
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
        ...rightSide(sequent).map((formula) => opposite(this.formula(formula, world, []))),
      ]);
    circuit.require(this.worlds.map(failsAt));
  }

  structure(isTrue: (literal: Literal) => boolean): Structure {
    const tables = <Row, Value>(symbols: Map<string, Row[]>, read: (row: Row) => Value) =>
      new Map([...symbols].map(([name, rows]) => [name, rows.map(read)]));
    return {
      size: this.elements.length,
      functions: tables(this.functions, (choice) => choice.findIndex(isTrue)),
      worlds: this.worlds.map((world) => ({
        above: this.worlds.filter((later) => isTrue(this.before(world, later))),
        predicates: tables(this.predicates, (row) => isTrue(present(row[world]))),
      })),
    };
  }

  private before = (u: number, v: number): Literal => present(this.order[u]?.[v]);
  private pairs = () => this.worlds.flatMap((v) => range(v).map((u) => [u, v] as const));

  private someElement(among: number): Choice {
    const choice = this.elements.map((element) => (element < among ? this.circuit.input() : NO));
    this.circuit.require(choice);
    choice.forEach((one, at) =>
      choice.slice(0, at).forEach((other) => this.circuit.require([opposite(one), opposite(other)])),
    );
    return choice;
  }

  private somePersistentTruth(): Literal[] {
    const truths = this.worlds.map(() => this.circuit.input());
    for (const [u, v] of this.pairs())
      this.circuit.require([opposite(this.before(u, v)), opposite(present(truths[u])), present(truths[v])]);
    return truths;
  }

  /** The rows that these arguments may select, each with the condition under which they do. */
  private rows(args: readonly Individual[], values: Values): [number, Literal][] {
    let rows: [number, Literal][] = [[0, YES]];
    for (const arg of args) {
      const choice = this.individual(arg, values);
      rows = rows.flatMap(([row, condition]) =>
        choice.flatMap((is, element): [number, Literal][] =>
          is === NO ? [] : [[row * choice.length + element, this.circuit.all([condition, is])]],
        ),
      );
    }
    return rows;
  }

  private lookUp(rows: readonly [number, Literal][], entry: (row: number) => Literal | undefined): Literal {
    return this.circuit.any(rows.map(([row, condition]) => this.circuit.all([condition, present(entry(row))])));
  }

  private individual({ head, args }: Individual, values: Values): Choice {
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
        this.circuit.require([opposite(condition), opposite(present(table[row]?.[element])), is]);
    return choice;
  }

  private formula(formula: Formula, world: number, values: Values): Literal {
    this.circuit.reserve(2);
    let known = this.known.get(formula);
    if (!known) this.known.set(formula, (known = new Map<string, Literal>()));
    const key = `${world} ${looseIndices(formula).map((index) => values.at(-1 - index))}`;
    let result = known.get(key);
    if (result === undefined) known.set(key, (result = this.gate(formula, world, values)));
    return result;
  }

  private gate(formula: Formula, world: number, values: Values): Literal {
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
        const gaps = (looksAhead ? this.worlds.slice(world) : range(world + 1)).map((other) =>
          circuit.all([
            looksAhead ? this.before(world, other) : this.before(other, world),
            at(formula.left, other),
            opposite(at(formula.right, other)),
          ]),
        );
        return looksAhead ? opposite(circuit.any(gaps)) : circuit.any(gaps);
      }
      case 'forall':
      case 'exists': {
        const count = countOf(formula.binder.sort, this.elements.length);
        circuit.reserve(count);
        const instances = range(count).map((value) => this.formula(formula.body, world, [...values, value]));
        return formula.kind === 'forall' ? circuit.all(instances) : circuit.any(instances);
      }
    }
  }
}
