/** The symbol table in which the next component is looked up. */
export enum Navigation {
  Exports = '.',
  Members = '#',
  Locals = '~',
}

/** Which of the declarations that share a name is meant. */
export enum Meaning {
  Class = 'class',
  Interface = 'interface',
  TypeAlias = 'type',
  Enum = 'enum',
  Namespace = 'namespace',
  Function = 'function',
  Variable = 'var',
  Constructor = 'constructor',
  Member = 'member',
  Event = 'event',
  CallSignature = 'call',
  ConstructSignature = 'new',
  IndexSignature = 'index',
  ComplexType = 'complex',
}
