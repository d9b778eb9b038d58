const PACKAGE_NAME = /^(?:@[\w.-]+\/)?[\w.-]+$/;

/** Whether a text has the form of an npm package's name. */
export function isPackageName(text: string): boolean {
  return PACKAGE_NAME.test(text);
}
