// All that a caller can see of a parse but the wording of messages, in a form that two parsers can share.
const VALUES = [
  ...['text', 'code', 'language', 'decodedText', 'tagName', 'tagContent', 'parameterName', 'urlDestination'],
  ...[
    'linkText',
    'packageName',
    'importPath',
    'hasDot',
    'identifier',
    'hasQuotes',
    'selector',
    'selectorKind',
  ],
  ...['name', 'value', 'selfClosingTag', 'spacingAfterName', 'spacingAfterValue', 'messageId', 'excerptKind'],
];

const place = (range) => `${range.pos}-${range.end}`;
const tokens = (sequence) =>
  sequence && `#${sequence.startIndex}-${sequence.endIndex} ${place(sequence.getContainingTextRange())}`;

/** A node and everything under it, parents first. */
export function nodesUnder(node, found = []) {
  found.push(node);
  for (const child of node.getChildNodes()) nodesUnder(child, found);
  return found;
}

function describeNode(node) {
  const values = VALUES.filter((name) => typeof node[name] !== 'object' && node[name] !== undefined);
  const sequence = node.kind === 'Excerpt' ? node.content : node.errorLocation;
  return [
    node.kind,
    node.getChildNodes().length,
    ...values.map((name) => `${name}=${node[name]}`),
    tokens(sequence),
  ].join(' ');
}

export function outline(context) {
  return [
    [context.commentRange, ...context.lines].map(place).join(' '),
    context.tokens.map(({ kind, range }) => `${kind}:${place(range)}`).join(' '),
    ...context.log.messages.map((message) =>
      [
        message.messageId,
        place(message.textRange),
        tokens(message.tokenSequence),
        message.docNode?.kind,
      ].join(' '),
    ),
    ...nodesUnder(context.docComment).map(describeNode),
  ];
}
