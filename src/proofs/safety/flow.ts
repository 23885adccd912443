// The kernel's safety check, made incremental for a proof in progress, with an explanation when it fails.
//
// kernel/safety.ts gives each subterm a `Reach`: the binders that its value crosses by a jump, and the `resume`s whose
// result it is. In `let x = t in u` it finds the reach of t from all the uses of x in u. An unfinished u may use x
// again later, so here the term is a dataflow graph. Each node has a reach. An edge says that a value flows from one
// node into another, and when a node's reach grows, so does that of every node that flows into it.
import { Map, Stack } from 'immutable';
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { isInnermost } from '../../calculi/contraction.js';
import type { DataKind, Scope, SequentKind, Term } from '../../calculi/term.js';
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
  /**
   * A bound variable. One that λ binds is `local`: no jump may carry it out of that λ. Both variables of a `match` have
   * the depth of its subject as their `level`, since the subject's own binders count on from there.
   */
  | { readonly kind: 'variable' | 'local'; readonly name: string; readonly level: number }
  /** The t of `[name] t`, or the u of `resume c with name => u`. `own` is the reach that this place alone gives. */
  | { readonly kind: 'jump' | 'resume'; readonly name: string; readonly own: Reach }
  /** A `pack` or a lemma. It may return or jump, and which it does can depend on the world. */
  | { readonly kind: 'mark'; readonly choices: FlowPlace['choices'] }
  /** Joins the marks in the u of `resume c with name => u`. What they do depends on c, so c flows into them. */
  | { readonly kind: 'choice'; readonly name: string; readonly level: number }
  /** Any other place where values meet, such as the subject of a `match`. */
  | { readonly kind: 'routine' };

/** A node of the dataflow graph. */
export type FlowNode = Role & { readonly id: number };

interface State {
  readonly reach: Reach;
  /** The nodes that flow into it, and so inherit its reach. */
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

/** One step in the spread of a reach, from a node to one that flows into it. */
interface Passing {
  readonly from: FlowNode;
  readonly to: FlowNode;
  readonly earlier?: Passing;
}

let lastNode = 0;
const nodeOf = (role: Role): FlowNode => ({ ...role, id: ++lastNode });
const ROUTINE: Role = { kind: 'routine' };
const UNLINKED: State = { reach: NOWHERE, inputs: Stack(), causes: Stack() };

export const ROOT: FlowPlace = { node: nodeOf(ROUTINE), depth: 0, binders: Map(), choices: Map() };
export const EMPTY_FLOW: Flow = { states: Map(), holes: Map() };

/** Adds terms to a flow, which itself does not change. */
export class FlowBuilder {
  /** The first breach of visibility. After one, the flow is of no use. */
  breach: Breach | undefined;
  private lastPassing: Passing | undefined;
  private readonly states: Flow['states'];
  private readonly holes: Flow['holes'];

  /** `knownBreaches` is a cache from earlier trials: if the reach of one of its nodes grows, that breach follows. */
  constructor(
    flow: Flow,
    private readonly knownBreaches?: ReadonlyMap<FlowNode, Breach>,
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
        term.kind satisfies 'apply' | 'instantiate' | 'abort' | 'top' | 'generalize' | SequentKind | DataKind;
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
      const binder = { name, level, node: kind === 'name' ? place.node : nodeOf({ kind, name, level: place.depth }) };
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
    return this.states.get(node.id) ?? ('own' in node ? { ...UNLINKED, reach: node.own } : UNLINKED);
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
      this.breach ??= this.knownBreaches?.get(to);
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
