// Why a weak head machine stops.

/** `raise k` outside every `try` is read as a free variable of that name. */
export const isRaise = (name: string): boolean => name.startsWith('raise ');

export const stoppedAtVariable = (name: string): string =>
  isRaise(name)
    ? `Stopped: no \`try\` handles \`${name}\`.`
    : `Stopped at a weak head normal form: the head is the free variable ${name}.`;

export const STOPPED_AT_FUNCTION = 'Stopped at a weak head normal form: a function, with no argument left.';
