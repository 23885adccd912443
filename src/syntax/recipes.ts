// A script is thousands of sentences of a few shapes: `intro x` and `intro y` parse alike. So nearley parses each
// shape once, and what is kept is a recipe: the order in which to run the grammar's postprocessors on the tokens.
import type nearley from 'nearley';
import { tick } from '../logic/limits.js';
import { grammarFrom, runGrammar, type Outcome } from './earley.js';
import type { Token } from './lexer.js';

/** In postfix order: take the next token, or apply a rule to the last values. */
type Recipe = readonly (nearley.ParserRule | 'token')[];

class Application {
  constructor(
    readonly rule: nearley.ParserRule,
    readonly parts: readonly unknown[],
  ) {}
}

function recipeOf(root: Application): Recipe {
  const reversed: Recipe[number][] = [];
  for (const pending: unknown[] = [root]; pending.length > 0; ) {
    const next = pending.pop();
    reversed.push(next instanceof Application ? next.rule : 'token');
    if (next instanceof Application) pending.push(...next.parts);
  }
  return reversed.reverse();
}

function follow(recipe: Recipe, tokens: readonly Token[]): unknown {
  const values: unknown[] = [];
  let position = 0;
  for (const step of recipe) {
    if (step === 'token') values.push(tokens[position++]);
    else {
      const parts = values.splice(values.length - step.symbols.length);
      values.push(step.postprocess ? step.postprocess(parts) : parts);
    }
  }
  tick(recipe.length);
  return values[0];
}

const LONGEST_KEPT = 200;
const MOST_KEPT = 5000;

/** Gives a parser for one start symbol. The grammar's postprocessors must not reject. */
export function parserFor<T>(rules: nearley.CompiledRules, start: string): (tokens: readonly Token[]) => Outcome<T> {
  const recording = rules.ParserRules.map((rule) => ({ ...rule, postprocess: (parts: unknown[]) => new Application(rule, parts) }));
  const grammar = grammarFrom({ ...rules, ParserRules: recording }, start);
  const literals = new Set(rules.ParserRules.flatMap(({ symbols }) => symbols.map((symbol: { literal?: string }) => symbol.literal)));
  const recipes = new Map<string, Recipe>();

  function shapeOf(tokens: readonly Token[]): string {
    let shape = '';
    for (const { type, text } of tokens) shape += literals.has(text) ? `${type}${text} ` : `${type} `;
    return shape;
  }

  return (tokens) => {
    const shape = tokens.length <= LONGEST_KEPT ? shapeOf(tokens) : undefined;
    let recipe = shape === undefined ? undefined : recipes.get(shape);
    if (!recipe) {
      const outcome = runGrammar<Application>(grammar, tokens);
      if (!('parsed' in outcome)) return outcome;
      recipe = recipeOf(outcome.parsed);
      if (shape !== undefined && recipes.size < MOST_KEPT) recipes.set(shape, recipe);
    }
    return { parsed: follow(recipe, tokens) as T };
  };
}
