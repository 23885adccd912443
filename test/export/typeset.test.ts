import { expect, test } from '@jest/globals';
import { math } from '../../src/export/latex/typeset.js';

test.each([
  ['x ≠ y', String.raw`x \neq y`],
  ['x ≤ y ∧ y < z', String.raw`x \leq y \land y < z`],
  ['x ∈ a → a ⊆ b', String.raw`x \in a \to a \subseteq b`],
  ['a :: [] ++ [b]', String.raw`a :: [\,]\mathbin{+\mkern-8mu+} [b ]`],
  ['f ∘ g', String.raw`f \circ g`],
  ['x ^ 2 + 1', String.raw`x {}^{\mathrm{2}}+ \mathrm{1}`],
  ['x ^ y ^ z', String.raw`x \mathbin{\mbox{\^{}}} y {}^{z}`],
  ['x ^ s(n)', String.raw`x {}^{s (n )}`],
  ['x ^ (m + n)', String.raw`x {}^{m + n}`],
  ['f ∘ g ^ n', String.raw`f \circ g \mathbin{\mbox{\^{}}} n`],
  ['x ^ f ∘ g', String.raw`x \mathbin{\mbox{\^{}}} f \circ g`],
])('%s in LaTeX', (source, code) => expect(math(source)).toBe(`$${code}$`));
