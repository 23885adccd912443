// A script is thousands of sentences of a few shapes: `intro x` and `intro y` parse alike. So nearley parses each
// shape once, and what is kept is a recipe: the order in which to run the grammar's postprocessors on the tokens.
import type nearley from 'nearley';
import { tick } from '../base/limits.js';
import { grammarFrom, runGrammar, type ParseOutcome } from './earley.js';
import type { Token } from './lexer.js';

/** Applies a rule's postprocessor to the last `count` values. All have one shape, which keeps `follow` fast. */
interface Reduction {
  readonly count: number;
  readonly postprocess: nearley.Postprocessor | undefined;
}

/** In postfix order. Where there is no reduction, the next token is taken. */
type Recipe = readonly (Reduction | undefined)[];

/** A node of the parse tree. Its other parts are tokens. */
class Application {
  constructor(
    readonly reduction: Reduction,
    readonly parts: readonly unknown[],
  ) {}
}

/** The rule, made to build the parse tree. The tree of a long sentence is large, so it is kept small. */
function recording(rule: nearley.ParserRule): nearley.ParserRule {
  const reduction = { count: rule.symbols.length, postprocess: rule.postprocess };
  // nearley's `id` gives its first part, so with one part it needs no node.
  if (reduction.count === 1 && rule.postprocess?.name.replace(/\d+$/, '') === 'id') return rule;
  // nearley's array has room to grow, and a copy has none.
  return { ...rule, postprocess: (parts: unknown[]) => new Application(reduction, parts.slice()) };
}

function recipeOf(root: unknown): Recipe {
  const reversed: Recipe[number][] = [];
  for (const pending = [root]; pending.length > 0;) {
    const next = pending.pop();
    reversed.push(next instanceof Application ? next.reduction : undefined);
    if (next instanceof Application) pending.push(...next.parts);
  }
  return reversed.reverse();
}

function follow(recipe: Recipe, tokens: readonly Token[]): unknown {
  const values = Array<unknown>(tokens.length + 2);
  let height = 0;
  let position = 0;
  for (let at = 0; at < recipe.length; at++) {
    const step = recipe[at];
    if (!step) values[height++] = tokens[position++];
    else {
      height -= step.count;
      // Most rules have one part, and `slice` is slow for that.
      const parts = step.count === 1 ? [values[height]] : values.slice(height, height + step.count);
      values[height++] = step.postprocess ? step.postprocess(parts) : parts;
    }
  }
  tick(recipe.length);
  return values[0];
}

/** A trie over the shapes of tokens. */
interface Shapes {
  recipe: Recipe | undefined;
  readonly next: Map<string, Shapes>;
}

const LONGEST_KEPT = 200;
const MOST_KEPT = 50_000;

/** Gives a parser for one start symbol. The grammar's postprocessors must not reject. */
export function parserFor<T>(
  rules: nearley.CompiledRules,
  start: string,
): (tokens: readonly Token[]) => ParseOutcome<T> {
  const grammar = grammarFrom({ ...rules, ParserRules: rules.ParserRules.map(recording) }, start);
  const literals = new Set(
    rules.ParserRules.flatMap(({ symbols }) => symbols.map((symbol: { literal?: string }) => symbol.literal)),
  );
  const root: Shapes = { recipe: undefined, next: new Map() };
  let kept = 0;

  function after(shapes: Shapes, key: string): Shapes {
    let next = shapes.next.get(key);
    if (!next) {
      next = { recipe: undefined, next: new Map() };
      if (kept++ < MOST_KEPT) shapes.next.set(key, next);
    }
    return next;
  }

  function shapeOf(tokens: readonly Token[]): Shapes {
    let shapes = root;
    for (const { type, text } of tokens) {
      shapes = after(shapes, type);
      // No type is spelt as a literal is, so the two cannot be confused.
      if (literals.has(text)) shapes = after(shapes, text);
    }
    return shapes;
  }

  return (tokens) => {
    const shape: Pick<Shapes, 'recipe'> = tokens.length <= LONGEST_KEPT ? shapeOf(tokens) : { recipe: undefined };
    if (!shape.recipe) {
      const outcome = runGrammar(grammar, tokens);
      if (!('parsed' in outcome)) return outcome;
      shape.recipe = recipeOf(outcome.parsed);
    }
    return { parsed: follow(shape.recipe, tokens) as T };
  };
}
