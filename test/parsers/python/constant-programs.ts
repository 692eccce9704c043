/** Programs that run, with the messages that they look up. */
export const FOLLOWED = [
  ['a plain assignment', "A = 'a'\n_(A)", ['a']],
  ['an annotated and a chained one', "A: str\nA: str = 'a'; B = C = 'b'\n_(A); _(B)", ['a', 'b']],
  ['assigned below the function', "def f():\n  return _(A)\nA = ('a'\n  'b')\nf()", ['ab']],
  ['made of others', "A = 'a'\nB = A + 'b'\n_(B + 'c')", ['abc']],
  ["past another function's local", "A = 'a'\ndef f():\n  A = 'b'\n_(A)", ['a']],
  ["past a class's name, from a method", "A = 'a'\nclass K:\n  A = 'b'\n  def f(self): _(A)\nK().f()", ['a']],
  ['in a class that then binds the name', "A = 'a'\nclass K:\n  A = _(A)", ['a']],
  ['in a default', "A = 'a'\ndef f(A=_(A)): pass\nlambda A=_(A): 0", ['a', 'a']],
  ['after a lambda', "A = 'a'\n[lambda A: 0, _(A)]", ['a']],
  ['in the first iterable', "A = 'a'\n[A for A in _(A)]", ['a']],
  ['through global', "A = 'a'\ndef f(A):\n  def g():\n    global A\n    _(A)\n  g()\nf(1)", ['a']],
  ['past an attribute, a key and a keyword', "A = 'a'\n_.A = {}; _.A[A] = dict(A=1)\nf'{_(A)}'", ['a']],
  ['below a star import', "from os.path import *\nA = 'a'\n_(A)", ['a']],
];
