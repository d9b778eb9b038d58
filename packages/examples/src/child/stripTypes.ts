import type { Tsconfig } from '@tsdoc-kit/workspace';
import type * as Oxc from 'oxc-transform';

function optionsOf({ options }: Pick<Tsconfig, 'options'>): Oxc.TransformOptions {
  const text = (name: string): string | undefined =>
    typeof options[name] === 'string' ? options[name] : undefined;
  const assignsFields = !(
    options.useDefineForClassFields ?? !/^es(?:\d|201\d|202[01])$/i.test(text('target') ?? '')
  );
  const [pragma, pragmaFrag] = [text('jsxFactory'), text('jsxFragmentFactory')];
  return {
    sourceType: 'module',
    target: `node${process.versions.node}`,
    helpers: { mode: 'External' as Oxc.HelperMode },
    assumptions: { setPublicClassFields: assignsFields },
    typescript: {
      removeClassFieldsWithoutInitializer: assignsFields,
      jsxPragma: pragma,
      jsxPragmaFrag: pragmaFrag,
    },
    decorator: {
      legacy: options.experimentalDecorators === true,
      emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    },
    jsx:
      text('jsx') === 'react'
        ? { runtime: 'classic', pragma, pragmaFrag }
        : { importSource: text('jsxImportSource') },
  };
}

/**
 * The JavaScript that this Node can run for some TypeScript. Each global in `define` is replaced by its code.
 *
 * @throws A `SyntaxError` if it cannot be made.
 */
export function stripTypes(
  filePath: string,
  text: string,
  tsconfig?: Tsconfig,
  define?: Record<string, string>,
): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Only `--run` pays for loading it.
  const { transformSync }: typeof Oxc = require('oxc-transform');
  const { code, errors } = transformSync(filePath, text, {
    ...optionsOf(tsconfig ?? { options: {} }),
    define,
  });
  if (code === '' && errors.length > 0) throw new SyntaxError(errors[0].message);
  return code;
}
