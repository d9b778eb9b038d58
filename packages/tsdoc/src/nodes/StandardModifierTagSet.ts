import { StandardTags } from '../configuration/StandardTags.js';
import { ModifierTagSet } from './ModifierTagSet.js';

/** A set of modifiers, with a test for each standard one. */
export class StandardModifierTagSet extends ModifierTagSet {
  /** Whether the set has `@alpha`. */
  public isAlpha(): boolean {
    return this.hasTag(StandardTags.alpha);
  }

  /** Whether the set has `@beta`. */
  public isBeta(): boolean {
    return this.hasTag(StandardTags.beta);
  }

  /** Whether the set has `@eventProperty`. */
  public isEventProperty(): boolean {
    return this.hasTag(StandardTags.eventProperty);
  }

  /** Whether the set has `@experimental`. */
  public isExperimental(): boolean {
    return this.hasTag(StandardTags.experimental);
  }

  /** Whether the set has the `internal` modifier. */
  public isInternal(): boolean {
    return this.hasTag(StandardTags.internal);
  }

  /** Whether the set has `@override`. */
  public isOverride(): boolean {
    return this.hasTag(StandardTags.override);
  }

  /** Whether the set has `@packageDocumentation`. */
  public isPackageDocumentation(): boolean {
    return this.hasTag(StandardTags.packageDocumentation);
  }

  /** Whether the set has `@public`. */
  public isPublic(): boolean {
    return this.hasTag(StandardTags.public);
  }

  /** Whether the set has `@readonly`. */
  public isReadonly(): boolean {
    return this.hasTag(StandardTags.readonly);
  }

  /** Whether the set has `@sealed`. */
  public isSealed(): boolean {
    return this.hasTag(StandardTags.sealed);
  }

  /** Whether the set has `@virtual`. */
  public isVirtual(): boolean {
    return this.hasTag(StandardTags.virtual);
  }
}
