import { resolve } from 'node:path';
import ts from 'typescript';
import manifest from '../../package.json';

/** An entry's exports, and every declaration of ours that they reach, without comments. */
function publicTypes(entry: string): string {
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram([entry], options);
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const reached = new Map<ts.Node, string>();

  const reach = (symbol: ts.Symbol | undefined): void => {
    const isAlias = symbol && symbol.flags & ts.SymbolFlags.Alias;
    const target = isAlias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      const file = declaration.getSourceFile();
      const isTop = ts.isSourceFile(declaration.parent) || ts.isVariableDeclaration(declaration);
      if (!isTop || reached.has(declaration) || file.fileName.includes('node_modules')) continue;
      const text = printer.printNode(ts.EmitHint.Unspecified, declaration, file);
      reached.set(declaration, text.replace(/^(export )?(declare )?|^ *private .*\n/gm, ''));
      visit(declaration);
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) reach(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  };

  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  const exported = checker.getExportsOfModule(module);
  exported.forEach(reach);
  const names = exported.map(({ name }) => `export ${name}`).sort();
  return [names.join('\n'), ...[...reached.values()].sort()].join('\n\n');
}

// After a change that was meant: npx jest public-types -u
test.each(['.', './bidder'] as const)('the public types of "%s" are as they were', (entry) => {
  expect(publicTypes(resolve(manifest.exports[entry].types))).toMatchSnapshot();
});
