// Finds the property names that nothing outside the package can see, which the build then shortens.
import ts from 'typescript';
import { pathInSource } from './project.mjs';

/** Programs subclass what these files define, and a short name could clash with a property of their own. */
const OPEN_SOURCES = /^(?:parser\/|actions\/|compat\/|errors|help\/formatter|model\/namespace|values\/file-type)/;

const camelCase = (word) => word.replace(/^_/, '').replace(/_(.)/g, (_, letter) => letter.toUpperCase());

function walk(node, visit) {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}

/** The name of a member of a class or type, as opposed to a key in an object that may be handed to anyone. */
function memberNameOf(node) {
  const isMember =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  return isMember && !ts.isObjectLiteralExpression(node.parent) ? node.name?.text : undefined;
}

/** A type that is written in a cast describes somebody else's object. */
const isInCast = (node) =>
  ts.isTypeElement(node) &&
  ts.findAncestor(node, (one) => ts.isAsExpression(one.parent ?? one) && one.parent.type === one);

/** The name by which a node reads or writes a property, and the type that has it. */
function propertyUseOf(node, checker) {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(node)) return [node.name.text, checker.getTypeAtLocation(node.expression)];
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(parent) && !node.dotDotDotToken) {
    return [(node.propertyName ?? node.name).text, checker.getTypeAtLocation(parent)];
  }
  if (!node.name || !parent || !ts.isObjectLiteralExpression(parent)) return [];
  const source = parent.parent.left === parent ? parent.parent.right : undefined; // As in `({ a } = b)`.
  return [node.name.text, source ? checker.getTypeAtLocation(source) : checker.getContextualType(parent)];
}

/** Whether the source itself declares a type's property, and not the language, Node, or nobody. */
function isOurs(name, type) {
  const declarations = (type?.isUnion() ? type.types : [type]).flatMap(
    (one) => one?.getApparentProperties().find((property) => property.name === name)?.declarations ?? [],
  );
  return declarations.length > 0 && declarations.every((one) => !one.getSourceFile().isDeclarationFile);
}

/**
 * A member of an internal class or type is internal unless its name is also in the public declarations or an open
 * class, is used on a foreign object, or is a string by which it may be looked up.
 */
export function internalProperties(program, declarations) {
  const checker = program.getTypeChecker();
  const candidates = new Set();
  const visible = new Set();
  for (const text of declarations) {
    walk(ts.createSourceFile('public.d.ts', text, ts.ScriptTarget.Latest, true), (node) =>
      visible.add(memberNameOf(node)),
    );
  }
  for (const file of program.getSourceFiles().filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    const path = pathInSource(file.fileName);
    walk(file, (node) => {
      (OPEN_SOURCES.test(path) || isInCast(node) ? visible : candidates).add(memberNameOf(node));
      const [name, type] = propertyUseOf(node, checker);
      if (name !== undefined && !isOurs(name, type)) visible.add(name);
      if (!ts.isStringLiteralLike(node) || node.parent.expression?.text === 'Symbol') return;
      for (const word of path.startsWith('compat/') ? node.text.split(' ') : [node.text])
        visible.add(word).add(camelCase(word));
    });
  }
  return [...candidates].filter((name) => !visible.has(name));
}
