// A long script runs hundreds of small functions a few thousand times each. Node 20 optimises them late, and inlines
// so much that its compiler is still busy when the script ends. Later versions have a middle tier, and other flags.
import { setFlagsFromString } from 'node:v8';

/** In characters. Heavy search or evaluation in a short script is better off with V8's own settings. */
const LONG_SCRIPT = 100_000;

const FLAGS = '--interrupt-budget=8000 --max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=150';

export function tuneCompilerFor(source: string): void {
  if (source.length > LONG_SCRIPT && process.versions.node.startsWith('20.')) setFlagsFromString(FLAGS);
}
