/** The symbol table in which the next component is looked up. */
export enum Navigation {
  /** Among the exports of a module or a namespace, or the static members of a class. */
  Exports = '.',
  /** Among the members of an instance or an interface. */
  Members = '#',
  /** Among what is declared within, and not exported. */
  Locals = '~',
}

/** Which of the declarations that share a name is meant. */
export enum Meaning {
  /** A class. */
  Class = 'class',
  /** An interface. */
  Interface = 'interface',
  /** A type alias. */
  TypeAlias = 'type',
  /** An enum. */
  Enum = 'enum',
  /** A namespace. */
  Namespace = 'namespace',
  /** A function. */
  Function = 'function',
  /** A variable or a constant. */
  Variable = 'var',
  /** The constructor of a class. */
  Constructor = 'constructor',
  /** A property, a method or a member of an enum. */
  Member = 'member',
  /** An event. */
  Event = 'event',
  /** The signature with which something is called. */
  CallSignature = 'call',
  /** The signature with which something is called after `new`. */
  ConstructSignature = 'new',
  /** An index signature. */
  IndexSignature = 'index',
  /** A type that has no name of its own. */
  ComplexType = 'complex',
}
