// Case analysis of data in constant time.
//
// A value of a data type is its own fold, so its case analysis has to rebuild the parts, and taking k predecessors
// costs k². But the closure that a constructor returns holds the parts already. Its view is another function over the
// same captured variables, which hands them to the right branch.
import { cell, itself, Tag, type Cell, type Code, type Result } from './cells.js';
import { apply1, apply2, pushFrame, valueOf, type StackFrame } from './machine.js';

/** A thunk that was not updated has no view, since its value holds a continuation that is good for one use. */
function analyse(self: Cell, subject: Cell): Result {
  const [{ view }, general] = [subject.code, self.a as Cell];
  return view ? cell(view, subject.a, subject.b, subject.c, subject.newest) : general.code.call1(general, subject);
}

const resumeAnalysis = (frame: StackFrame) => analyse(frame.a as Cell, frame.b as Cell);

const call1 = (self: Cell, subject: Cell): Result =>
  valueOf(subject) === undefined ? pushFrame(resumeAnalysis, self, subject, 0) : analyse(self, subject);

const ANALYSIS: Code = {
  tag: Tag.Function,
  term: undefined,
  view: undefined,
  enter: itself,
  call1,
  call2(self, subject, x) {
    const f = call1(self, subject);
    return f === undefined ? apply1(x) : f.code.call1(f, x);
  },
  call3(self, subject, x, y) {
    const f = call1(self, subject);
    return f === undefined ? apply2(x, y) : f.code.call2(f, x, y);
  },
};

/** The case analysis `general`, which takes the view of its subject instead if that has one. */
export const throughViews = (general: Cell): Cell => cell(ANALYSIS, general, undefined, undefined, 0);
