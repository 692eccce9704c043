/** Programs that run, with the messages that they look up. */
export const FOLLOWED = [
  ['at the top level', "A = 'a'\n_(A)", ['a']],
  [
    'frozen, and assigned below its use',
    "class K\n  def go; _(A); end\n  A = 'a'.freeze\nend\nK.new.go",
    ['a'],
  ],
  ['a heredoc', 'A = <<~T.strip\n  a\nT\n_ A', ['a']],
  ['made of others', "A = 'a'\nB = A +\n  'b'\n_(B + 'c')", ['abc']],
  ['the nearest scope', "A = 'a'\nmodule M\n  A = 'b'\n  class K; _(A); end\nend\n_(A)", ['b', 'a']],
  ['not a sibling', "A = 'a'\nclass J; A = 'b' end\nclass K; _(A); end", ['a']],
  ['a compact name opens one scope', "A = 'a'\nmodule M; A = 'b'; end\nclass M::K; _(A); end", ['a']],
  ['a class opened again', "class K; A = 'a'; end\nclass K; _(A); end", ['a']],
  ['a path', "A = 'a'\nmodule M; A = 'b'; _(::A); end\n_(M::A)", ['a', 'b']],
  ['a singleton class', "class K\n  A = 'a'\n  class << self\n    _(A)\n  end\nend", ['a']],
  ['in a block and an interpolation', `A = 'a'\n[1].each { "#{_(A)}" }`, ['a']],
  ['above data', "A = 'a'\n_(A)\n__END__\nend", ['a']],
  [
    'past keywords that have no end',
    `A = 'a'
class K
  A = 'b'
  def self.one() = 1
  def two=(v); end
  def end; self.class if { if: :end }; end
  while false do end
  remove_method :two= if true
  n = if true then 1 end
  _(A)
end
_(A)`,
    ['b', 'a'],
  ],
];
