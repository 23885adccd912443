const DECAY = 0.95;
const TOO_LARGE = 1e100;

/** The variables to decide next, in a binary heap: first those that took part in recent conflicts, then the lowest. */
export class Activity {
  private readonly scores: Float64Array;
  private readonly heap: Int32Array;
  /** Where each variable is in the heap, or -1. */
  private readonly places: Int32Array;
  private size: number;
  private increment = 1;

  constructor(variables: number) {
    this.scores = new Float64Array(variables);
    this.heap = Int32Array.from({ length: variables }, (_, variable) => variable);
    this.places = this.heap.slice();
    this.size = variables;
  }

  bump(variable: number): void {
    this.scores[variable] = (this.scores[variable] as number) + this.increment;
    const place = this.places[variable] as number;
    if (place >= 0) this.raise(variable, place);
  }

  /** Makes every later bump count for more. */
  age(): void {
    if ((this.increment /= DECAY) < TOO_LARGE) return;
    this.scores.set(this.scores.map((score) => score / TOO_LARGE));
    this.increment /= TOO_LARGE;
  }

  restore(variable: number): void {
    if (this.places[variable] === -1) this.raise(variable, this.size++);
  }

  take(): number | undefined {
    if (this.size === 0) return undefined;
    const first = this.heap[0] as number;
    this.lower(this.heap[--this.size] as number);
    this.places[first] = -1;
    return first;
  }

  private precedes(a: number, b: number): boolean {
    const lead = (this.scores[a] as number) - (this.scores[b] as number);
    return lead > 0 || (lead === 0 && a < b);
  }

  private raise(variable: number, place: number): void {
    while (place > 0) {
      const above = (place - 1) >> 1;
      const parent = this.heap[above] as number;
      if (!this.precedes(variable, parent)) break;
      this.put(parent, place);
      place = above;
    }
    this.put(variable, place);
  }

  /** Puts a variable at the root, and lets it sink. */
  private lower(variable: number): void {
    const { heap, size } = this;
    let place = 0;
    for (let below = 1; below < size; below = 2 * place + 1) {
      if (below + 1 < size && this.precedes(heap[below + 1] as number, heap[below] as number)) below++;
      if (!this.precedes(heap[below] as number, variable)) break;
      this.put(heap[below] as number, place);
      place = below;
    }
    this.put(variable, place);
  }

  private put(variable: number, place: number): void {
    this.heap[place] = variable;
    this.places[variable] = place;
  }
}
