# Reads a JSON list of templates and prints the Ruby that the engine named in the argument makes of each.
# A template that the engine refuses gives null.
require 'erb'
require 'haml'
require 'json'
require 'slim'

# Rails lets an output tag open a block, and has `<%==`. Plain ERB has neither.
OUTPUT_WITH_BLOCK = /<%=(?=(?:(?!%>).)*(?:\bdo|\{)\s*(?:\|[^|]*\|)?\s*-?%>)/m

ENGINES = {
  'erb' => ->(template) { ERB.new(template.gsub('<%==', '<%=').gsub(OUTPUT_WITH_BLOCK, '<%'), trim_mode: '-').src },
  'haml' => lambda do |template|
    # The engine compiles a fault into code that raises it; the parser alone raises it at once.
    Haml::Parser.new({}).call(template)
    Haml::Engine.new.call(template)
  end,
  'slim' => ->(template) { Slim::Engine.new.call(template) }
}.freeze

compile = ENGINES.fetch(ARGV.first)
compiled = JSON.parse($stdin.read.force_encoding('UTF-8')).map do |template|
  compile.call(template)
rescue Haml::Error, Slim::Parser::SyntaxError, Temple::FilterError
  nil
end
puts JSON.generate(compiled)
