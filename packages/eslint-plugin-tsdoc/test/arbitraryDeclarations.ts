// Files of declarations that share three names, so that merges, overloads, aliases and circles are common.
import fc from 'fast-check';

const oneOf = (...items) =>
  fc.oneof(...items.map((item) => (typeof item === 'string' ? fc.constant(item) : item)));
const some = (item, separator, maxLength) =>
  fc.array(item, { maxLength }).map((items) => items.join(separator));

/** A template in which each value is an arbitrary. */
const text = (strings, ...values) =>
  fc.tuple(...values).map((parts) => String.raw({ raw: strings }, ...parts));

const name = oneOf('A', 'B', 'C');
const path = oneOf(name, name, text`${name}.${name}`, text`${name}.${name}.${name}`);
const target = oneOf(
  path,
  text`(${name}:${oneOf('class', 'namespace', '1', '3', 'ONE')})`,
  text`${name}#${name}`,
);

const line = oneOf(
  'Text.',
  oneOf('@public', '@beta', '@internal', '@experimental'),
  oneOf('@public', '@internal'),
  text`{@link ${target}}`,
  text`{@inheritDoc ${target}}`,
  text`@param ${oneOf('a', 'b', 'a.b')} - Text`,
  text`@typeParam ${name} - Text`,
  oneOf('@returns Text', '@throws', '{@label ONE}'),
);
const comment = oneOf('', text`/**\n * ${some(line, '\n * ', 3)}\n */\n`, text`/** ${line} */\n`);
const parameters = oneOf(
  '',
  'a',
  text`a: ${path}, b?: typeof ${path}`,
  text`{ a, ...b }: ${path}`,
  '...a: 1[]',
);
const signature = text`${oneOf('', text`<${name} extends ${path}>`)}(${parameters})`;

const member = text`${comment}${oneOf(text`${name}: ${path}`, text`${name}${signature}: ${path}`)};`;
const typeMembers = some(oneOf(member, text`${comment}${oneOf('', 'new ')}${signature}: void;`), '\n', 3);
const classMembers = some(
  oneOf(
    member,
    text`${comment}${oneOf('private', 'static')} ${name}${signature};`,
    text`${comment}constructor(${parameters});`,
  ),
  '\n',
  3,
);
const type = oneOf(
  path,
  text`typeof ${path}`,
  text`${path} & { ${typeMembers} }`,
  text`(${signature} => ${path}) | null`,
  text`{ [${name} in keyof ${path}]: ${path} }`,
  text`${path} extends infer ${name} ? ${path} : import('./a').${name}`,
);

const { statements } = fc.letrec((tie) => ({
  declaration: fc.oneof(
    { maxDepth: 3 },
    text`type ${name} = ${type};`,
    text`const ${name}: ${type};`,
    text`function ${name}${signature}: ${path};`,
    text`interface ${name}${oneOf('', text` extends ${path}`)} { ${typeMembers} }`,
    text`class ${name}${oneOf('', text` extends ${path}`, text` implements ${path}`)} { ${classMembers} }`,
    text`enum ${name} { ${comment}${name} }`,
    { weight: 4, arbitrary: text`namespace ${oneOf(name, name, path)} {\n${tie('statements')}\n}` },
  ),
  statements: some(
    fc.oneof(
      { weight: 5, arbitrary: text`${comment}${oneOf('', 'export ', 'export ')}${tie('declaration')}` },
      { weight: 2, arbitrary: text`${comment}export { ${name} as ${name} };` },
      text`${comment}${oneOf('', 'export ')}import ${name} = ${path};`,
    ),
    '\n',
    4,
  ),
}));

/** The text of a declaration file `a.d.ts`. It parses, but need not compile. */
export const declarationFile = oneOf(
  text`${statements}\n${statements}\n${oneOf('', text`export = ${name};`, "export * from './a';", "export * as A from './a';")}`,
  text`declare ${oneOf('global', "module 'a'")} {\n${statements}\n${statements}\n}`,
  text`${comment}export namespace A {\n${statements}\nexport { A as ${name} };\n}\n${statements}`,
);
