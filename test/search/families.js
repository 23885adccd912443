// Families of formulas that grow with n, after Dyckhoff's benchmarks for intuitionistic provers.
// Their text is read alike by mutilde and by Coq.
const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const all = (parts) => `(${parts.join(' /\\ ')})`;
const any = (parts) => `(${parts.join(' \\/ ')})`;

/** If n + 1 pigeons each sit in one of n holes, two share a hole. `last` goes before each atom of the last hole. */
function pigeonhole(n, last = '') {
  const sits = (pigeon, hole) => `P${pigeon}_${hole}`;
  const placed = upTo(n + 1).map((pigeon) => any(upTo(n).map((hole) => (hole === n ? last : '') + sits(pigeon, hole))));
  const shared = upTo(n).flatMap((hole) =>
    upTo(n + 1).flatMap((pigeon) => upTo(pigeon - 1).map((other) => all([sits(other, hole), sits(pigeon, hole)]))),
  );
  return `${all(placed)} -> ${any(shared)}`;
}

/** In a ring of atoms, any two equivalent neighbours make all the atoms true. An odd ring has two such neighbours. */
function ring(length, conclude) {
  const everything = all(upTo(length).map((at) => `P${at}`));
  const links = upTo(length).map((at) => `((P${at} <-> P${(at % length) + 1}) -> ${everything})`);
  return `${all(links)} -> ${conclude(everything)}`;
}

/** A chain of n atoms under ↔ is equivalent to its mirror image. `first` goes before one occurrence of the first atom. */
function chain(n, first = '') {
  const rest = upTo(n).slice(1);
  const forwards = rest.reduce((inner, at) => `(${inner} <-> P${at})`, `${first}P1`);
  const backwards = rest.reduce((inner, at) => `(P${at} <-> ${inner})`, 'P1');
  return `${forwards} <-> ${backwards}`;
}

/** Every formula is a classical tautology. `isValid` says whether it is an intuitionistic one. */
export const FAMILIES = [
  { name: 'pigeonhole', isValid: true, formula: (n) => pigeonhole(n) },
  { name: 'de Bruijn', isValid: true, formula: (n) => ring(2 * n + 1, (everything) => everything) },
  { name: '<-> chain', isValid: true, formula: (n) => chain(n) },
  { name: 'pigeonhole, invalid', isValid: false, formula: (n) => pigeonhole(n, '~~') },
  {
    name: 'de Bruijn, invalid',
    isValid: false,
    formula: (n) => ring(2 * n, (everything) => `Q \\/ ${everything} \\/ ~Q`),
  },
  { name: '<-> chain, invalid', isValid: false, formula: (n) => chain(n, '~~') },
];
