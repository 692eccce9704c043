// The JavaScript peer, set up to be as quick as it can: node gettext-extractor.cjs GLOB OUTPUT
const { GettextExtractor, JsExtractors } = require('gettext-extractor');
const { decorateJSParserWithVueSupport } = require('gettext-extractor-vue');

const [glob, output] = process.argv.slice(2);
const extractor = new GettextExtractor();
const scripts = extractor.createJsParser([
  JsExtractors.callExpression(['__', 's__'], { arguments: { text: 0 } }),
  JsExtractors.callExpression('n__', { arguments: { text: 0, textPlural: 1 } }),
]);
// With a guard, it skips the files that cannot hold a keyword.
decorateJSParserWithVueSupport(scripts, {
  vue2TemplateCompiler: require('vue-template-compiler/build'),
  guard: '__',
})
  .parseFilesGlob(glob)
  .then(() => extractor.savePotFile(output));
