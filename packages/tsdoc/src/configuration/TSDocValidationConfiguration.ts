/** Switches for the checks that depend on a configuration. */
export class TSDocValidationConfiguration {
  /** Gives no message for a tag that has no definition. */
  public ignoreUndefinedTags = false;
  /** Reports a defined tag that is not marked as supported. `setSupportForTag` turns this on. */
  public reportUnsupportedTags = false;
  /** Reports an HTML element that is not listed. `setSupportedHtmlElements` turns this on. */
  public reportUnsupportedHtmlElements = false;
}
