// The kernel's safety check, for a term that is still growing.
//
// The kernel sees every use of a variable before it visits the term that the variable stands for. Here a use may come
// later, so the term is kept as a graph, and a reach that grows is passed on to whatever feeds that node.
import { Map, Stack } from 'immutable';
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { isInnermost } from '../../calculi/contraction.js';
import type { Scope, Term } from '../../calculi/term.js';
import { subterms } from '../../calculi/traversal.js';
import { has, highest } from '../../kernel/levels.js';
import {
  brokenRule,
  isMarked,
  jumping,
  NOWHERE,
  OUTERMOST,
  resumedLevels,
  resuming,
  widened,
  type Reach,
} from '../../kernel/safety.js';
import { isUnique } from '../../logic/names.js';

type Role =
  /** `local` is a variable of λ. */
  | { readonly kind: 'variable' | 'local'; readonly name: string; readonly level: number }
  /** What is sent to the coroutine `name`, or the body of the `resume` that binds `name`. */
  | { readonly kind: 'jump' | 'resume'; readonly name: string; readonly own: Reach }
  | { readonly kind: 'mark'; readonly choices: FlowPlace['choices'] }
  /** The marks in the result of the `resume` that binds `name`. As that variable does, they stand for its subject. */
  | { readonly kind: 'choice'; readonly name: string; readonly level: number }
  | { readonly kind: 'routine' };

/** Something that values go through. */
export type FlowNode = Role & { readonly id: number };

interface State {
  readonly reach: Reach;
  /** The nodes that feed it, which its reach is passed on to. */
  readonly inputs: Stack<FlowNode>;
  /** The nodes that have widened its reach. */
  readonly causes: Stack<FlowNode>;
}

export interface FlowPlace {
  /** Where the value of a term at this place goes. */
  readonly node: FlowNode;
  readonly depth: number;
  /** By level, and by unique name. The node of a name is that of its μ. */
  readonly binders: Map<number | string, { readonly name: string; readonly level: number; readonly node: FlowNode }>;
  /** For each `resume` around it, by level. */
  readonly choices: Map<number, FlowNode>;
}

export interface Flow {
  readonly states: Map<number, State>;
  readonly holes: Map<number, FlowPlace>;
}

export interface Breach {
  readonly rule: 'local' | 'resume';
  readonly variable: string;
  /** The coroutine, or the variable of the `resume`. */
  readonly destination: string;
  /** The way that the variable would take, up to the jump or the body of the `resume`. */
  readonly path: readonly FlowNode[];
}

/** A reach on its way from one node to the next. */
interface Passing {
  readonly from: FlowNode;
  readonly to: FlowNode;
  readonly earlier?: Passing;
}

let lastNode = 0;
const nodeOf = (role: Role): FlowNode => ({ ...role, id: ++lastNode });
const ROUTINE: Role = { kind: 'routine' };
const UNFED: State = { reach: NOWHERE, inputs: Stack(), causes: Stack() };

export const ROOT: FlowPlace = { node: nodeOf(ROUTINE), depth: 0, binders: Map(), choices: Map() };
export const EMPTY_FLOW: Flow = { states: Map(), holes: Map() };

/** Adds terms to a flow, which itself does not change. */
export class FlowBuilder {
  /** The first breach of visibility. After one, the flow is of no use. */
  breach: Breach | undefined;
  private lastPassing: Passing | undefined;
  private readonly states: Flow['states'];
  private readonly holes: Flow['holes'];

  /** Widening a node of `doomed` is known to end in that breach. */
  constructor(
    flow: Flow,
    private readonly doomed?: ReadonlyMap<FlowNode, Breach>,
  ) {
    this.states = flow.states.asMutable();
    this.holes = flow.holes.asMutable();
  }

  finish(): Flow {
    return { states: this.states.asImmutable(), holes: this.holes.asImmutable() };
  }

  /** After a breach: the nodes that lead to it whenever they are given the reach of `place`. */
  nodesLeadingToBreach(place: FlowPlace): FlowNode[] {
    let nodes: FlowNode[] = [];
    for (let passing = this.lastPassing; passing; passing = passing.earlier) {
      if (passing.from === place.node && !passing.earlier) return nodes;
      // A choice passes on the whole reach of a mark, which may be wider.
      if (passing.from.kind === 'choice') nodes = [];
      else nodes.push(passing.from);
    }
    return [];
  }

  fill(hole: number, term: Term): void {
    const place = present(this.holes.get(hole), 'the place of a goal');
    this.holes.delete(hole);
    this.add(term, place);
  }

  /** Bodies come before the terms that their variables stand for, so a finished term takes one pass. */
  add(term: Term, place: FlowPlace): unknown {
    tick();
    switch (term.kind) {
      case 'bound':
      case 'free': {
        const { node, name } = this.binderOf(term, place);
        return this.link(place.node, node ?? nodeOf({ kind: 'variable', name, level: OUTERMOST }));
      }
      case 'hole':
        return this.holes.set(term.id, place);
      case 'lemma':
        return isMarked(term) && this.joining({ kind: 'mark', choices: place.choices }, place, []);
      case 'lambda':
        return this.under(term.scope, place, 'local');
      case 'mu':
        return this.under(term.scope, place, 'name');
      case 'named':
        return this.add(term.value, this.sentTo(term.target, place));
      case 'let':
        return this.add(term.value, { ...place, node: present(this.under(term.scope, place)[0]) });
      case 'match':
      case 'unpack':
        return this.add(term.subject, this.joining(ROUTINE, place, this.under(term.scope, place)));
      case 'cases': {
        const variables = [...this.under(term.left, place), ...this.under(term.right, place)];
        return this.add(term.subject, this.joining(ROUTINE, place, variables));
      }
      case 'pack': {
        const coroutine = this.sentTo(term.target, place);
        // `pack(t, a)` has a variable that the user never wrote.
        const variables = isInnermost(term.scope.body) ? [coroutine.node] : this.under(term.scope, coroutine);
        return this.add(term.value, this.joining({ kind: 'mark', choices: place.choices }, place, variables));
      }
      case 'resume': {
        const [name, level] = [term.scope.names[0], place.depth];
        const node = nodeOf({ kind: 'resume', name, own: resuming(level) });
        const choice = nodeOf({ kind: 'choice', name, level });
        const variables = this.under(term.scope, { ...place, node, choices: place.choices.set(level, choice) });
        return this.add(term.subject, this.joining(ROUTINE, place, [...variables, choice]));
      }
      default:
        return subterms(term).forEach((part) => this.add(part, place));
    }
  }

  /** The place of `?` in `[target] ?`. */
  sentTo(target: Term, place: FlowPlace): FlowPlace {
    const { name, level, node: outer } = this.binderOf(target, place);
    const node = nodeOf({ kind: 'jump', name, own: jumping(level, place.depth) });
    if (outer) this.link(outer, node);
    return { ...place, node };
  }

  private binderOf(term: Term, { binders, depth }: FlowPlace): { name: string; level: number; node?: FlowNode } {
    if (term.kind === 'bound') return present(binders.get(depth - 1 - term.index), 'a binder');
    const name = term.kind === 'free' ? term.name : 'tp';
    return binders.get(name) ?? { name, level: OUTERMOST };
  }

  /** Adds the body of `scope`, and gives the nodes of its variables. */
  private under(
    { names, body }: Scope,
    place: FlowPlace,
    kind: 'variable' | 'local' | 'name' = 'variable',
  ): FlowNode[] {
    let { binders } = place;
    const nodes = names.map((name, at) => {
      const level = place.depth + at;
      const binder = { name, level, node: kind === 'name' ? place.node : nodeOf({ kind, name, level }) };
      binders = binders.set(level, binder);
      if (isUnique(name)) binders = binders.set(name, binder);
      return binder.node;
    });
    this.add(body, { ...place, depth: place.depth + names.length, binders });
    return nodes;
  }

  /** The place of a term whose value goes both to `place` and to these variables. */
  private joining(role: Role, place: FlowPlace, variables: readonly FlowNode[]): FlowPlace {
    const node = nodeOf(role);
    for (const outer of [place.node, ...variables]) this.link(outer, node);
    return { ...place, node };
  }

  private stateOf(node: FlowNode): State {
    return this.states.get(node.id) ?? ('own' in node ? { ...UNFED, reach: node.own } : UNFED);
  }

  private link(outer: FlowNode, input: FlowNode): void {
    const state = this.stateOf(outer);
    if (outer !== ROOT.node) this.states.set(outer.id, { ...state, inputs: state.inputs.push(input) });
    const pending: Passing[] = [{ from: outer, to: input }];
    for (let next; !this.breach && (next = pending.pop());) {
      tick();
      const { from, to } = (this.lastPassing = next);
      if (to.kind === 'variable' || to.kind === 'local') this.breach = this.breachOf(from, to);
      const old = this.stateOf(to);
      const reach = widened(old.reach, this.stateOf(from).reach, 'level' in to ? to.level : Infinity);
      if (reach === old.reach) continue;
      this.breach ??= this.doomed?.get(to);
      this.states.set(to.id, { reach, inputs: old.inputs, causes: old.causes.push(from) });
      for (const input of old.inputs) pending.push({ from: to, to: input, earlier: next });
      if (to.kind === 'mark')
        for (const level of resumedLevels(reach))
          pending.push({ from: to, to: present(to.choices.get(level)), earlier: next });
    }
  }

  private breachOf(user: FlowNode, { kind, name, level }: Extract<FlowNode, { level: number }>): Breach | undefined {
    const { reach } = this.stateOf(user);
    const rule = brokenRule(reach, level, kind === 'local');
    if (!rule) return undefined;
    const isGuilty = ({ jumps, resumes }: Reach) =>
      rule === 'local' ? has(jumps, level) : has(resumes, highest(reach.resumes));
    const path = [user];
    let last = user;
    while (!('own' in last && isGuilty(last.own)))
      path.push((last = present(this.stateOf(last).causes.findLast((cause) => isGuilty(this.stateOf(cause).reach)))));
    return { rule, variable: name, destination: last.name, path };
  }
}
