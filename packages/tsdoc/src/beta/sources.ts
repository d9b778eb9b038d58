import { escapeModuleSource, requireModuleSource, unquote } from './quoting.js';

interface PathParts {
  scopeName: string;
  unscopedPackageName: string;
  importPath: string;
}

const PACKAGE_PATH = /^(?:(@[\w.-]+)\/)?([\w.-]+)(?:\/(.+))?$/;
const RELATIVE_OR_ROOTED = /^(?:[/\\]|\.\.?(?:[/\\]|$))/;

/** A path that does not start with a package's name is all import path. */
function splitPath(path: string): PathParts {
  const match = PACKAGE_PATH.exec(path);
  if (!match) return { scopeName: '', unscopedPackageName: '', importPath: path };
  const [, scopeName = '', unscopedPackageName, importPath = ''] = match;
  return { scopeName, unscopedPackageName, importPath };
}

function joinPackageName({ scopeName, unscopedPackageName }: Omit<PathParts, 'importPath'>): string {
  return scopeName ? `${scopeName}/${unscopedPackageName}` : unscopedPackageName;
}

/** The module in which a reference starts: the part before its `!`. */
export class ModuleSource {
  /** The path as a reference spells it, in quotes if it has any. */
  readonly escapedPath: string;

  /**
   * With `userEscaped`, `path` is taken as spelled in a reference; without, it is quoted if it needs that.
   */
  constructor(path: string, userEscaped: boolean = true) {
    this.escapedPath = userEscaped ? requireModuleSource(path) : escapeModuleSource(path);
  }

  /** The source for a package whose scope, with or without its `@`, is given apart. */
  static fromScopedPackage(
    scopeName: string | undefined,
    unscopedPackageName: string,
    importPath?: string,
  ): ModuleSource {
    const scope = scopeName ? scopeName.replace(/^@?/, '@') : '';
    return ModuleSource.fromPackage(joinPackageName({ scopeName: scope, unscopedPackageName }), importPath);
  }

  /** The source for a package, or for a module within it. */
  static fromPackage(packageName: string, importPath?: string): ModuleSource {
    if (packageName === '' || splitPath(packageName).importPath !== '') {
      throw new SyntaxError(`'${packageName}' is not a valid package name. Write "name" or "@scope/name".`);
    }
    if (!importPath) return new ModuleSource(packageName);
    if (RELATIVE_OR_ROOTED.test(importPath)) {
      throw new SyntaxError(`The import path '${importPath}' must not start with "/", "./" or "../".`);
    }
    return new ModuleSource(`${packageName}/${importPath}`);
  }

  /** The path without quotes. */
  get path(): string {
    return unquote(this.escapedPath);
  }

  /** The package's name with its scope, or `''` if the path names no package. */
  get packageName(): string {
    return joinPackageName(splitPath(this.path));
  }

  /** The package's scope with its `@`, or `''`. */
  get scopeName(): string {
    return splitPath(this.path).scopeName;
  }

  /** The package's name without its scope. */
  get unscopedPackageName(): string {
    return splitPath(this.path).unscopedPackageName;
  }

  /** The path within the package, or `''` for its main entry point. */
  get importPath(): string {
    return splitPath(this.path).importPath;
  }

  /** The path, escaped where it has to be, and a `!`. */
  toString(): string {
    return `${this.escapedPath}!`;
  }
}

/** The global scope, written as a leading `!`. */
export class GlobalSource {
  /** The only instance. */
  static readonly instance: GlobalSource = new GlobalSource();

  private constructor() {}

  /** A lone `!`. */
  toString(): string {
    return '!';
  }
}
